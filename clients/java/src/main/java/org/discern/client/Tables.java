package org.discern.client;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Builds tables from copies of arrays. A row is a sample, a column is a feature, and NaN is a
 * missing value. The samples are named 1, 2, 3 and so on, and a sample's class is null where it is
 * unknown. For named samples or nominal features, use the constructor of {@link Table}.
 *
 * <p>Each method throws an {@link IllegalArgumentException} if the arrays do not fit one another.
 */
public final class Tables {
  private Tables() {}

  /** A table from one array of values for each sample. */
  public static Table dense(
      double[][] rows, List<String> features, List<? extends @Nullable String> classes) {
    require(
        rows.length == classes.size(), rows.length + " rows for " + classes.size() + " classes");
    for (int row = 0; row < rows.length; row++) {
      if (rows[row].length != features.size()) {
        throw new IllegalArgumentException(
            "row "
                + row
                + " has "
                + rows[row].length
                + " values for "
                + features.size()
                + " features");
      }
    }
    List<Feature> columns = new ArrayList<>();
    double[] values = new double[rows.length];
    for (String name : features) {
      int column = columns.size();
      Arrays.setAll(values, row -> rows[row][column]);
      columns.add(Feature.numeric(name, values));
    }
    return table(columns, classes);
  }

  /**
   * A table from compressed sparse columns (CSC), which stays sparse.
   *
   * @param starts feature f has the positions from {@code starts[f]} up to {@code starts[f + 1]}
   * @param rows the sample at each position, ascending within a feature
   * @param values the value at each position; all others are 0
   */
  public static Table sparseColumns(
      int[] starts,
      int[] rows,
      double[] values,
      List<String> features,
      List<? extends @Nullable String> classes) {
    requireCompressed(starts, rows, values, features.size(), classes.size());
    List<Feature> columns = new ArrayList<>();
    for (String name : features) {
      int column = columns.size();
      try {
        columns.add(
            Feature.sparse(name, classes.size(), rows, values, starts[column], starts[column + 1]));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "the samples of the feature " + name + " repeat or do not ascend", e);
      }
    }
    return table(columns, classes);
  }

  /**
   * A table from compressed sparse rows (CSR), which stays sparse.
   *
   * @param starts sample s has the positions from {@code starts[s]} up to {@code starts[s + 1]}
   * @param columns the feature at each position, each at most once within a sample
   * @param values the value at each position; all others are 0
   */
  public static Table sparseRows(
      int[] starts,
      int[] columns,
      double[] values,
      List<String> features,
      List<? extends @Nullable String> classes) {
    requireCompressed(starts, columns, values, classes.size(), features.size());
    int[] columnStarts = new int[features.size() + 1];
    for (int column : columns) {
      columnStarts[column + 1]++;
    }
    for (int column = 0; column < features.size(); column++) {
      columnStarts[column + 1] += columnStarts[column];
    }
    int[] next = columnStarts.clone();
    int[] rows = new int[values.length];
    double[] byColumn = new double[values.length];
    for (int row = 0; row < classes.size(); row++) {
      for (int from = starts[row]; from < starts[row + 1]; from++) {
        int to = next[columns[from]]++;
        rows[to] = row;
        byColumn[to] = values[from];
      }
    }
    return sparseColumns(columnStarts, rows, byColumn, features, classes);
  }

  private static void requireCompressed(
      int[] starts, int[] indices, double[] values, int lines, int length) {
    require(
        indices.length == values.length,
        indices.length + " indices for " + values.length + " values");
    require(
        starts.length == lines + 1,
        "starts has " + starts.length + " entries, and needs " + (lines + 1));
    require(
        starts[0] == 0
            && starts[lines] == values.length
            && IntStream.range(0, lines).allMatch(line -> starts[line] <= starts[line + 1]),
        "starts must rise from 0 to the number of values, " + values.length);
    require(
        Arrays.stream(indices).allMatch(index -> 0 <= index && index < length),
        "each index must be at least 0 and below " + length);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  private static Table table(List<Feature> features, List<? extends @Nullable String> classes) {
    List<String> names =
        IntStream.rangeClosed(1, classes.size()).mapToObj(String::valueOf).toList();
    return new Table(Samples.of(names, classes), features, Origin.named("arrays"));
  }
}
