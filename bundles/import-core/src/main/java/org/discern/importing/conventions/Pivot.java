package org.discern.importing.conventions;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Column;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;
import org.discern.importing.names.LabelColumns;
import org.discern.importing.values.Cells;
import org.discern.importing.values.NonNumericCells;

/**
 * Turns a long table into one with a row for each feature and a column for each sample. A further
 * column that has one value for each sample becomes an annotation of the samples, and one that has
 * one for each feature, of the features. A pair that the table lacks is missing.
 */
final class Pivot {
  private final GridEditor table;
  private final Grid grid;
  private final Cells cells;
  private final LongColumns columns;
  private final Diagnostics diagnostics;
  private final String replicates;
  private final int[] sampleOf;
  private final int[] featureOf;
  private final List<Integer> ofSamples = new ArrayList<>();
  private final List<Integer> ofFeatures = new ArrayList<>();

  Pivot(GridEditor table, LongColumns columns) {
    this.table = table;
    this.columns = columns;
    grid = table.grid();
    cells = grid.cells();
    diagnostics = table.diagnostics();
    replicates = table.options().get(ReadOptions.REPLICATES).orElse("");
    if (!List.of("", "mean", "median").contains(replicates)) {
      throw DiscernException.input(
          option(ReadOptions.REPLICATES),
          " takes mean or median, not ",
          Diagnostics.quote(replicates),
          ".");
    }
    sampleOf = number(grid, columns.sample());
    featureOf = number(grid, columns.feature());
  }

  /**
   * For each row, the number of its cell among the column's distinct cells, in order of appearance.
   */
  static int[] number(Grid grid, int column) {
    Map<Long, Integer> numbers = new HashMap<>();
    return IntStream.range(0, grid.height())
        .map(row -> numbers.computeIfAbsent(grid.cell(row, column), cell -> numbers.size()))
        .toArray();
  }

  /** Whether a column has one value, empty cells aside, for each value of another. */
  static boolean dependsOn(Grid grid, int column, int key) {
    Map<Long, Long> values = new HashMap<>();
    return IntStream.range(0, grid.height())
        .allMatch(
            row ->
                grid.cell(row, column) == Cells.EMPTY
                    || values.computeIfAbsent(grid.cell(row, key), unused -> grid.cell(row, column))
                        == grid.cell(row, column));
  }

  Grid wide() {
    requireNumbers();
    sortOtherColumns();
    List<Column> header = new ArrayList<>();
    header.add(new Column(grid.name(columns.feature()), Role.NAME));
    ofFeatures.forEach(column -> header.add(new Column(grid.name(column), Role.ANNOTATION)));
    int from = header.size();
    for (int row = 0; row < grid.height(); row++) {
      if (from + sampleOf[row] == header.size()) {
        header.add(new Column(grid.text(row, columns.sample()), Role.NUMERIC));
      }
    }
    Grid wide = new Grid(new Grid.Header(grid.header().line(), header, 0, Optional.empty()), cells);
    long[] line = new long[header.size()];
    for (int column : ofSamples) {
      Arrays.fill(line, Cells.EMPTY);
      line[0] = cells.of(grid.name(column), grid.header().line());
      table
          .rows()
          .filter(row -> grid.cell(row, column) != Cells.EMPTY)
          .forEach(row -> line[from + sampleOf[row]] = grid.cell(row, column));
      add(wide, grid.header().line(), line);
      wide.annotateSamplesBy(wide.height() - 1);
    }
    for (int[] rows : rowsByFeature()) {
      Arrays.fill(line, Cells.EMPTY);
      line[0] = grid.cell(rows[0], columns.feature());
      for (int i = 0; i < ofFeatures.size(); i++) {
        line[1 + i] = grid.cell(rows[0], ofFeatures.get(i));
      }
      IntStream.of(rows)
          .boxed()
          .collect(
              Collectors.groupingBy(row -> sampleOf[row], LinkedHashMap::new, Collectors.toList()))
          .forEach((sample, same) -> line[from + sample] = value(same));
      add(wide, grid.line(rows[0]), line);
    }
    requireClassesOfSamples();
    return wide;
  }

  private void add(Grid wide, long line, long[] row) {
    if (!table.limits().take(wide.addRow(wide.height(), line, row))) {
      throw diagnostics.refusal(table.limits().heapExceeded());
    }
  }

  private int[][] rowsByFeature() {
    int[] counts = new int[IntStream.of(featureOf).max().orElseThrow() + 1];
    IntStream.of(featureOf).forEach(feature -> counts[feature]++);
    int[][] rows = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int row = featureOf.length - 1; row >= 0; row--) {
      rows[featureOf[row]][--counts[featureOf[row]]] = row;
    }
    return rows;
  }

  private IntStream otherColumns() {
    return table
        .columns()
        .filter(
            column ->
                column != columns.sample()
                    && column != columns.feature()
                    && column != columns.value()
                    && grid.role(column) != Role.IGNORED
                    && !grid.name(column).isEmpty()
                    && !grid.isEmpty(column));
  }

  private void sortOtherColumns() {
    List<String> unused = new ArrayList<>();
    for (int column : otherColumns().toArray()) {
      boolean ofSample = dependsOn(grid, column, columns.sample());
      if (ofSample
          && (table.holdsLabels(grid.name(column))
              || table.isKept(grid.name(column))
              || !dependsOn(grid, column, columns.feature()))) {
        ofSamples.add(column);
      } else if (dependsOn(grid, column, columns.feature())) {
        ofFeatures.add(column);
      } else {
        unused.add(grid.name(column));
      }
    }
    table.noteLeftOut("other columns", unused);
  }

  private void requireClassesOfSamples() {
    for (int column :
        otherColumns()
            .filter(column -> !ofSamples.contains(column) && !ofFeatures.contains(column))
            .toArray()) {
      String name = grid.name(column);
      if (table.isAsked(ReadOptions.CLASS, name)
          || (Headings.classRank(name) > 0
              && table.sheet().isEmpty()
              && !LabelColumns.hasOutcome(table.options())
              && !table.options().has(ReadOptions.CLASS))) {
        throw diagnostics.refusal(
            Diagnostics.quote(name),
            " has more than one value for the same ",
            Diagnostics.quote(grid.name(columns.sample())),
            ", so it cannot hold the classes. Correct it, or name the column that tells the samples apart with ",
            option(ReadOptions.SAMPLE_COLUMN),
            ".");
      }
    }
  }

  /** A word among the numbers is refused here, where its line is still known. */
  private void requireNumbers() {
    int column = columns.value();
    Set<Long> numeric = new HashSet<>();
    table
        .rows()
        .filter(row -> Double.isFinite(grid.number(row, column)))
        .forEach(row -> numeric.add(grid.cell(row, columns.feature())));
    for (int row = 0; row < grid.height(); row++) {
      String feature = grid.text(row, columns.feature());
      String word =
          grid.isWord(row, column) && !cells.isMissing(grid.cell(row, column))
              ? grid.text(row, column)
              : "";
      if (!word.isEmpty()
          && numeric.contains(grid.cell(row, columns.feature()))
          && !table.isKept(feature)
          && !table.options().has(ReadOptions.IGNORE)
          && !table.options().has(ReadOptions.DROP_SAMPLES)) {
        throw diagnostics.refusalAt(
            grid.line(row),
            Diagnostics.quote(word),
            " in ",
            diagnostics.column(column),
            " ",
            NonNumericCells.objection(word, cells.notation())
                .orElse(Message.of("is no number. ", NonNumericCells.advice(word))));
      }
    }
  }

  /** The one value of a sample and a feature, from the rows that they share. */
  private long value(List<Integer> rows) {
    long first = grid.cell(rows.get(0), columns.value());
    if (rows.size() == 1) {
      return first;
    } else if (replicates.isEmpty()) {
      throw diagnostics.refusalAt(
          grid.line(rows.get(1)),
          "the sample ",
          Diagnostics.quote(grid.text(rows.get(1), columns.sample())),
          " has a second value of ",
          Diagnostics.quote(grid.text(rows.get(1), columns.feature())),
          ", after that on ",
          diagnostics.line(grid.line(rows.get(0))),
          ". If these are replicates, join them with ",
          option(ReadOptions.REPLICATES, "mean"),
          " or ",
          option(ReadOptions.REPLICATES, "median"),
          ". Else remove one, or name the column that tells them apart with ",
          option(ReadOptions.SAMPLE_COLUMN),
          " or ",
          option(ReadOptions.FEATURE_COLUMN),
          ".");
    }
    long[] all = rows.stream().mapToLong(row -> grid.cell(row, columns.value())).toArray();
    for (long cell : all) {
      if (cells.isWord(cell) && !cells.isMissing(cell)) {
        if (Arrays.stream(all).allMatch(other -> other == cell || cells.isMissing(other))) {
          return cell;
        }
        throw diagnostics.refusalAt(
            grid.line(rows.get(0)),
            "the replicates of this row differ, and ",
            Diagnostics.quote(cells.text(cell)),
            " among them is no number. ",
            NonNumericCells.advice(cells.text(cell)));
      }
    }
    double[] known =
        Arrays.stream(all)
            .mapToDouble(cells::measurement)
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    double joined =
        known.length == 0
            ? Double.NaN
            : mean(
                replicates.equals("mean")
                    ? known
                    : Arrays.copyOfRange(known, (known.length - 1) / 2, known.length / 2 + 1));
    if (Double.isFinite(joined)) {
      return Cells.of(joined);
    }
    return Double.isNaN(joined)
        ? Cells.EMPTY
        : cells.of(joined < 0 ? "-Inf" : "Inf", grid.line(rows.get(0)));
  }

  /** The mean of the measured values, so that one well that failed does not hide the others. */
  private static double mean(double[] values) {
    return Arrays.stream(values)
        .filter(Double::isFinite)
        .average()
        .orElse(Arrays.stream(values).sum());
  }
}
