package org.discern.importing.conventions;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;

/**
 * The counts that nSolver exports, with a code class for each probe. Housekeeping genes stay:
 * unlike the controls, they are transcripts of the sample.
 */
final class NanoString {
  private static final String CODE_CLASS = "codeclass classname probeclass class";
  private static final String PROBE_FACTS =
      "accession annotation nsprobeid analytetype speciesname targetsequence positiveflag samplesabovethreshold avgcount mincount maxcount cv stddev comments";
  private static final Pattern CONTROL =
      Pattern.compile(
          "(?i)(positive|negative|spikein|ligation|binding|purification|protein_neg)\\d*");

  /** The lines on each lane that a raw export has above the probes are some twenty. */
  private static final int MOST_LANE_ROWS = 60;

  private NanoString() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    int lateHeader =
        table.rowStarting(MOST_LANE_ROWS, cell -> Headings.key(cell).equals("codeclass"));
    int codeClass = lateHeader == GridEditor.NONE ? table.column(CODE_CLASS) : grid.first();
    if (codeClass == GridEditor.NONE
        || grid.column(codeClass).stream()
            .noneMatch(name -> name.regionMatches(true, 0, "Endogenous", 0, "Endogenous".length()))
        || (table.key(codeClass).equals("class") && table.column("accession") == GridEditor.NONE)
        || !table.recognise("NanoString", Rows.FEATURES)) {
      return;
    }
    if (lateHeader != GridEditor.NONE) {
      table
          .columns()
          .filter(column -> !grid.text(lateHeader, column).isEmpty())
          .forEach(column -> table.rename(column, grid.text(lateHeader, column)));
      table.dropRows("lines on the lanes", codeClass, row -> row <= lateHeader);
    }
    int names = table.column("name probename genename gene");
    if (names != GridEditor.NONE) {
      table.nameRowsBy(names);
    }
    table.setAside(
        "facts on the probes",
        IntStream.concat(
            IntStream.of(codeClass).filter(column -> column != table.nameColumn()),
            IntStream.of(table.columns(PROBE_FACTS))),
        Role.ANNOTATION);
    table.dropRows(
        "control probes",
        table.nameColumn(),
        row -> CONTROL.matcher(grid.text(row, codeClass)).matches());
  }
}
