package org.discern.dense;

/**
 * A row over some {@link Columns}: a row of the pool, or a cut that holds in one subtree.
 * Immutable.
 */
final class DenseRow {
  /** The index of a cut. */
  static final int CUT = -1;

  final int index;
  final double[] coefficients;
  final double demand;

  /**
   * A surplus that the row never exceeds, so that its slack has two finite bounds like any column.
   */
  final double greatestSurplus;

  DenseRow(int index, double[] coefficients, double demand, double greatestSurplus) {
    this.index = index;
    this.coefficients = coefficients;
    this.demand = demand;
    this.greatestSurplus = greatestSurplus;
  }
}
