package org.discern.dense.simplex;

import java.util.Arrays;
import org.discern.dense.matrix.DenseRow;

/**
 * The basic variables of a {@link Tableau}, one for each of its rows. Each is a column or a slack.
 */
public final class BasicVariables {
  private static final int SLACK = -1;

  private int count;
  private int[] column = {};
  private DenseRow[] row = {};
  private double[] value = {};
  private double[] lower = {};
  private double[] upper = {};
  private double[] weight = {};

  BasicVariables() {}

  public int count() {
    return count;
  }

  public boolean isColumn(int i) {
    return column[i] >= 0;
  }

  public boolean isSlack(int i) {
    return column[i] < 0;
  }

  /** Of a basic column: its number among the active ones. */
  public int column(int i) {
    return column[i];
  }

  /** The basic columns, in the order of their positions. */
  public int[] columns() {
    return Arrays.stream(column, 0, count).filter(j -> j != SLACK).toArray();
  }

  /** Of a basic slack: its row. */
  public DenseRow row(int i) {
    return row[i];
  }

  public double value(int i) {
    return value[i];
  }

  public double lower(int i) {
    return lower[i];
  }

  public double upper(int i) {
    return upper[i];
  }

  /** The squared norm of its row of the basis inverse, for steepest-edge pricing. */
  public double weight(int i) {
    return weight[i];
  }

  // Whole arrays, for the loops that the JIT should vectorise.

  double[] values() {
    return value;
  }

  double[] weights() {
    return weight;
  }

  void setColumn(int i, int j) {
    column[i] = j;
  }

  void setSlack(int i, DenseRow slackRow) {
    column[i] = SLACK;
    row[i] = slackRow;
  }

  void setBounds(int i, double newLower, double newUpper) {
    lower[i] = newLower;
    upper[i] = newUpper;
  }

  /** Appends the slack of a new row, for which there must be capacity. */
  void add(DenseRow slackRow, double surplus, double slackWeight) {
    setSlack(count, slackRow);
    setBounds(count, 0, slackRow.greatestSurplus());
    value[count] = surplus;
    weight[count++] = slackWeight;
  }

  /** Removes a variable. The last one takes its position. */
  void remove(int i) {
    count--;
    column[i] = column[count];
    row[i] = row[count];
    value[i] = value[count];
    lower[i] = lower[count];
    upper[i] = upper[count];
    weight[i] = weight[count];
  }

  /** There must be capacity. */
  void copyFrom(BasicVariables other) {
    count = other.count;
    System.arraycopy(other.column, 0, column, 0, count);
    System.arraycopy(other.row, 0, row, 0, count);
    System.arraycopy(other.value, 0, value, 0, count);
    System.arraycopy(other.lower, 0, lower, 0, count);
    System.arraycopy(other.upper, 0, upper, 0, count);
    System.arraycopy(other.weight, 0, weight, 0, count);
  }

  int capacity() {
    return column.length;
  }

  void grow(int capacity) {
    column = Arrays.copyOf(column, capacity);
    row = Arrays.copyOf(row, capacity);
    value = Arrays.copyOf(value, capacity);
    lower = Arrays.copyOf(lower, capacity);
    upper = Arrays.copyOf(upper, capacity);
    weight = Arrays.copyOf(weight, capacity);
  }
}
