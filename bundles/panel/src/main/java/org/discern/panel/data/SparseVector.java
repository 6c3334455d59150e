package org.discern.panel.data;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** One number for each sample, of which only those that are not 0 are held. NaN is missing. */
public final class SparseVector {
  private final int[] samples;
  private final double[] values;
  private final int length;
  private double least = Double.NEGATIVE_INFINITY;
  private double greatest = Double.POSITIVE_INFINITY;
  private final boolean varies;

  /** Replaces each infinity by a value that lies one range beyond the finite ones. */
  SparseVector(int[] samples, double[] values, int length) {
    this.samples = samples;
    this.values = values;
    this.length = length;
    double[] range = range(values, samples.length < length);
    varies = range[0] < range[1];
    if (range[0] == Double.NEGATIVE_INFINITY || range[1] == Double.POSITIVE_INFINITY) {
      replaceInfinities(range[0] == Double.NEGATIVE_INFINITY, range[1] == Double.POSITIVE_INFINITY);
    }
  }

  /** The least and the greatest value. Of none, they are Inf and -Inf. */
  private static double[] range(double[] values, boolean withZero) {
    double low = withZero ? 0 : Double.POSITIVE_INFINITY;
    double high = -low;
    for (double value : values) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    return new double[] {low, high};
  }

  private void replaceInfinities(boolean below, boolean above) {
    double[] finite =
        range(DoubleStream.of(values).filter(Double::isFinite).toArray(), samples.length < length);
    double width = finite[1] > finite[0] ? finite[1] - finite[0] : 1;
    boolean none = finite[0] > finite[1];
    least = below ? (none ? 0 : finite[0]) - width : least;
    greatest = above ? (none ? 0 : finite[1]) + width : greatest;
    Arrays.setAll(values, j -> Math.min(greatest, Math.max(least, values[j])));
  }

  /** The samples whose values are held, ascending. Not a copy. */
  public int[] samples() {
    return samples;
  }

  /** Their values. Not a copy. */
  public double[] values() {
    return values;
  }

  /** 0 if it has a zero or no value at all, and else its first value. */
  public double any() {
    for (int j = 0; samples.length == length && j < length; j++) {
      if (!Double.isNaN(values[j])) {
        return values[j];
      }
    }
    return 0;
  }

  /** Whether it has two different values that are not missing. */
  public boolean varies() {
    return varies;
  }

  /** What stands for -Inf, or -Inf if it does not occur. */
  public double least() {
    return least;
  }

  /** What stands for Inf, or Inf if it does not occur. */
  public double greatest() {
    return greatest;
  }
}
