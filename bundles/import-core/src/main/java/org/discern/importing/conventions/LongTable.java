package org.discern.importing.conventions;

import static org.discern.api.Message.option;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;

/** A table with a row for each sample and feature: tidy data, or an instrument's export. */
final class LongTable {
  /**
   * What instruments say of a run. It may repeat as classes do, and is wanted only if it is named.
   */
  private static final String TECHNICAL =
      "index plateid wellid qcwarning sampleqc assayqc assaywarning sampletype assaytype normalization panellotnr panelversion block"
          + " well wellposition omit task content reporter quencher fluor ampstatus";

  private LongTable() {}

  static void apply(GridEditor table) {
    LongColumns.of(table).ifPresent(columns -> pivot(table, columns));
  }

  private static void pivot(GridEditor table, LongColumns columns) {
    Grid grid = table.grid();
    boolean instrument =
        table.followsConventions() && (Olink.apply(table, columns) || Qpcr.apply(table, columns));
    if (instrument) {
      IntStream.of(table.columns(TECHNICAL))
          .filter(column -> !table.holdsLabels(grid.name(column)))
          .forEach(column -> grid.setRole(column, Role.IGNORED));
    } else {
      table.recognise("long table");
    }
    table.dropRows(
        "rows with no sample or feature",
        columns.sample(),
        row ->
            grid.text(row, columns.sample()).isEmpty()
                || grid.text(row, columns.feature()).isEmpty());
    if (IntStream.of(table.columns(LongColumns.PROTEIN_VALUES))
        .anyMatch(column -> column == columns.value())) {
      table.markMissing(
          IntStream.of(columns.value()),
          (row, column) -> grid.text(row, column).equals("Filtered"));
      Set<List<Long>> seen = new HashSet<>();
      BitSet repeats = new BitSet();
      table
          .rows()
          .filter(
              row ->
                  !seen.add(
                      List.of(
                          grid.cell(row, columns.sample()),
                          grid.cell(row, columns.feature()),
                          grid.cell(row, columns.value()))))
          .forEach(repeats::set);
      grid.removeRows(repeats);
    }
    table
        .diagnostics()
        .assume(
            "long table",
            "samples in %s, features in %s, values in %s"
                .formatted(
                    grid.name(columns.sample()),
                    grid.name(columns.feature()),
                    grid.name(columns.value())));
    table.replace(new Pivot(table, columns).wide());
    if (!table.orient(Rows.FEATURES) || table.options().has(ReadOptions.FEATURES_IN)) {
      throw table
          .diagnostics()
          .refusal(
              "a long table has its features in one column. Leave out ",
              option(ReadOptions.FEATURES_IN),
              ".");
    }
  }
}
