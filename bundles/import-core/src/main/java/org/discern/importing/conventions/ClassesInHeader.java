package org.discern.importing.conventions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;
import org.discern.importing.values.Cells;
import org.discern.importing.values.Decimal;

/**
 * A header that holds the classes of the columns, with the samples' names in a later line or
 * nowhere. LEfSe's input is so, and a pandas table with several levels of columns. The lines before
 * the first feature all become annotations of the samples.
 */
final class ClassesInHeader {
  private static final int MOST_LEVELS = 6;

  /** R and pandas make a repeated heading unique: case, case.1, case.2. */
  private static final Pattern NUMBERED = Pattern.compile("(.+)\\.\\d+");

  private ClassesInHeader() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    if (table.impliedRows().isPresent() || grid.height() < 2) {
      return;
    }
    int levels = levels(table);
    // pandas ends the levels with a line that holds only the names of the index.
    boolean indexLine = levels > 0 && isIndexLine(table, levels - 1);
    int body = levels;
    int[] samples =
        table
            .columns()
            .filter(
                column ->
                    column > grid.first()
                        && !grid.name(column).isEmpty()
                        && !Headings.describesFeatures(grid.name(column))
                        && !(grid.rowHasNumber(body) && grid.isWord(body, column)))
            .toArray();
    int nameRow =
        IntStream.range(0, levels)
            .filter(row -> namesSamples(table, row, samples))
            .findFirst()
            .orElse(GridEditor.NONE);
    String heading = grid.name(grid.first());
    boolean labelled = table.holdsLabels(heading);
    List<String> classes = headings(grid, samples, labelled || nameRow != GridEditor.NONE);
    int distinct = new HashSet<>(classes).size();
    boolean clades = table.rows().anyMatch(row -> table.firstCell(row).contains("|"));
    boolean holdsClasses =
        distinct < samples.length
            && (nameRow != GridEditor.NONE
                || (distinct >= 2
                    && 2 * distinct <= samples.length
                    && table.sheet().isEmpty()
                    && (labelled
                        || (!Headings.namesSamples(heading)
                            && !Headings.identifies(heading, false)
                            && (levels == 0 || clades)
                            && !table.options().has(ReadOptions.CLASS)
                            && table
                                .rows()
                                .noneMatch(row -> table.holdsLabels(table.firstCell(row)))
                            && classes.stream().noneMatch(table::holdsLabels)))))
            && 5L * new HashSet<>(grid.column(grid.first())).size() >= 4L * grid.height();
    if (!(holdsClasses
            || (indexLine && levels > 1 && Headings.namesFeatures(table.firstCell(levels - 1))))
        || !table.recognise(
            indexLine ? "pandas MultiIndex" : clades ? "LEfSe" : "classes in the header",
            Rows.FEATURES)) {
      return;
    }
    IntStream.range(0, levels).forEach(grid::annotateSamplesBy);
    if (indexLine) {
      table
          .columns()
          .filter(column -> !grid.text(levels - 1, column).isEmpty())
          .forEach(column -> table.rename(column, grid.text(levels - 1, column)));
      table.dropHeaderRow(levels - 1);
    }
    if (holdsClasses) {
      lowerHeader(table, heading, samples, classes, nameRow);
      if (!indexLine && !Headings.namesFeatures(heading)) {
        table.rename(grid.first(), "");
      }
    }
  }

  /**
   * The number of lines before the first feature. Those of subjects or batches may hold numbers.
   */
  private static int levels(GridEditor table) {
    Grid grid = table.grid();
    int most = Math.min(MOST_LEVELS, grid.height() - 1);
    int levels = 0;
    for (int row = 0; row < most; row++) {
      String name = table.firstCell(row);
      if (Headings.identifies(name, false)
          || table.holdsLabels(name)
          || Headings.key(name).equals("subclass")) {
        levels = row + 1;
      }
    }
    for (int row = levels; row <= most; row++) {
      if (grid.rowHasNumber(row)) {
        return row;
      }
    }
    return levels;
  }

  private static boolean isIndexLine(GridEditor table, int row) {
    Grid grid = table.grid();
    return !table.firstCell(row).isEmpty()
        && table
            .columns()
            .noneMatch(
                column ->
                    column > grid.first()
                        && !grid.name(column).isEmpty()
                        && !grid.text(row, column).isEmpty());
  }

  /** A line that is headed like "subject", or has another word for each sample. */
  private static boolean namesSamples(GridEditor table, int row, int[] samples) {
    Grid grid = table.grid();
    String name = table.firstCell(row);
    return !table.holdsLabels(name)
        && IntStream.of(samples).noneMatch(column -> grid.text(row, column).isEmpty())
        && ((Headings.identifies(name, false) && !Headings.namesFeatures(name))
            || (IntStream.of(samples).allMatch(column -> grid.isWord(row, column))
                && IntStream.of(samples)
                        .mapToLong(column -> grid.cell(row, column))
                        .distinct()
                        .count()
                    == samples.length));
  }

  private static List<String> headings(Grid grid, int[] samples, boolean mayBeNumbered) {
    List<String> headings = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int column : samples) {
      String name = grid.name(column);
      if (mayBeNumbered && Double.isNaN(Decimal.parse(name))) {
        Matcher numbered = NUMBERED.matcher(name);
        name = numbered.matches() && seen.contains(numbered.group(1)) ? numbered.group(1) : name;
        seen.add(name);
      }
      headings.add(name);
    }
    return headings;
  }

  /** Makes the header a row, and the row of names the header. */
  private static void lowerHeader(
      GridEditor table, String heading, int[] samples, List<String> classes, int nameRow) {
    Grid grid = table.grid();
    String name = heading;
    if (heading.isEmpty() || Headings.namesFeatures(heading)) {
      name =
          table.rows().anyMatch(row -> Headings.classRank(table.firstCell(row)) > 0)
              ? "header"
              : "class";
    }
    long line = grid.header().line();
    long[] row = new long[grid.width()];
    Arrays.fill(row, Cells.EMPTY);
    row[grid.first()] = grid.cells().of(name, line);
    for (int i = 0; i < samples.length; i++) {
      row[samples[i]] = grid.cells().of(classes.get(i), line);
      table.rename(
          samples[i],
          nameRow == GridEditor.NONE
              ? table.diagnostics().column(samples[i])
              : grid.text(nameRow, samples[i]));
    }
    grid.addRow(0, line, row);
    grid.annotateSamplesBy(0);
    table.suggestClass(name);
    if (nameRow != GridEditor.NONE) {
      table.dropHeaderRow(nameRow + 1);
    }
  }
}
