package org.discern.importing.conventions;

import java.util.Locale;
import java.util.stream.IntStream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;

/**
 * A tool that numbers its features anew in each run. Another file's number 17 is another molecule,
 * so the features are named by what lasts: an accession, or else their mass and retention time.
 */
final class PerRunFeatureIds {
  private static final String NUMBERS = "proteingroup rowid alignmentid featureidx compoundnumber";

  /** These are such numbers only beside a mass. */
  private static final String PLAIN_NUMBERS = "id featureid no number index peak peakid";

  private static final String ACCESSIONS = "proteinid proteinids accession protein";
  private static final String MASSES = "rowmz averagemz mzmed mz";
  private static final String TIMES = "rowretentiontime averagertmin rtmed rt rtmin retentiontime";
  private static final String FACTS =
      "mzmin mzmax rtmin rtmax npeaks area height charge rowionmobility rowccs rownumberofdetectedpeaks correlationgroupid annotationnetworknumber neutralmmass";

  private PerRunFeatureIds() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    int mass = table.column(MASSES);
    int time = table.column(TIMES);
    boolean peaks = mass != GridEditor.NONE && time != GridEditor.NONE;
    int numbers = table.column(peaks ? NUMBERS + " " + PLAIN_NUMBERS : NUMBERS);
    if (numbers == GridEditor.NONE
        || table.options().has(ReadOptions.NAMES)
        || table.columns().anyMatch(column -> column != numbers && grid.role(column) == Role.NAME)
        || !table
            .rows()
            .allMatch(
                row ->
                    grid.annotatesSamples(row) || grid.text(row, numbers).matches("(FT)?\\d+"))) {
      return;
    }
    int accession = table.column(ACCESSIONS);
    // A table with samples in rows may have a "row ID" too.
    boolean certain =
        peaks
            || accession != GridEditor.NONE
            || table.columns().anyMatch(column -> table.key(column).matches(".+peak(area|height)"));
    if (!certain || !table.recognise("features numbered in each run", Rows.FEATURES)) {
      return;
    }
    if (accession != GridEditor.NONE) {
      table.nameRowsBy(accession);
      grid.setRole(numbers, Role.IGNORED);
      return;
    }
    // With nothing that lasts, the samples' names stand for the run.
    String run = Integer.toHexString(grid.names().hashCode());
    table.nameRowsBy(numbers);
    table
        .rows()
        .filter(row -> !grid.annotatesSamples(row))
        .forEach(
            row ->
                grid.setText(
                    row,
                    numbers,
                    peaks
                        ? String.format(
                            Locale.ROOT,
                            "mz%.4f_rt%.2f",
                            grid.number(row, mass),
                            grid.number(row, time))
                        : "run" + run + "_" + grid.text(row, numbers)));
    table.setAside(
        "facts on the peaks",
        IntStream.of(table.columns(MASSES + " " + TIMES + " " + FACTS)),
        Role.ANNOTATION);
  }
}
