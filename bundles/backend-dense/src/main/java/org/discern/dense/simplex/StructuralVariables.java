package org.discern.dense.simplex;

/**
 * The state of each active column of a {@link Tableau}. A column's side is +1 at its lower bound,
 * -1 at its upper, and 0 if it is fixed or basic.
 */
public final class StructuralVariables {
  private double[] lower = {};
  private double[] upper = {};
  private double[] reducedCost = {};
  private double[] side = {};

  /** Out of date for a basic column, except right after {@link Tableau#point}. */
  private double[] value = {};

  StructuralVariables() {}

  public double lower(int j) {
    return lower[j];
  }

  public double upper(int j) {
    return upper[j];
  }

  public double range(int j) {
    return upper[j] - lower[j];
  }

  public double side(int j) {
    return side[j];
  }

  public double reducedCost(int j) {
    return reducedCost[j];
  }

  /** The point with every column at its lower bound. The array is for reading only. */
  public double[] lowerBounds() {
    return lower;
  }

  /** Fixes a column that is not basic where it is. */
  public void fix(int j) {
    setBounds(j, value[j], value[j]);
    side[j] = 0;
  }

  double value(int j) {
    return value[j];
  }

  // Whole arrays, for the loops that the JIT should vectorise.

  double[] values() {
    return value;
  }

  double[] sides() {
    return side;
  }

  double[] reducedCosts() {
    return reducedCost;
  }

  void setBounds(int j, double newLower, double newUpper) {
    lower[j] = newLower;
    upper[j] = newUpper;
  }

  void moveToBound(int j, boolean atUpper) {
    value[j] = atUpper ? upper[j] : lower[j];
    side[j] = lower[j] == upper[j] ? 0 : atUpper ? -1 : 1;
  }

  /** Sends a column that is not basic to its other bound. */
  void flip(int j) {
    moveToBound(j, side[j] > 0);
  }

  void enterBasis(int j) {
    side[j] = 0;
    reducedCost[j] = 0;
  }

  void leaveBasis(int j, boolean atUpper, double newReducedCost) {
    moveToBound(j, atUpper);
    reducedCost[j] = newReducedCost;
  }

  /** Keeps only these columns, which are in ascending order, and numbers them anew. */
  void retain(int[] kept) {
    for (int j = 0; j < kept.length; j++) {
      lower[j] = lower[kept[j]];
      upper[j] = upper[kept[j]];
      value[j] = value[kept[j]];
      reducedCost[j] = reducedCost[kept[j]];
      side[j] = side[kept[j]];
    }
  }

  void copyFrom(StructuralVariables other, int count) {
    allocate(count);
    System.arraycopy(other.lower, 0, lower, 0, count);
    System.arraycopy(other.upper, 0, upper, 0, count);
    System.arraycopy(other.value, 0, value, 0, count);
    System.arraycopy(other.reducedCost, 0, reducedCost, 0, count);
    System.arraycopy(other.side, 0, side, 0, count);
  }

  int capacity() {
    return lower.length;
  }

  /** Makes the arrays long enough but not much longer. Their content may be lost. */
  void allocate(int count) {
    if (count > lower.length || lower.length > 2 * count + 64) {
      lower = new double[count];
      upper = new double[count];
      value = new double[count];
      reducedCost = new double[count];
      side = new double[count];
    }
  }
}
