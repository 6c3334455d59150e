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
    double low = samples.length < length ? 0 : Double.POSITIVE_INFINITY;
    double high = -low;
    boolean below = false;
    boolean above = false;
    for (double value : values) {
      if (Double.isFinite(value)) {
        low = value < low ? value : low;
        high = value > high ? value : high;
      } else {
        below |= value < 0;
        above |= value > 0;
      }
    }
    varies = low < high || (below && above) || (low == high && (below || above));
    if (below || above) {
      double range = high > low ? high - low : 1;
      least = below ? (low > high ? 0 : low) - range : least;
      greatest = above ? (low > high ? 0 : high) + range : greatest;
      Arrays.setAll(values, j -> Math.min(greatest, Math.max(least, values[j])));
    }
  }

  /** The samples whose values are held, ascending. Not a copy. */
  public int[] samples() {
    return samples;
  }

  /** Their values. Not a copy. */
  public double[] values() {
    return values;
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

  /** With what was infinite missing. */
  public SparseVector withoutInfinities() {
    return new SparseVector(
        samples,
        DoubleStream.of(values)
            .map(value -> value == least || value == greatest ? Double.NaN : value)
            .toArray(),
        length);
  }
}
