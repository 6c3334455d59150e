package org.discern.importing.normalizers;

import org.discern.api.table.Normalizer;

/** Scales each sample's counts to one total, and takes log(1 + x). Thread-safe. */
final class LogScaling implements Normalizer.Scaling {
  /** Nearly all counts of a cell are whole numbers up to this. */
  private static final int SMALL = 8;

  private final double target;
  private final double[] totals;

  /** By count and sample, and 0 until it is needed. Threads that race write the same value. */
  private final float[][] known;

  LogScaling(double target, double[] totals) {
    this.target = target;
    this.totals = totals;
    known = new float[SMALL][totals.length];
  }

  @Override
  public double value(int feature, int sample, double count) {
    int whole = (int) count;
    if (whole != count || whole > SMALL) {
      return logarithm(sample, count);
    }
    float value = known[whole - 1][sample];
    if (value == 0) {
      value = logarithm(sample, count);
      known[whole - 1][sample] = value;
    }
    return value;
  }

  /** StrictMath is the same on every machine. */
  private float logarithm(int sample, double count) {
    return (float) StrictMath.log1p(count * target / totals[sample]);
  }
}
