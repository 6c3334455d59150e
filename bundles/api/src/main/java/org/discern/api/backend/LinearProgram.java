package org.discern.api.backend;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Minimise the total cost of the columns, each within its bounds, subject to the rows. All data are
 * integers and all bounds are finite, so a program is never unbounded. Immutable.
 */
public final class LinearProgram {
  private final int[] cost;
  private final int[] lower;
  private final int[] upper;
  private final List<Row> rows;

  /** A program from copies of its parts. It may have no rows, or no columns. */
  public LinearProgram(int[] cost, int[] lower, int[] upper, List<Row> rows) {
    this.cost = cost.clone();
    this.lower = lower.clone();
    this.upper = upper.clone();
    this.rows = List.copyOf(rows);
    if (lower.length != cost.length || upper.length != cost.length) {
      throw new IllegalArgumentException("costs and bounds differ in length");
    }
    for (int column = 0; column < cost.length; column++) {
      if (lower[column] > upper[column]) {
        throw new IllegalArgumentException("the bounds of column " + column + " cross");
      }
    }
    if (this.rows.stream().anyMatch(row -> row.length() > cost.length)) {
      throw new IllegalArgumentException("a row goes beyond the " + cost.length + " columns");
    }
  }

  /** The program that picks the fewest 0/1 columns. */
  public static LinearProgram covering(int columns, List<Row> rows) {
    int[] ones = new int[columns];
    Arrays.fill(ones, 1);
    return new LinearProgram(ones, new int[columns], ones, rows);
  }

  public LinearProgram withRows(List<Row> rows) {
    return new LinearProgram(cost, lower, upper, rows);
  }

  public int columns() {
    return cost.length;
  }

  public int cost(int column) {
    return cost[column];
  }

  public int lower(int column) {
    return lower[column];
  }

  public int upper(int column) {
    return upper[column];
  }

  public List<Row> rows() {
    return rows;
  }

  /** The total cost of an integer point. */
  public long objective(int[] values) {
    return IntStream.range(0, cost.length).mapToLong(j -> (long) cost[j] * values[j]).sum();
  }

  /** Whether an integer point meets every bound and row. */
  public boolean feasible(int[] values) {
    return values.length == cost.length
        && IntStream.range(0, cost.length)
            .allMatch(j -> lower[j] <= values[j] && values[j] <= upper[j])
        && rows.stream().allMatch(row -> row.activity(values) >= row.demand());
  }
}
