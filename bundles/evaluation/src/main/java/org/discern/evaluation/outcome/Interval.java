package org.discern.evaluation.outcome;

/** An estimate with its 95% interval. */
public record Interval(double value, double low, double high) {
  public static final double Z = 1.959964;

  /** Of a positive value, from the standard error of its logarithm. */
  static Interval ofLogarithm(double value, double error) {
    return new Interval(value, value * Math.exp(-Z * error), value * Math.exp(Z * error));
  }

  /** About one, for an interval that is nearly even. */
  public double standardError() {
    return (high - low) / 2 / Z;
  }
}
