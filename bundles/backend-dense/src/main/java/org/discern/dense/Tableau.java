package org.discern.dense;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.discern.api.backend.LinearProgram;

/**
 * One basis of the rows that have been taken from the pool.
 *
 * <p>Each row has a slack, its surplus over the demand. A row is <em>tight</em> if its slack is not
 * basic; there are as many tight rows as basic columns. Only the tight slacks' part of the tableau
 * is stored: {@code response[t][i]} is the rate at which basic variable i moves with tight slack t.
 * A column's part follows from that and its coefficients, so a copy costs rows × tight, whatever
 * the number of columns.
 *
 * <p>Invariant: every variable that is not basic rests at the bound that its reduced cost favours.
 * Its side is +1 at the lower bound, -1 at the upper, and 0 if it is fixed or basic.
 */
final class Tableau {
  /** In place of a column, for a basic variable that is a slack. */
  static final int SLACK = -1;

  private static final double[] NONE = new double[0];

  Columns columns;

  /** The nudged cost of the basic solution, which is a lower bound. */
  double objective;

  /** Pivots since the responses were last computed from the rows themselves. */
  int age;

  /** Of the basis: the sum over the pivots that led to it. It only guides the search. */
  double logDeterminant;

  // By column.
  double[] lower = NONE;
  double[] upper = NONE;
  double[] values = NONE;
  double[] reducedCost = NONE;
  double[] side = NONE;

  // By basic variable: a column, or the slack of a row.
  int rows;
  int[] basic = new int[0];
  DenseRow[] row = new DenseRow[0];
  double[] value = NONE;
  double[] floor = NONE;
  double[] ceiling = NONE;

  /** The squared norm of each row of the basis inverse, for steepest-edge pricing. */
  double[] weight = NONE;

  // By tight row.
  int tight;
  DenseRow[] tightRow = new DenseRow[0];
  double[] tightFloor = NONE;
  double[] tightCeiling = NONE;
  double[] tightSide = NONE;
  double[] dual = NONE;
  double[][] coefficients = new double[0][];
  double[][] response = new double[0][];

  /** A tableau to copy others into. */
  Tableau(Columns columns) {
    this.columns = columns;
  }

  /** The tableau with no rows, each column at its cheaper bound. */
  Tableau(LinearProgram program, Columns columns) {
    this.columns = columns;
    reserveColumns(columns.count);
    for (int j = 0; j < columns.count; j++) {
      lower[j] = program.lower(j);
      upper[j] = program.upper(j);
      reducedCost[j] = columns.cost[j] + columns.nudge[j];
      rest(j, reducedCost[j] < 0);
      objective += reducedCost[j] * values[j];
    }
  }

  /** Puts a column that is not basic at one of its bounds. */
  void rest(int column, boolean atUpper) {
    values[column] = atUpper ? upper[column] : lower[column];
    side[column] = lower[column] == upper[column] ? 0 : atUpper ? -1 : 1;
  }

  /** Fixes a column that is not basic where it rests. */
  void freeze(int column) {
    lower[column] = values[column];
    upper[column] = values[column];
    side[column] = 0;
  }

  double slack(int t) {
    return tightSide[t] < 0 ? tightCeiling[t] : tightFloor[t];
  }

  /** The value of every column, the basic ones too. The array is the tableau's own. */
  double[] point() {
    for (int i = 0; i < rows; i++) {
      if (basic[i] >= 0) {
        values[basic[i]] = value[i];
      }
    }
    return values;
  }

  /** The integer point of the whole program that is nearest to some values of these columns. */
  int[] rounded(double[] point) {
    int[] whole = Arrays.stream(columns.fixed).mapToInt(fixed -> (int) fixed).toArray();
    for (int j = 0; j < columns.count; j++) {
      whole[columns.original[j]] = (int) Math.rint(point[j]);
    }
    return whole;
  }

  /** Narrows the bounds of a basic column. */
  void restrict(int i, double newFloor, double newCeiling) {
    floor[i] = newFloor;
    ceiling[i] = newCeiling;
    lower[basic[i]] = newFloor;
    upper[basic[i]] = newCeiling;
  }

  boolean holds(int index) {
    for (int i = 0; i < rows; i++) {
      if ((basic[i] == SLACK && row[i].index == index)
          || (i < tight && tightRow[i].index == index)) {
        return true;
      }
    }
    return false;
  }

  /** Takes in a row with its slack basic. Costs tight² / 2 + columns. */
  void addRow(DenseRow dense, int[] scratch) {
    reserveRows(rows + 1);

    int terms = 0;
    for (int i = 0; i < rows; i++) {
      if (basic[i] >= 0 && dense.coefficients[basic[i]] != 0) {
        scratch[terms++] = i;
      }
    }
    double[] factors = new double[terms];
    Arrays.setAll(factors, term -> dense.coefficients[basic[scratch[term]]]);
    weight[rows] = 1;
    for (int t = 0; t < tight; t++) {
      double[] rates = response[t];
      double rate = 0;
      for (int term = 0; term < terms; term++) {
        rate += factors[term] * rates[scratch[term]];
      }
      rates[rows] = rate;
      weight[rows] += rate * rate;
    }
    value[rows] = Vectors.dot(dense.coefficients, point(), columns.count) - dense.demand;
    floor[rows] = 0;
    ceiling[rows] = dense.greatestSurplus;
    row[rows] = dense;
    basic[rows++] = SLACK;
  }

  /** Gives back the rows with more surplus than this, unless their slack's bounds were narrowed. */
  void dropRows(double surplus) {
    for (int i = rows - 1; i >= 0; i--) {
      if (basic[i] < 0
          && value[i] > surplus
          && floor[i] == 0
          && ceiling[i] == row[i].greatestSurplus) {
        rows--;
        basic[i] = basic[rows];
        row[i] = row[rows];
        value[i] = value[rows];
        floor[i] = floor[rows];
        ceiling[i] = ceiling[rows];
        weight[i] = weight[rows];
        for (int t = 0; t < tight; t++) {
          response[t][i] = response[t][rows];
        }
      }
    }
  }

  /** Folds away the fixed columns that are not basic. */
  void compact() {
    int[] position = new int[columns.count];
    Arrays.fill(position, -1);
    for (int i = 0; i < rows; i++) {
      if (basic[i] >= 0) {
        position[basic[i]] = i;
      }
    }
    int[] kept =
        IntStream.range(0, columns.count).filter(j -> side[j] != 0 || position[j] >= 0).toArray();
    columns = new Columns(columns, kept, values);
    for (int j = 0; j < kept.length; j++) {
      lower[j] = lower[kept[j]];
      upper[j] = upper[kept[j]];
      values[j] = values[kept[j]];
      reducedCost[j] = reducedCost[kept[j]];
      side[j] = side[kept[j]];
      if (position[kept[j]] >= 0) {
        basic[position[kept[j]]] = j;
      }
    }
    for (int t = 0; t < tight; t++) {
      tightRow[t] = columns.inherit(tightRow[t]);
      coefficients[t] = tightRow[t].coefficients;
    }
    for (int i = 0; i < rows; i++) {
      if (basic[i] == SLACK) {
        row[i] = columns.inherit(row[i]);
      }
    }
  }

  void copyFrom(Tableau other) {
    columns = other.columns;
    objective = other.objective;
    age = other.age;
    logDeterminant = other.logDeterminant;
    reserveColumns(columns.count);
    reserveRows(other.rows);
    reserveTight(other.tight);
    rows = other.rows;
    tight = other.tight;
    System.arraycopy(other.lower, 0, lower, 0, columns.count);
    System.arraycopy(other.upper, 0, upper, 0, columns.count);
    System.arraycopy(other.values, 0, values, 0, columns.count);
    System.arraycopy(other.reducedCost, 0, reducedCost, 0, columns.count);
    System.arraycopy(other.side, 0, side, 0, columns.count);
    System.arraycopy(other.basic, 0, basic, 0, rows);
    System.arraycopy(other.row, 0, row, 0, rows);
    System.arraycopy(other.value, 0, value, 0, rows);
    System.arraycopy(other.floor, 0, floor, 0, rows);
    System.arraycopy(other.ceiling, 0, ceiling, 0, rows);
    System.arraycopy(other.weight, 0, weight, 0, rows);
    System.arraycopy(other.tightRow, 0, tightRow, 0, tight);
    System.arraycopy(other.tightFloor, 0, tightFloor, 0, tight);
    System.arraycopy(other.tightCeiling, 0, tightCeiling, 0, tight);
    System.arraycopy(other.tightSide, 0, tightSide, 0, tight);
    System.arraycopy(other.dual, 0, dual, 0, tight);
    System.arraycopy(other.coefficients, 0, coefficients, 0, tight);
    for (int t = 0; t < tight; t++) {
      System.arraycopy(other.response[t], 0, response[t], 0, rows);
    }
  }

  /**
   * The numbers that it keeps in memory, with a share of the rows that it has in common with
   * others.
   */
  long footprint() {
    return arrays() + (long) columns.count * rows / 3;
  }

  /** The numbers in its own arrays. */
  long arrays() {
    return 5L * lower.length + (long) basic.length * (response.length + 5);
  }

  /** The numbers that a copy moves. */
  long size() {
    return 5L * columns.count + (long) rows * (tight + 5);
  }

  void reserveTight(int count) {
    int old = tightRow.length;
    if (count > old) {
      int capacity = count + 8;
      tightRow = Arrays.copyOf(tightRow, capacity);
      tightFloor = Arrays.copyOf(tightFloor, capacity);
      tightCeiling = Arrays.copyOf(tightCeiling, capacity);
      tightSide = Arrays.copyOf(tightSide, capacity);
      dual = Arrays.copyOf(dual, capacity);
      coefficients = Arrays.copyOf(coefficients, capacity);
      response = Arrays.copyOf(response, capacity);
      for (int t = old; t < capacity; t++) {
        response[t] = new double[basic.length];
      }
    }
  }

  private void reserveRows(int count) {
    if (count > basic.length) {
      int capacity = count + count / 4 + 8;
      basic = Arrays.copyOf(basic, capacity);
      row = Arrays.copyOf(row, capacity);
      value = Arrays.copyOf(value, capacity);
      floor = Arrays.copyOf(floor, capacity);
      ceiling = Arrays.copyOf(ceiling, capacity);
      weight = Arrays.copyOf(weight, capacity);
      Arrays.setAll(response, t -> Arrays.copyOf(response[t], capacity));
    }
  }

  private void reserveColumns(int count) {
    if (count > lower.length || lower.length > 2 * count + 64) {
      lower = new double[count];
      upper = new double[count];
      values = new double[count];
      reducedCost = new double[count];
      side = new double[count];
    }
  }
}
