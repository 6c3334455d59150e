package org.discern.importing.conventions;

import org.discern.api.table.Column.Role;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;

/** QIIME 2's metadata, whose header may be followed by comments and a line of column types. */
final class Qiime {
  private Qiime() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    int directive =
        table
            .rows()
            .takeWhile(row -> table.firstCell(row).startsWith("#"))
            .filter(row -> table.firstCell(row).startsWith("#q2:"))
            .findFirst()
            .orElse(GridEditor.NONE);
    if (directive == GridEditor.NONE || !table.recognise("QIIME 2", Rows.SAMPLES)) {
      return;
    }
    table
        .columns()
        .filter(column -> grid.text(directive, column).equalsIgnoreCase("categorical"))
        .forEach(column -> grid.setRole(column, Role.NOMINAL));
    table.dropRows(
        "comments and directives", grid.first(), row -> table.firstCell(row).startsWith("#"));
  }
}
