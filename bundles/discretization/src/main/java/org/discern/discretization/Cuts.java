package org.discern.discretization;

/** Where a cut lies between two neighbouring values. */
final class Cuts {
  private Cuts() {}

  /** The midpoint, or the lower value if no double lies between: a cut is below the upper one. */
  static double between(double lower, double upper) {
    double sum = lower + upper;
    double middle = Double.isFinite(sum) ? sum / 2 : lower / 2 + upper / 2;
    return middle < upper ? middle : lower;
  }
}
