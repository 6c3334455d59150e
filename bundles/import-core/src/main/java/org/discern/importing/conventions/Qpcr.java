package org.discern.importing.conventions;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.discern.importing.grid.Grid;

/** The results of a qPCR run, a row for each well, as QuantStudio and CFX export them. */
final class Qpcr {
  private static final Pattern CONTROL =
      Pattern.compile("(?i)(ntc|nrt|nac|standard|std|neg ctrl|pos ctrl)(-\\d+)?");

  private Qpcr() {}

  /** Returns whether the table is a qPCR run's. */
  static boolean apply(GridEditor table, LongColumns columns) {
    if (IntStream.of(table.columns(LongColumns.CYCLES))
        .noneMatch(column -> column == columns.value())) {
      return false;
    }
    table.recognise("qPCR");
    Grid grid = table.grid();
    int task = table.column("task content");
    int omit = table.column("omit");
    table.dropRows(
        "controls and standards",
        columns.sample(),
        row ->
            grid.text(row, columns.sample()).equalsIgnoreCase("NTC")
                || CONTROL.matcher(table.textIfAny(row, task)).matches());
    table.dropRows(
        "omitted wells",
        columns.sample(),
        row -> table.textIfAny(row, omit).equalsIgnoreCase("true"));
    // The signal never crossed the threshold, so its cycle is later than any that was measured.
    int[] undetermined =
        table
            .rows()
            .filter(
                row ->
                    grid.text(row, columns.value()).equalsIgnoreCase("Undetermined")
                        && grid.isWord(row, columns.value())
                        && !grid.cells().isMissing(grid.cell(row, columns.value())))
            .toArray();
    IntStream.of(undetermined).forEach(row -> grid.setText(row, columns.value(), "Inf"));
    if (undetermined.length > 0) {
      table.diagnostics().assume("Undetermined", "Inf");
    }
    return true;
  }
}
