package org.discern.importing.conventions;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;

/** Olink's NPX exports, which list control samples and control assays with the rest. */
final class Olink {
  private static final Pattern CONTROL_ASSAY =
      Pattern.compile(
          "(?i)(inc|ext|amp|det)[ _]ctrl.*|(incubation|extension|amplification|detection) control.*");
  private static final Pattern CONTROL_SAMPLE =
      Pattern.compile("(?i)(sample|plate|negative)_control|control_sample.*|(neg|plate)_ctrl.*");

  private static final Pattern ABOUT_ASSAYS =
      Pattern.compile(
          "assay|uniprot(id)?|olinkid|units?|(max|plate|assay)?lod|[lu]loq|missing(data)?freq|normalization|assaywarning|adjfactor");
  private static final int LINES_ABOVE = 5;

  private Olink() {}

  /** Returns whether the table is Olink's. */
  static boolean apply(GridEditor table, LongColumns columns) {
    if (table.columns("npx olinkid assay").length < 2) {
      return false;
    }
    table.recognise("Olink");
    Grid grid = table.grid();

    drop(table, "control samples", CONTROL_SAMPLE, columns.sample(), table.column("sampletype"));
    drop(table, "control assays", CONTROL_ASSAY, columns.feature(), table.column("assaytype"));
    int id = table.column("olinkid");
    if (id != GridEditor.NONE) {
      // A protein that is on several panels has an OlinkID on each.
      Map<String, Set<String>> ids = new HashMap<>();
      table
          .rows()
          .forEach(
              row ->
                  ids.computeIfAbsent(grid.text(row, columns.feature()), assay -> new HashSet<>())
                      .add(grid.text(row, id)));
      table
          .rows()
          .filter(row -> ids.getOrDefault(grid.text(row, columns.feature()), Set.of()).size() > 1)
          .forEach(
              row ->
                  grid.setText(
                      row,
                      columns.feature(),
                      grid.text(row, columns.feature()) + "_" + grid.text(row, id)));
    }
    return true;
  }

  /** The wide export has lines on the assays above and below the samples. */
  static void applyToWide(GridEditor table) {
    Grid grid = table.grid();
    int ids = table.rowStarting(LINES_ABOVE, cell -> Headings.key(cell).equals("olinkid"));
    if (ids == GridEditor.NONE || !table.recognise("Olink", Rows.SAMPLES)) {
      return;
    }
    // A line of panels may stand above that of the assays.
    if (Headings.key(table.firstCell(0)).equals("assay")) {
      table.columns().forEach(column -> table.rename(column, grid.text(0, column)));
    }
    List<String> assays = grid.names();
    table
        .columns()
        .filter(
            column ->
                grid.text(ids, column).startsWith("OID")
                    && Collections.frequency(assays, assays.get(column)) > 1)
        .forEach(column -> table.rename(column, assays.get(column) + "_" + grid.text(ids, column)));
    table.nameRowsBy(grid.first());
    table.dropRows(
        "lines on the assays",
        grid.first(),
        row -> ABOUT_ASSAYS.matcher(Headings.key(table.firstCell(row))).matches());
    drop(table, "control samples", CONTROL_SAMPLE, grid.first(), GridEditor.NONE);
  }

  /** Older exports tell a control by its name alone, and newer ones by a column of types. */
  private static void drop(GridEditor table, String what, Pattern control, int names, int types) {
    Predicate<String> isControl = control.asMatchPredicate();
    table.dropRows(
        what,
        names,
        row ->
            isControl.test(table.grid().text(row, names))
                || isControl.test(table.textIfAny(row, types))
                || table.textIfAny(row, types).equals("CONTROL"));
  }
}
