package org.discern.importing.conventions;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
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
    int sampleType = table.column("sampletype");
    int assayType = table.column("assaytype");
    table.dropRows(
        "control samples",
        columns.sample(),
        row ->
            CONTROL_SAMPLE.matcher(grid.text(row, columns.sample())).matches()
                || (sampleType != GridEditor.NONE
                    && (CONTROL_SAMPLE.matcher(grid.text(row, sampleType)).matches()
                        || grid.text(row, sampleType).equals("CONTROL"))));
    table.dropRows(
        "control assays",
        columns.feature(),
        row ->
            CONTROL_ASSAY.matcher(grid.text(row, columns.feature())).matches()
                || (assayType != GridEditor.NONE
                    && CONTROL_ASSAY.matcher(grid.text(row, assayType)).matches()));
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
}
