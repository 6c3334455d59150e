package org.discern.importing.conventions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.ReadOptions;
import org.discern.importing.grid.Grid;
import org.discern.importing.values.Cells;

/**
 * Genotypes as GenomeStudio, Affymetrix and VCF tools write them. A failed call is no genotype: as
 * a category of its own it would tell samples apart by the quality of their DNA.
 */
final class GenotypeCalls {

  private static final Pattern CALL = Pattern.compile("[ACGTBDI][/|:_ ]?[ACGTBDI]|\\d[/|]\\d");
  private static final Pattern NO_CALL =
      Pattern.compile("(?i)no.?call|undetermined|nc|0 ?0|([-.?N])[/|:_ ]?\\1|---|[-.]");
  private static final Pattern FAILED_DOSAGE = Pattern.compile("(?i)no.?call|nc|--");
  private static final Pattern SNP = Pattern.compile("(rs|AX-|SNP_A-)\\d+.*");
  private static final Set<Double> DOSAGES = Set.of(0.0, 1.0, 2.0);
  private static final int LONGEST = 12;

  private GenotypeCalls() {}

  static void apply(GridEditor table) {
    applyToLetters(table);
    applyToDosages(table);
  }

  private static void applyToLetters(GridEditor table) {
    Grid grid = table.grid();
    Cells cells = grid.cells();
    Set<Long> calls =
        cells.wordsMatching(word -> word.length() <= 3 && CALL.matcher(word).matches());
    long homozygous =
        calls.stream().map(cells::text).filter(call -> call.endsWith(call.substring(0, 1))).count();
    if (homozygous == 0 || homozygous == calls.size()) {
      return;
    }
    Set<Long> failed =
        cells.wordsMatching(word -> word.length() <= LONGEST && NO_CALL.matcher(word).matches());
    // 00 has been read as a number.
    Set<Long> failedOrZero = new HashSet<>(failed);
    failedOrZero.add(Cells.of(0));
    int[] columns =
        table
            .columns()
            .filter(
                column ->
                    !table.holdsLabels(grid.name(column))
                        && !table.isAsked(ReadOptions.NOMINAL, grid.name(column))
                        && holdsCalls(table, column, calls, failed))
            .toArray();
    if (columns.length == 1) {
      // One column alone may be of states, where NC is North Carolina.
      failedOrZero.removeIf(cell -> cells.text(cell).equalsIgnoreCase("NC"));
    }
    // Where features are in rows, a row of classes or ages may stand among the genotypes.
    BitSet callRows = new BitSet();
    for (int row = 0; row < grid.height(); row++) {
      boolean called = false;
      boolean other = false;
      for (int column : columns) {
        long cell = grid.cell(row, column);
        called |= calls.contains(cell);
        other |= !called && !failedOrZero.contains(cell) && !cells.isMissing(cell);
      }
      callRows.set(row, (called || !other) && !table.holdsLabels(table.firstCell(row)));
    }
    markFailed(
        table,
        columns,
        (row, column) -> callRows.get(row) && failedOrZero.contains(grid.cell(row, column)));
  }

  /** Whether a column has calls or only failed ones, and next to nothing else. */
  private static boolean holdsCalls(
      GridEditor table, int column, Set<Long> calls, Set<Long> failed) {
    Grid grid = table.grid();
    if (!grid.columnHasText(column)) {
      return false;
    }
    int called = 0;
    int uncalled = 0;
    int other = 0;
    for (int row = 0; row < grid.height(); row++) {
      long cell = grid.cell(row, column);
      if (calls.contains(cell)) {
        called++;
      } else if (failed.contains(cell)) {
        uncalled++;
      } else if (cell != Cells.of(0)
          && !grid.cells().isMissing(cell)
          && !table.holdsLabels(table.firstCell(row))) {
        other++;
      }
    }
    return called > 0 ? 5 * other <= called + uncalled : uncalled == grid.height();
  }

  /** Genotypes as 0, 1 and 2, with a word for a failed call, or -1 in Affymetrix's calls file. */
  private static void applyToDosages(GridEditor table) {
    Grid grid = table.grid();
    Cells cells = grid.cells();
    Set<Long> failed =
        cells.wordsMatching(
            word -> word.length() <= LONGEST && FAILED_DOSAGE.matcher(word).matches());
    if (grid.name(grid.first()).equals("probeset_id")) {
      failed.add(Cells.of(-1));
    }
    if (failed.isEmpty()
        || Stream.concat(grid.names().stream(), grid.column(grid.first()).stream())
            .noneMatch(SNP.asMatchPredicate())) {
      return;
    }
    int[] rows = table.rows().filter(row -> !table.holdsLabels(table.firstCell(row))).toArray();
    int[] columns =
        table
            .columns()
            .filter(
                column ->
                    !table.holdsLabels(grid.name(column))
                        && !table.isAsked(ReadOptions.NOMINAL, grid.name(column)))
            .filter(
                column ->
                    IntStream.of(rows)
                        .mapToLong(row -> grid.cell(row, column))
                        .allMatch(
                            cell ->
                                failed.contains(cell)
                                    || DOSAGES.contains(cells.number(cell))
                                    || cells.isMissing(cell)))
            .toArray();
    markFailed(
        table,
        columns,
        (row, column) ->
            failed.contains(grid.cell(row, column)) && Arrays.binarySearch(rows, row) >= 0);
  }

  private static void markFailed(GridEditor table, int[] columns, GridEditor.CellTest isFailed) {
    if (table
        .rows()
        .anyMatch(row -> IntStream.of(columns).anyMatch(column -> isFailed.test(row, column)))) {
      table.recognise("genotype calls");
      table.markMissing(IntStream.of(columns), isFailed);
    }
  }
}
