package org.discern.dense.simplex;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.discern.dense.matrix.DenseRow;
import org.discern.dense.matrix.Vectors;

/**
 * The rows of a {@link Tableau} whose slacks are not basic, with their columns of the basis
 * inverse. A slack's side is +1 at its lower bound, -1 at its upper, and 0 if it is fixed.
 */
public final class TightRows {
  private final BasicVariables basic;
  private int count;
  private DenseRow[] row = {};
  private double[] lower = {};
  private double[] upper = {};
  private double[] side = {};
  private double[] dual = {};
  private double[][] inverse = {};

  /** Those of {@link #row}, side by side for {@link Vectors#addAll}. */
  private double[][] coefficients = {};

  TightRows(BasicVariables basic) {
    this.basic = basic;
  }

  public int count() {
    return count;
  }

  public DenseRow row(int t) {
    return row[t];
  }

  /** The rows' numbers in the pool. */
  public int[] indices() {
    return IntStream.range(0, count).map(t -> row[t].index()).toArray();
  }

  public double coefficient(int t, int column) {
    return coefficients[t][column];
  }

  public double slack(int t) {
    return side[t] < 0 ? upper[t] : lower[t];
  }

  public double range(int t) {
    return upper[t] - lower[t];
  }

  public double side(int t) {
    return side[t];
  }

  public double dual(int t) {
    return dual[t];
  }

  /** The rate at which basic variable i moves with slack t. */
  public double inverse(int t, int i) {
    return inverse[t][i];
  }

  /** The rate at which a weighted sum of the basic variables moves with slack t. */
  public double rate(int t, double[] weights) {
    return Vectors.dot(weights, inverse[t], basic.count());
  }

  /** Adds {@code sign × factors[t]} times each row, and returns how many factors were not 0. */
  public int addRows(double[] sum, double sign, double[] factors, int columns) {
    return Vectors.addAll(sum, sign, factors, coefficients, count, columns);
  }

  /**
   * Adds how far the basic variables move if the slacks move so, and returns how many slacks do.
   */
  public int addInverseColumns(double[] sum, double[] moves) {
    return Vectors.addAll(sum, 1, moves, inverse, count, basic.count());
  }

  double lower(int t) {
    return lower[t];
  }

  double upper(int t) {
    return upper[t];
  }

  // Whole arrays, for the loops that the JIT should vectorise.

  double[] inverseColumn(int t) {
    return inverse[t];
  }

  double[] sides() {
    return side;
  }

  double[] duals() {
    return dual;
  }

  void setRow(int t, DenseRow newRow) {
    row[t] = newRow;
    coefficients[t] = newRow.coefficients();
  }

  /** Sends a slack to its other bound. */
  void flip(int t) {
    side[t] *= -1;
  }

  /** Fixes a slack where it is. */
  void fix(int t) {
    double slack = slack(t);
    lower[t] = slack;
    upper[t] = slack;
    side[t] = 0;
  }

  /** Appends a row, and returns its column of the inverse for the caller to fill. */
  double[] add(DenseRow newRow, double newLower, double newUpper, boolean atUpper, double newDual) {
    reserve(count + 1);
    setRow(count, newRow);
    lower[count] = newLower;
    upper[count] = newUpper;
    side[count] = newLower == newUpper ? 0 : atUpper ? -1 : 1;
    dual[count] = newDual;
    return inverse[count++];
  }

  /** Removes a row. The last one takes its position. */
  void remove(int t) {
    count--;
    setRow(t, row[count]);
    lower[t] = lower[count];
    upper[t] = upper[count];
    side[t] = side[count];
    dual[t] = dual[count];
    double[] unused = inverse[t];
    inverse[t] = inverse[count];
    inverse[count] = unused;
  }

  void clear() {
    count = 0;
  }

  /** The basic variables must have been copied before. */
  void copyFrom(TightRows other) {
    reserve(other.count);
    count = other.count;
    System.arraycopy(other.row, 0, row, 0, count);
    System.arraycopy(other.lower, 0, lower, 0, count);
    System.arraycopy(other.upper, 0, upper, 0, count);
    System.arraycopy(other.side, 0, side, 0, count);
    System.arraycopy(other.dual, 0, dual, 0, count);
    System.arraycopy(other.coefficients, 0, coefficients, 0, count);
    for (int t = 0; t < count; t++) {
      System.arraycopy(other.inverse[t], 0, inverse[t], 0, basic.count());
    }
  }

  int capacity() {
    return row.length;
  }

  /** Follows a growth of the basic variables' capacity. */
  void growInverseColumns() {
    Arrays.setAll(inverse, t -> Arrays.copyOf(inverse[t], basic.capacity()));
  }

  private void reserve(int needed) {
    int old = capacity();
    if (needed > old) {
      int capacity = needed + 8;
      row = Arrays.copyOf(row, capacity);
      lower = Arrays.copyOf(lower, capacity);
      upper = Arrays.copyOf(upper, capacity);
      side = Arrays.copyOf(side, capacity);
      dual = Arrays.copyOf(dual, capacity);
      coefficients = Arrays.copyOf(coefficients, capacity);
      inverse = Arrays.copyOf(inverse, capacity);
      for (int t = old; t < capacity; t++) {
        inverse[t] = new double[basic.capacity()];
      }
    }
  }
}
