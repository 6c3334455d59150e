package org.discern.panel.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.discern.api.Budget;

/** Minimises a smooth, strictly convex function by limited-memory BFGS. */
final class Lbfgs {
  private static final int MEMORY = 8;
  private static final int FEWEST_STEPS = 3;
  private static final int MOST_STEPS = 300;
  private static final int MOST_BACKTRACKS = 25;

  /** It stops once a full step promises a smaller fall. */
  private static final double TOLERANCE = 1e-6;

  /** Within what the audit of a classifier accepts. */
  private static final double LATE_SLOPE = 2e-3;

  /** A function that also fills in its gradient. */
  interface Objective {
    double at(double[] point, double[] gradient);
  }

  private static final class Pair {
    final double[] step;
    final double[] change;
    final double product;

    Pair(double[] step, double[] change) {
      this.step = step;
      this.change = change;
      product = dot(step, change);
    }
  }

  private Lbfgs() {}

  /** Starts at 0. Once the time is up it settles for a point whose slopes are nearly flat. */
  static double[] minimise(int dimension, Objective objective, Budget budget) {
    double[] point = new double[dimension];
    double[] gradient = new double[dimension];
    double value = objective.at(point, gradient);
    List<Pair> history = new ArrayList<>();
    for (int step = 0; step < MOST_STEPS; step++) {
      if (step >= FEWEST_STEPS
          && budget.expired()
          && DoubleStream.of(gradient).allMatch(slope -> Math.abs(slope) <= LATE_SLOPE)) {
        break;
      }
      double[] direction = direction(gradient, history);
      double promise = dot(direction, gradient);
      if (promise < TOLERANCE) {
        break;
      }
      double[] nextGradient = new double[dimension];
      double length = 1;
      double[] next = plus(point, direction, -length);
      double nextValue = objective.at(next, nextGradient);
      for (int tries = 0;
          nextValue > value - 1e-4 * length * promise && tries < MOST_BACKTRACKS;
          tries++) {
        length /= 3;
        next = plus(point, direction, -length);
        nextValue = objective.at(next, nextGradient);
      }
      Pair pair = new Pair(plus(next, point, -1), plus(nextGradient, gradient, -1));
      if (!(pair.product > 0)) {
        break;
      }
      history.add(pair);
      if (history.size() > MEMORY) {
        history.remove(0);
      }
      point = next;
      gradient = nextGradient;
      value = nextValue;
    }
    return point;
  }

  /** The two-loop recursion: the gradient times the estimate of the inverse Hessian. */
  private static double[] direction(double[] gradient, List<Pair> history) {
    double[] direction = gradient;
    double[] shares = new double[history.size()];
    for (int j = history.size() - 1; j >= 0; j--) {
      shares[j] = dot(history.get(j).step, direction) / history.get(j).product;
      direction = plus(direction, history.get(j).change, -shares[j]);
    }
    if (!history.isEmpty()) {
      Pair last = history.get(history.size() - 1);
      direction =
          plus(
              new double[gradient.length], direction, last.product / dot(last.change, last.change));
    }
    for (int j = 0; j < history.size(); j++) {
      Pair pair = history.get(j);
      direction =
          plus(direction, pair.step, shares[j] - dot(pair.change, direction) / pair.product);
    }
    return direction;
  }

  private static double[] plus(double[] one, double[] other, double factor) {
    double[] sum = new double[one.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = one[i] + factor * other[i];
    }
    return sum;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
