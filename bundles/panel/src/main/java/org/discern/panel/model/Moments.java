package org.discern.panel.model;

import java.util.Arrays;
import org.discern.api.table.Feature;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.SparseVector;
import org.discern.panel.data.Variable;
import org.discern.panel.result.PanelClassifier.Standardization;

/**
 * How one column is standardised, and its mean and variance in each class after that. It takes two
 * passes over the stored values, in the table's order. The results are rounded well above the error
 * of that order, so that it does not show. Immutable.
 */
public final class Moments {
  private static final int BATCH_ROUNDS = 10;

  /** A deviation this small beside the mean is rounding. */
  private static final double CONSTANT = 1e-13;

  /** Without classes, values are clipped at so many deviations. */
  private static final double POOLED_REACH = 3;

  private static final double GRID = 0x1p22;

  final Variable variable;
  final float[] means;
  final float[] variances;
  private final int category;
  private final Standardization standardization;
  private final double[] offsets;
  private final boolean varies;
  private final double highestMean;
  private final double within;
  private final double between;

  public Moments(SampleSet set, Variable variable, int category) {
    this.variable = variable;
    this.category = category;
    Feature column = variable.column(category);
    double least = Double.NEGATIVE_INFINITY;
    double greatest = Double.POSITIVE_INFINITY;
    CellSums cells = new CellSums(set, column, least, greatest);
    if (cells.least == least || cells.greatest == greatest) {
      SparseVector finite = variable.values(set, category);
      least = finite.least();
      greatest = finite.greatest();
      cells = new CellSums(set, column, least, greatest);
    }
    varies = cells.least < cells.greatest;
    highestMean = cells.highestMean();
    double centre = cells.origin + cells.unit * cells.mean(cells.sums);
    double reach =
        (set.classCount() == 1 ? POOLED_REACH : 1 + Math.sqrt(set.classCount() - 1))
            * cells.deviation();
    double low = Math.max(least, centre - reach);
    double high = Math.min(greatest, centre + reach);
    if (cells.least < low || cells.greatest > high) {
      cells = new CellSums(set, column, low, high);
    }
    double mean = cells.origin + cells.unit * cells.mean(cells.sums);
    double deviation =
        varies && cells.deviation() > CONSTANT * Math.abs(mean)
            ? cells.deviation()
            : 1 + Math.abs(mean);
    double unit = Math.scalb(1.0, Math.getExponent(1.1 * deviation) - 8);
    standardization =
        new Standardization(
            unit * rounded(low / unit),
            unit * rounded(high / unit),
            unit * rounded(mean / unit),
            unit * rounded(deviation / unit));

    double[] sums = new double[set.cellCount()];
    double[] squares = new double[sums.length];
    double shift = (mean - cells.origin) / cells.unit;
    double spread = deviation / cells.unit;
    for (int cell = 0; cell < sums.length; cell++) {
      double weight =
          cells.known[cell] == 0 ? 0 : set.cellWeight(cell) / set.cellSize(cell) / spread;
      sums[cell] = weight * (cells.sums[cell] - cells.known[cell] * shift);
      squares[cell] =
          weight
              / spread
              * (cells.squares[cell] - shift * (2 * cells.sums[cell] - cells.known[cell] * shift));
    }
    offsets = batchOffsets(set, sums);
    means = new float[set.classCount()];
    variances = new float[means.length];
    double[] effects = classMeans(set, sums, offsets);
    double sumOfMeans = 0;
    double sumOfSquares = 0;
    double sumOfVariances = 0;
    for (int c = 0; c < means.length; c++) {
      means[c] = (float) rounded(effects[c]);
      variances[c] = (float) rounded(variance(set, c, effects[c], sums, squares));
      sumOfMeans += means[c];
      sumOfSquares += (double) means[c] * means[c];
      sumOfVariances += variances[c];
    }
    within = sumOfVariances / means.length;
    between = Math.max(0, sumOfSquares - sumOfMeans * sumOfMeans / means.length) / means.length;
  }

  /** Squares that overflow leave a column that says nothing. */
  private static double rounded(double value) {
    return Double.isNaN(value) ? 0 : Math.rint(value * GRID) / GRID + 0.0;
  }

  private double variance(SampleSet set, int c, double effect, double[] sums, double[] squares) {
    double weight = 0;
    double sum = 0;
    for (int batch = 0, cell = c; batch < offsets.length; batch++, cell += means.length) {
      double centre = effect + offsets[batch];
      weight += set.cellWeight(cell);
      sum += squares[cell] - centre * (2 * sums[cell] - centre * set.cellWeight(cell));
    }
    return Math.max(0, sum / weight);
  }

  /** Fits class + batch by turns, so that a batch rich in one class is not taken for shifted. */
  private static double[] batchOffsets(SampleSet set, double[] cellSums) {
    double[] offsets = new double[set.batchCount()];
    for (int round = 0; offsets.length > 1 && round < BATCH_ROUNDS; round++) {
      double[] effects = classMeans(set, cellSums, offsets);
      Arrays.fill(offsets, 0);
      for (int cell = 0; cell < cellSums.length; cell++) {
        offsets[cell / effects.length] +=
            offsets.length
                * (cellSums[cell] - set.cellWeight(cell) * effects[cell % effects.length]);
      }
    }
    return offsets;
  }

  private static double[] classMeans(SampleSet set, double[] cellSums, double[] offsets) {
    double[] means = new double[set.classCount()];
    for (int c = 0; c < means.length; c++) {
      double weight = 0;
      for (int batch = 0; batch < offsets.length; batch++) {
        int cell = batch * means.length + c;
        weight += set.cellWeight(cell);
        means[c] += cellSums[cell] - set.cellWeight(cell) * offsets[batch];
      }
      means[c] /= weight;
    }
    return means;
  }

  /** The category that it indicates, or {@link Variable#NUMERIC}. */
  public int category() {
    return category;
  }

  public Standardization standardization() {
    return standardization;
  }

  /** What is taken from the standardised values of a batch. */
  public double batchOffset(int batch) {
    return rounded(offsets[batch]);
  }

  public double classMean(int c) {
    return means[c];
  }

  /** The variance of the classes' means. */
  public double between() {
    return between;
  }

  /** The mean of the classes' variances. */
  public double within() {
    return within;
  }

  /**
   * That within the classes, and a share of that between them, lest a feature which happens to vary
   * little in its classes outweigh all.
   */
  public double guardedVariance() {
    return within + Distances.SHARE_OF_BETWEEN * between + Distances.LEAST_VARIANCE;
  }

  boolean varies() {
    return varies;
  }

  /** The greatest of the classes' means, in the table's own units. */
  public double highestMean() {
    return highestMean;
  }
}
