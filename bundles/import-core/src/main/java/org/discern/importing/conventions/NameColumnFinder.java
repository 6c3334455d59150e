package org.discern.importing.conventions;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;

/** Names in one of the next columns, after one that cannot name the rows, such as a class. */
final class NameColumnFinder {
  private static final int COLUMNS_TO_TRY = 3;

  /** With fewer values than this, it is no surprise if they all differ. */
  private static final int ENOUGH_TO_DIFFER = 6;

  private NameColumnFinder() {}

  static void apply(GridEditor table) {
    if (table.options().has(ReadOptions.NAMES) || hasNames(table)) {
      return;
    }
    OptionalInt named =
        table
            .columns()
            .skip(1)
            .limit(COLUMNS_TO_TRY)
            .filter(column -> holdsNames(table, column))
            .findFirst();
    if (named.isPresent() && !hasRival(table, named.getAsInt())) {
      table.recognise("names in " + table.diagnostics().column(named.getAsInt()));
      table.nameRowsBy(named.getAsInt());
    }
  }

  /** Whether the first column can name the rows, or another is known to. */
  private static boolean hasNames(GridEditor table) {
    Grid grid = table.grid();
    int first = grid.first();
    return Headings.identifies(grid.name(first), true)
        || Headings.namesFeatures(grid.name(first))
        || table.nameColumn() != first
        || grid.role(first) == Role.NAME
        || (mostlyDiffer(grid, first) && !table.hasFractions(first));
  }

  /** Where samples are in rows, a heading such as "sample" is found wherever it stands. */
  private static boolean hasRival(GridEditor table, int named) {
    Grid grid = table.grid();
    boolean gene = Headings.namesFeatures(grid.name(named));
    for (int column : table.columns().toArray()) {
      String heading = grid.name(column);
      if ((Headings.namesSamples(heading) && grid.isWord(0, column))
          || (!gene && column != named && Headings.identifies(heading, false))) {
        return true;
      }
    }
    return false;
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
    return (Headings.namesFeatures(heading) || Headings.identifies(heading, false))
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
