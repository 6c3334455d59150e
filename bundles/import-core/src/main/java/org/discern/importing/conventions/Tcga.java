package org.discern.importing.conventions;

import java.util.Set;
import java.util.regex.Pattern;
import org.discern.importing.grid.Grid;

/** The clinical tables of TCGA, as the GDC and cBioPortal give them, with codes in brackets. */
final class Tcga {
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)\\[(not (available|applicable|evaluated|reported|requested)|unknown|discrepancy|pending|completed)]|'--");

  private Tcga() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    // A "biotab" has a second line of headings, and a third with the numbers of its data elements.
    int elements = table.rowStarting(2, cell -> cell.startsWith("CDE_ID:"));
    if (elements != GridEditor.NONE) {
      table.recognise("TCGA");
      table.dropRows("further header lines", grid.first(), row -> row <= elements);
    }
    Set<Long> codes =
        grid.cells()
            .wordsMatching(
                word ->
                    (word.charAt(0) == '[' || word.charAt(0) == '\'')
                        && CODE.matcher(word).matches());
    if (table.columns("caseid casesubmitterid projectid").length >= 2) {
      codes.addAll(
          grid.cells()
              .wordsMatching(word -> word.equals("--") || word.equalsIgnoreCase("not reported")));
    }
    if (!codes.isEmpty()) {
      table.recognise("TCGA");
      table.markMissing(
          table.columns().filter(grid::columnHasText),
          (row, column) -> codes.contains(grid.cell(row, column)));
    }
  }
}
