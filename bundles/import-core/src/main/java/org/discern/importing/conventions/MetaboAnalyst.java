package org.discern.importing.conventions;

import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;
import org.discern.importing.layout.Layout;
import org.discern.importing.names.Headings;

/**
 * MetaboAnalyst's table with samples in columns. Its first heading says "Sample" of the header and
 * not of the column below it, and its second line holds the classes under any name.
 */
final class MetaboAnalyst {
  private MetaboAnalyst() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    int from = grid.first() + 1;
    if (grid.height() > 1
        && table.impliedRows().isEmpty()
        && Headings.namesSamples(grid.name(grid.first()))
        && !table.firstCell(0).isEmpty()
        && Layout.repeatsWords(
            grid.cells(), grid.width() - from, column -> grid.cell(0, from + column))
        && grid.rowHasNumber(grid.height() - 1)
        && table
            .columns()
            .skip(1)
            .noneMatch(
                column ->
                    grid.isWord(grid.height() - 1, column) || table.holdsLabels(grid.name(column)))
        && table.rows().skip(1).noneMatch(row -> table.holdsLabels(table.firstCell(row)))
        && table.recognise("MetaboAnalyst", Rows.FEATURES)) {
      grid.annotateSamplesBy(0);
      table.suggestClass(table.firstCell(0));
    }
  }
}
