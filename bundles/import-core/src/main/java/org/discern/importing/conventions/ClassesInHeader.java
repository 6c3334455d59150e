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
import org.discern.importing.names.LabelColumns;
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

  private final GridEditor table;
  private final Grid grid;
  private final String heading;
  private final int levels;
  private final int[] samples;
  private final int nameRow;

  private ClassesInHeader(GridEditor table) {
    this.table = table;
    grid = table.grid();
    heading = grid.name(grid.first());
    levels = countLevels();
    samples =
        table
            .columns()
            .filter(
                column ->
                    column > grid.first()
                        && !grid.name(column).isEmpty()
                        && !Headings.describesFeatures(grid.name(column))
                        && !(grid.rowHasNumber(levels) && grid.isWord(levels, column)))
            .toArray();
    nameRow =
        IntStream.range(0, levels).filter(this::namesSamples).findFirst().orElse(GridEditor.NONE);
  }

  static void apply(GridEditor table) {
    if (table.impliedRows().isEmpty() && table.grid().height() >= 2) {
      new ClassesInHeader(table).edit();
    }
  }

  private void edit() {
    boolean indexLine = levels > 0 && isIndexLine(levels - 1);
    List<String> classes = headings();
    boolean holdsClasses = holdsClasses(classes);
    if (holdsClasses && nameRow != GridEditor.NONE && namesFeatures(nameRow)) {
      // The header only groups the features, and the true one follows.
      table.recognise("two header lines");
      takeHeadings(nameRow);
      if (indexLine) {
        takeHeadings(levels - 2);
      }
      return;
    }
    boolean pandas =
        indexLine
            && (holdsClasses
                || (levels > 1 && Headings.namesFeatures(table.firstCell(levels - 1))));
    if (!(holdsClasses || pandas)
        || !table.recognise(
            pandas ? "pandas MultiIndex" : hasClades() ? "LEfSe" : "classes in the header",
            Rows.FEATURES)) {
      return;
    }
    IntStream.range(0, levels).forEach(grid::annotateSamplesBy);
    if (indexLine) {
      takeHeadings(levels - 1);
    } else if (!Headings.namesFeatures(heading)) {
      table.rename(grid.first(), "");
    }
    if (holdsClasses) {
      lowerHeader(classes);
    }
  }

  /**
   * The header must repeat and the first column must not. With no line of names, more signs are
   * needed.
   */
  private boolean holdsClasses(List<String> classes) {
    int distinct = new HashSet<>(classes).size();
    if (distinct == samples.length
        || 5L * new HashSet<>(grid.column(grid.first())).size() < 4L * grid.height()) {
      return false;
    } else if (nameRow != GridEditor.NONE) {
      return true;
    } else if (distinct < 2 || 2 * distinct > samples.length || table.sheet().isPresent()) {
      return false;
    }
    return table.holdsLabels(heading)
        || ((hasClades() || (levels == 0 && !table.options().has(ReadOptions.UNLABELLED)))
            && !mayHaveClassesElsewhere());
  }

  private boolean mayHaveClassesElsewhere() {
    return table.options().has(ReadOptions.CLASS)
        || LabelColumns.hasOutcome(table.options())
        || Headings.identifies(heading, false)
        || table.rows().anyMatch(row -> table.holdsLabels(table.firstCell(row)))
        || table
            .columns()
            .skip(1)
            .anyMatch(
                column ->
                    table.holdsLabels(grid.name(column))
                        || (grid.isWord(levels, column)
                            && !Headings.describesFeatures(grid.name(column))));
  }

  /** LEfSe writes a clade as Bacteria|Firmicutes. */
  private boolean hasClades() {
    return table.rows().anyMatch(row -> table.firstCell(row).contains("|"));
  }

  /**
   * Whether a line of names is that of features: it has the class, or the samples are elsewhere.
   */
  private boolean namesFeatures(int row) {
    List<String> names = grid.row(row);
    return names.stream()
            .anyMatch(
                name ->
                    table.holdsLabels(name) || table.isAsked(ReadOptions.EXPECTED_FEATURES, name))
        || table.isAsked(ReadOptions.FEATURES_IN, "columns")
        || table
            .sheet()
            .filter(sheet -> sheet.share(grid.column(grid.first())) > sheet.share(names))
            .isPresent();
  }

  /** Moves a row's cells to the header, which keeps its own where they are empty. */
  private void takeHeadings(int row) {
    table
        .columns()
        .filter(column -> !grid.text(row, column).isEmpty())
        .forEach(column -> table.rename(column, grid.text(row, column)));
    table.dropHeaderRow(row);
  }

  /**
   * The number of lines before the first feature. Those of subjects or batches may hold numbers.
   */
  private int countLevels() {
    int most = Math.min(MOST_LEVELS, grid.height() - 1);
    int count = 0;
    for (int row = 0; row < most; row++) {
      String name = table.firstCell(row);
      if (Headings.identifies(name, false)
          || table.holdsLabels(name)
          || Headings.key(name).equals("subclass")) {
        count = row + 1;
      }
    }
    for (int row = count; row <= most; row++) {
      if (grid.rowHasNumber(row)) {
        return row;
      }
    }
    return count;
  }

  /** pandas ends the levels with a line that holds only the names of the index. */
  private boolean isIndexLine(int row) {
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
  private boolean namesSamples(int row) {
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

  private List<String> headings() {
    boolean mayBeNumbered = table.holdsLabels(heading) || nameRow != GridEditor.NONE;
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
  private void lowerHeader(List<String> classes) {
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
