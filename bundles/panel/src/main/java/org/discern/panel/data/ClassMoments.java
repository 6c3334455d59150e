package org.discern.panel.data;

import java.util.Arrays;

/** The count, mean and spread of a vector's values in each class, with every sample weighing 1. */
public final class ClassMoments {
  private final int[] counts;
  private final double[] means;
  private final double[] squares;

  public ClassMoments(SampleSet samples, SparseVector vector) {
    int[] held = vector.samples();
    double[] values = vector.values();
    int[] zeros = samples.classSizes();
    counts = samples.classSizes();
    means = new double[counts.length];
    squares = new double[counts.length];
    for (int j = 0; j < held.length; j++) {
      int c = samples.classOf(held[j]);
      zeros[c]--;
      if (Double.isNaN(values[j])) {
        counts[c]--;
      } else {
        means[c] += values[j];
      }
    }
    Arrays.setAll(means, c -> means[c] / counts[c]);
    Arrays.setAll(squares, c -> zeros[c] * means[c] * means[c]);
    for (int j = 0; j < held.length; j++) {
      int c = samples.classOf(held[j]);
      double deviation = values[j] - means[c];
      squares[c] += Double.isNaN(deviation) ? 0 : deviation * deviation;
    }
  }

  /** Some samples together. The mean of none is NaN. */
  public record Pooled(int count, double mean, double squares) {
    /** The variance of the mean; 0 with fewer than two samples. */
    public double squaredError() {
      return count < 2 ? 0 : squares / (count - 1) / count;
    }
  }

  public Pooled of(int c) {
    return new Pooled(counts[c], means[c], squares[c]);
  }

  public Pooled all() {
    return without(-1);
  }

  public Pooled without(int left) {
    int count = 0;
    double sum = 0;
    for (int c = 0; c < counts.length; c++) {
      if (c != left && counts[c] > 0) {
        count += counts[c];
        sum += counts[c] * means[c];
      }
    }
    double mean = sum / count;
    double pooled = 0;
    for (int c = 0; c < counts.length; c++) {
      if (c != left && counts[c] > 0) {
        pooled += squares[c] + counts[c] * (means[c] - mean) * (means[c] - mean);
      }
    }
    return new Pooled(count, mean, pooled);
  }
}
