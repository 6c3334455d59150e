package org.discern.panel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.discern.panel.data.Kernels;

/**
 * A fractional panel within a working set, as the Cholesky factor L of G + D / x over its columns.
 * Adding or removing a feature costs (panel + pairs) × working set. For one thread.
 *
 * <p>The invariant: the steps' {@code shared} rows are L⁻¹ G, over the whole working set, and their
 * {@code whitened} rows L⁻¹ t. A pair's squared distance is the sum of its whitened squares, and a
 * residual is what the panel does not predict of an effect.
 */
public final class Factor {
  /** One row of the factor, which came with the column at a place. */
  private static final class Step {
    final int place;
    final double[] shared;
    final double[] whitened;
    double pivot;

    Step(int place, double[] shared, double[] whitened, double pivot) {
      this.place = place;
      this.shared = shared;
      this.whitened = whitened;
      this.pivot = pivot;
    }
  }

  private final WorkingSet set;
  private final ClassPairs pairs;
  private final List<Step> steps = new ArrayList<>();
  private final double[][] residuals;
  private final double[] explained;
  private final double[] squaredDistances;

  Factor(WorkingSet set) {
    this.set = set;
    pairs = set.loss.distances().pairs;
    residuals = Stream.of(set.effects).map(double[]::clone).toArray(double[][]::new);
    explained = new double[set.unshared.length];
    squaredDistances = new double[residuals.length];
  }

  /** Adds an amount, above 0, of a feature that it lacks. */
  public void add(int feature, double amount) {
    int index = set.index(feature);
    for (int place = set.starts[index]; place < set.starts[index + 1]; place++) {
      double pivot = Math.sqrt(1 - explained[place] + set.unshared[place] * (1 / amount - 1));
      double[] shared = set.covariances(place).clone();
      double[][] rows = new double[steps.size()][];
      double[] factors = new double[rows.length];
      for (int k = 0; k < rows.length; k++) {
        rows[k] = steps.get(k).shared;
        factors[k] = -rows[k][place];
      }
      Kernels.addMultiples(shared, rows, factors, rows.length);
      Kernels.scale(shared, 1 / pivot);
      double[] whitened = new double[residuals.length];
      for (int p = 0; p < whitened.length; p++) {
        whitened[p] = residuals[p][place] / pivot;
      }
      Step step = new Step(place, shared, whitened, pivot);
      steps.add(step);
      count(step, 1);
    }
  }

  /** Givens rotations carry each of its rows to the end, where it can be dropped. */
  public void remove(int feature) {
    int index = set.index(feature);
    for (int k = steps.size() - 1; k >= 0; k--) {
      if (steps.get(k).place >= set.starts[index] && steps.get(k).place < set.starts[index + 1]) {
        Step leaving = steps.remove(k);
        for (Step next : steps.subList(k, steps.size())) {
          double above = leaving.shared[next.place];
          double length = Math.sqrt(above * above + next.pivot * next.pivot);
          Kernels.rotate(next.shared, leaving.shared, next.pivot / length, above / length);
          Kernels.rotate(next.whitened, leaving.whitened, next.pivot / length, above / length);
          next.pivot = length;
        }
        count(leaving, -1);
      }
    }
  }

  private void count(Step step, int sign) {
    for (int p = 0; p < residuals.length; p++) {
      Kernels.addMultiple(residuals[p], step.shared, -sign * step.whitened[p]);
    }
    Kernels.addSquares(explained, step.shared, sign);
    Kernels.addSquares(squaredDistances, step.whitened, sign);
    set.loss.budget().spend((steps.size() + residuals.length + 4L) * (explained.length / 3 + 10));
  }

  public double loss() {
    return pairs.loss(squaredDistances, set.loss.tau());
  }

  /** In standard deviations. */
  public double distance(int pair) {
    return Math.sqrt(Math.max(0, squaredDistances[pair]));
  }

  /** Sets, at the number of each of these features, the fall in loss per unit of it. */
  public void gains(int[] features, double[] gains) {
    gains(features, gains, false);
  }

  /**
   * Likewise for features that it lacks: no less than the fall from adding each whole, and nearer
   * to that.
   */
  public void greatestFalls(int[] features, double[] gains) {
    gains(features, gains, true);
  }

  private void gains(int[] features, double[] gains, boolean whole) {
    double[] slopes = pairs.slopes(squaredDistances, set.loss.tau());
    double[] sums = new double[explained.length];
    for (int p = 0; p < slopes.length; p++) {
      Kernels.addSquares(sums, residuals[p], slopes[p]);
    }
    set.loss.budget().spend((slopes.length + 20L) * (sums.length / 3 + 10));
    int index = 0;
    for (int feature : features) {
      while (set.features[index] < feature) {
        index++;
      }
      boolean alone = whole && set.starts[index + 1] - set.starts[index] == 1;
      gains[feature] = 0;
      for (int place = set.starts[index]; place < set.starts[index + 1]; place++) {
        gains[feature] += sums[place] / (alone ? 1 - explained[place] : set.unshared[place]);
      }
    }
  }

  /** The loss if a feature that it lacks were added whole. */
  public double lossWith(int feature) {
    int index = set.index(feature);
    int place = set.starts[index];
    if (set.starts[index + 1] - place != 1) {
      add(feature, 1);
      double loss = loss();
      remove(feature);
      return loss;
    }
    double[] more = squaredDistances.clone();
    for (int p = 0; p < more.length; p++) {
      more[p] += residuals[p][place] * residuals[p][place] / (1 - explained[place]);
    }
    set.loss.budget().spend(20L * more.length + 100);
    return pairs.loss(more, set.loss.tau());
  }
}
