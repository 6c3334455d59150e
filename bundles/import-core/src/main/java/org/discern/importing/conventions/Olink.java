package org.discern.importing.conventions;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.discern.importing.grid.Grid;

/** Olink's long NPX export, which lists control samples and control assays with the rest. */
final class Olink {
  private static final Pattern CONTROL_ASSAY =
      Pattern.compile(
          "(?i)(inc|ext|amp|det)[ _]ctrl.*|(incubation|extension|amplification|detection) control.*");
  private static final Pattern CONTROL_SAMPLE =
      Pattern.compile("(?i)(sample|plate|negative)_control|control_sample.*|(neg|plate)_ctrl.*");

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
