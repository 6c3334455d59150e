package org.discern.importing.conventions;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;

/**
 * The row numbers that R and pandas write before a table. Each time that it is read and written
 * again, they gain a column: {@code X}, {@code X.1}, {@code ...1}, {@code Unnamed: 0.1}. In a table
 * that is sorted by class they would be a perfect feature.
 */
final class RowIndex {
  private static final String TOOL = "row index of R or pandas";
  private static final Pattern HEADING =
      Pattern.compile("|X(\\.\\d+)?|\\.\\.\\.\\d+|Unnamed[:.][ .]0(\\.\\d+)*|level_0|index");

  private static final Pattern MOVED =
      Pattern.compile("(X(\\.\\d+)?|\\.\\.\\.1|Unnamed[:.][ .]0(\\.\\d+)*)([._][xy])?");
  private static final int ENOUGH_TO_NUMBER = 6;

  /** An index of a filtered table has gaps, but far smaller ones than gene numbers have. */
  private static final int WIDEST_MEAN_GAP = 20;

  private RowIndex() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    int first = grid.first();
    if (grid.height() < 3 || grid.role(first) != Role.UNKNOWN) {
      return;
    }
    if (HEADING.matcher(grid.name(first)).matches()) {
      applyToLeading(table);
    }
    int[] amid =
        table
            .columns()
            .skip(1)
            .filter(
                column -> grid.role(column) == Role.UNKNOWN && isIndexAmidFeatures(table, column))
            .toArray();
    if (amid.length > 0) {
      table.recognise(TOOL);
      table.setAside("row numbers", IntStream.of(amid), Role.IGNORED);
    }
  }

  /** Joining two tables moves their indices. There an X must number all the rows, in any order. */
  private static boolean isIndexAmidFeatures(GridEditor table, int column) {
    Grid grid = table.grid();
    String name = grid.name(column);
    if (!(name.startsWith("Unnamed")
            || name.equals("X")
            || name.startsWith("X.")
            || name.startsWith("..."))
        || !MOVED.matcher(name).matches()
        || table.isKept(name)
        || table.holdsLabels(name)) {
      return false;
    }
    double[] numbers = table.rows().mapToDouble(row -> grid.number(row, column)).sorted().toArray();
    return name.startsWith("X")
        ? numbers.length >= ENOUGH_TO_NUMBER
            && numbers[0] <= 1
            && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i)
        : Arrays.stream(numbers).allMatch(number -> number >= 0 && number % 1 == 0);
  }

  private static void applyToLeading(GridEditor table) {
    Grid grid = table.grid();
    int first = grid.first();
    // The names of the rows may stand first, with the old indices after them.
    int end = first + 1;
    while (end < grid.width() && isIndex(table, end)) {
      end++;
    }
    boolean numbered = isIndex(table, first);
    if (grid.name(first).equals("X") && !numbered) {
      return;
    }
    if (numbered
        && end < grid.width()
        && !table.options().has(ReadOptions.NAMES)
        && namesRowsBetter(table, end)) {
      table.recognise(TOOL);
      table.setAside("row numbers", IntStream.range(first, end), Role.IGNORED);
      grid.startAt(end);
    } else if (end > first + 1
        || (numbered
            && grid.name(first).length() > 0
            && !Headings.identifies(grid.name(first), true))) {
      table.recognise(TOOL);
      table.nameRowsBy(first);
      table.setAside("row numbers", IntStream.range(first + 1, end), Role.IGNORED);
    }
  }

  private static boolean isIndex(GridEditor table, int column) {
    Grid grid = table.grid();
    String name = grid.name(column);
    if (!HEADING.matcher(name).matches() || table.isKept(name) || table.holdsLabels(name)) {
      return false;
    }
    double[] numbers = table.rows().mapToDouble(row -> grid.number(row, column)).toArray();
    if (!Arrays.stream(numbers).allMatch(number -> number >= 0 && number % 1 == 0)) {
      return false;
    }
    if (!name.startsWith("X") && !name.equals("index")) {
      // Tables that were stacked repeat their indices.
      return true;
    }
    // X is also a coordinate and an index a measurement, so these need more signs.
    boolean rising =
        IntStream.range(1, numbers.length).allMatch(row -> numbers[row - 1] < numbers[row]);
    boolean distinct = Arrays.stream(numbers).distinct().count() == numbers.length;
    boolean afterIndex = column > grid.first() && !grid.isWord(0, grid.first());
    boolean beforeNames =
        column + 1 < grid.width()
            && (Headings.namesSamples(grid.name(column + 1))
                || Headings.namesFeatures(grid.name(column + 1))
                || grid.name(column + 1).equals("X"));
    return table.column("y x2") == GridEditor.NONE
        && (rising || (distinct && (afterIndex || beforeNames)));
  }

  /** Whether a column has the names that the first one's numbers only stand in for. */
  private static boolean namesRowsBetter(GridEditor table, int column) {
    Grid grid = table.grid();
    String heading = grid.name(column);
    List<String> names = grid.column(column);
    if (table.holdsLabels(heading)
        || table.isKept(heading)
        || Headings.describes(heading)
        || heading.isEmpty()
        || table
            .sheet()
            .filter(
                sheet ->
                    sheet.exactMatches(grid.column(grid.first())) > 0
                        && sheet.share(names) == 0
                        && sheet.share(grid.names()) == 0)
            .isPresent()) {
      return false;
    }
    boolean dense =
        table
            .rows()
            .allMatch(
                row -> grid.number(row, grid.first()) <= (double) WIDEST_MEAN_GAP * grid.height());
    if (Headings.namesFeatures(heading)) {

      return !table.hasFractions(column)
          && grid.isWord(0, column)
          && (dense || NameColumnFinder.allDiffer(grid, column));
    }
    return Headings.namesSamples(heading) || (dense && NameColumnFinder.allDiffer(grid, column));
  }
}
