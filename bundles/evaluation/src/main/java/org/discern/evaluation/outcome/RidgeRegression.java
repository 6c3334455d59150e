package org.discern.evaluation.outcome;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Least squares for a number, or Cox's model for survival with Efron's rule for ties. The objective
 * is half the squared errors, or the negative partial log-likelihood, plus half of each penalty
 * times its squared weight.
 */
public final class RidgeRegression {
  private static final int MOST_STEPS = 50;
  private static final double TOLERANCE = 1e-12;

  /** Keeps a column that is constant, or repeats another, from making the system singular. */
  private static final double LEAST_PENALTY = 1e-8;

  private final Outcome outcome;
  private final List<int[]> runs;

  /** By sample, less each column's mean. */
  private final double[][] rows;

  private final double[] means;
  private final double[] penalties;
  private double[] weights;
  private double[] slopes = {};
  private double[][] curvature = {};

  /** The columns have a value for each sample of the outcome, which is known in all. */
  public RidgeRegression(Outcome outcome, List<double[]> columns, double[] penalties) {
    this.outcome = outcome;
    this.penalties =
        DoubleStream.of(penalties).map(each -> each > 0 ? each : LEAST_PENALTY).toArray();
    runs = outcome.runs();
    means = columns.stream().mapToDouble(StatUtils::mean).toArray();
    rows = new double[outcome.values().length][means.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < means.length; k++) {
        rows[i][k] = columns.get(k)[i] - means[k];
      }
    }
    weights = new double[means.length];
    double value = objective(weights);
    for (int step = 0; step < MOST_STEPS && means.length > 0; step++) {
      double[] direction = inverse().operate(slopes);
      double[] next = new double[means.length];
      double before = value;
      double length = 1;
      do {
        double along = length;
        Arrays.setAll(next, k -> weights[k] - along * direction[k]);
        value = objective(next);
        length /= 2;
      } while (!(value <= before) && length > TOLERANCE);
      weights = next;
      if (before - value <= TOLERANCE * Math.abs(before)) {
        break;
      }
    }
  }

  private RealMatrix inverse() {
    return new LUDecomposition(MatrixUtils.createRealMatrix(curvature), 0).getSolver().getInverse();
  }

  /** Also sets its slopes and curvature. */
  private double objective(double[] at) {
    slopes = new double[at.length];
    curvature = new double[at.length][at.length];
    double[] scores = scores(at);
    double value = outcome.survival() ? partialLikelihood(scores) : squares(scores);
    for (int k = 0; k < at.length; k++) {
      value += penalties[k] * at[k] * at[k] / 2;
      slopes[k] += penalties[k] * at[k];
      curvature[k][k] += penalties[k];
    }
    return value;
  }

  private double[] scores(double[] at) {
    return Stream.of(rows)
        .mapToDouble(row -> IntStream.range(0, at.length).mapToDouble(k -> row[k] * at[k]).sum())
        .toArray();
  }

  private double squares(double[] scores) {
    double mean = StatUtils.mean(outcome.values());
    double value = 0;
    for (int i = 0; i < rows.length; i++) {
      double error = scores[i] + mean - outcome.values()[i];
      value += error * error / 2;
      add(slopes, rows[i], error);
      addSquare(rows[i], 1);
    }
    return value;
  }

  private double partialLikelihood(double[] scores) {
    double[] expected = new double[rows.length];
    double value = expected(scores, expected, mean -> addSquare(mean, -1));
    for (int i = 0; i < rows.length; i++) {
      value -= outcome.event(i) ? scores[i] : 0;
      add(slopes, rows[i], expected[i] - (outcome.event(i) ? 1 : 0));
      addSquare(rows[i], expected[i]);
    }
    return value;
  }

  /**
   * Fills in each sample's expected events, hands on the mean row of each risk set, and returns the
   * sum of the logarithms of their risks.
   */
  private double expected(double[] scores, double[] expected, Consumer<double[]> meanRows) {
    double logarithms = 0;
    double risk = 0;
    double[] riskRow = new double[means.length];
    double[] hazards = new double[runs.size()];
    for (int r = runs.size() - 1; r >= 0; r--) {
      int[] dying = IntStream.of(runs.get(r)).filter(outcome::event).toArray();
      for (int i : runs.get(r)) {
        risk += Math.exp(scores[i]);
        add(riskRow, rows[i], Math.exp(scores[i]));
      }
      double tied = IntStream.of(dying).mapToDouble(i -> Math.exp(scores[i])).sum();
      double[] tiedRow = new double[means.length];
      IntStream.of(dying).forEach(i -> add(tiedRow, rows[i], Math.exp(scores[i])));
      double spared = 0;
      for (int gone = 0; gone < dying.length; gone++) {
        double share = (double) gone / dying.length;
        double left = risk - share * tied;
        logarithms += Math.log(left);
        hazards[r] += 1 / left;
        spared += share / left;
        meanRows.accept(
            IntStream.range(0, means.length)
                .mapToDouble(k -> (riskRow[k] - share * tiedRow[k]) / left)
                .toArray());
      }
      for (int i : dying) {
        expected[i] = -spared;
      }
    }
    double cumulated = 0;
    for (int r = 0; r < hazards.length; r++) {
      cumulated += hazards[r];
      for (int i : runs.get(r)) {
        expected[i] = (expected[i] + cumulated) * Math.exp(scores[i]);
      }
    }
    return logarithms;
  }

  private static void add(double[] sums, double[] row, double factor) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += factor * row[k];
    }
  }

  private void addSquare(double[] row, double factor) {
    for (int k = 0; k < row.length; k++) {
      add(curvature[k], row, factor * row[k]);
    }
  }

  public double weight(int column) {
    return weights[column];
  }

  /** What makes the mean score the outcome's mean or, for survival, 0. */
  public double intercept() {
    return (outcome.survival() ? 0 : StatUtils.mean(outcome.values()))
        - IntStream.range(0, means.length).mapToDouble(k -> means[k] * weights[k]).sum();
  }

  /** Of a weight of Cox's model. */
  public double standardError(int column) {
    return Math.sqrt(inverse().getEntry(column, column));
  }

  /**
   * What it leaves unexplained in each sample: the error or, for survival, the martingale residual.
   */
  public double[] residuals() {
    double[] scores = scores(weights);
    double[] expected = new double[rows.length];
    double mean = StatUtils.mean(outcome.values());
    if (outcome.survival()) {
      expected(scores, expected, any -> {});
    }
    return IntStream.range(0, rows.length)
        .mapToDouble(
            i ->
                outcome.survival()
                    ? (outcome.event(i) ? 1 : 0) - expected[i]
                    : outcome.values()[i] - mean - scores[i])
        .toArray();
  }
}
