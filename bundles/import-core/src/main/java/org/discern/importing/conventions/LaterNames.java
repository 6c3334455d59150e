package org.discern.importing.conventions;

import java.util.HashSet;
import java.util.stream.IntStream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;

/** Names in the second or third column, after one that cannot name the rows, such as a class. */
final class LaterNames {
  private static final int COLUMNS_TO_TRY = 3;

  /** With fewer values than this, it is no surprise if they all differ. */
  private static final int ENOUGH_TO_DIFFER = 6;

  private LaterNames() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    int first = grid.first();
    if (table.options().has(ReadOptions.NAMES)
        || Headings.identifies(grid.name(first), true)
        || Headings.namesFeatures(grid.name(first))
        || table.nameColumn() != first
        || grid.role(first) == Role.NAME
        || (mostlyDiffer(grid, first)
            && table.rows().noneMatch(row -> Math.abs(grid.number(row, first) % 1) > 0))) {
      return;
    }
    int named =
        IntStream.range(first + 1, Math.min(grid.width(), first + 1 + COLUMNS_TO_TRY))
            .filter(column -> holdsNames(table, column))
            .findFirst()
            .orElse(GridEditor.NONE);
    // Where samples are in rows, a heading such as "sample" is found wherever it stands.
    if (named != GridEditor.NONE
        && !Headings.namesSamples(grid.name(named))
        && (Headings.namesFeatures(grid.name(named))
            || table
                .columns()
                .noneMatch(
                    column -> column != named && Headings.identifies(grid.name(column), false)))
        && table
            .columns()
            .noneMatch(
                column -> Headings.namesSamples(grid.name(column)) && grid.isWord(0, column))) {
      table.recognise("names in " + table.diagnostics().column(named));
      table.nameRowsBy(named);
    }
  }

  private static boolean holdsNames(GridEditor table, int column) {
    Grid grid = table.grid();
    String heading = grid.name(column);
    if (grid.role(column) != Role.UNKNOWN
        || !grid.isWord(0, column)
        || table.holdsLabels(heading)
        || table.isKept(heading)
        || table.isAsked(ReadOptions.IGNORE, heading)
        || Headings.describes(heading)) {
      return false;
    }
    return Headings.namesFeatures(heading) || Headings.identifies(heading, false)
        ? mostlyDiffer(grid, column)
        : grid.height() >= ENOUGH_TO_DIFFER && allDiffer(grid, column);
  }

  private static boolean mostlyDiffer(Grid grid, int column) {
    return 5L * new HashSet<>(grid.column(column)).size() >= 4L * grid.height();
  }

  /** Whether a column has another word in each row. A word such as "5%" or "1,5" is no name. */
  static boolean allDiffer(Grid grid, int column) {
    return IntStream.range(0, grid.height())
            .allMatch(
                row ->
                    grid.isWord(row, column)
                        && grid.text(row, column).chars().anyMatch(Character::isLetter))
        && new HashSet<>(grid.column(column)).size() == grid.height();
  }
}
