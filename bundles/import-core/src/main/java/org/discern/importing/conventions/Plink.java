package org.discern.importing.conventions;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;

/** The .raw genotypes of PLINK 1.9 and 2, and PLINK's phenotype files as sample sheets. */
final class Plink {
  private static final String PEDIGREE = "fid sid pat mat sex";
  private static final String PHENOTYPE = "phenotype pheno1 pheno";
  private static final Set<Double> CASE_CONTROL = Set.of(-9.0, 0.0, 1.0, 2.0);

  private Plink() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    int individual = table.column("iid");
    int family = table.column("fid");
    // MAT, SEX and the like could be genes too, but not in the leading columns.
    int[] leading =
        IntStream.of(table.columns(PEDIGREE + " " + PHENOTYPE))
            .filter(column -> column <= grid.first() + 6)
            .toArray();
    if (individual == GridEditor.NONE
        || leading.length < 2
        || !table.recognise("PLINK", Rows.SAMPLES)) {
      return;
    }
    if (family != GridEditor.NONE
        && new HashSet<>(grid.column(individual)).size() < grid.height()) {
      table
          .rows()
          .forEach(
              row ->
                  grid.setText(
                      row, individual, grid.text(row, family) + "_" + grid.text(row, individual)));
    }
    table.nameRowsBy(individual);
    table.setAside("pedigree and phenotype", IntStream.of(leading), Role.ANNOTATION);
    IntStream.of(table.columns(PHENOTYPE + " sex")).forEach(column -> markUnknown(table, column));
    IntStream.of(table.columns(PHENOTYPE))
        .findFirst()
        .ifPresent(column -> table.suggestClass(grid.name(column)));
  }

  static void applyToSheet(GridEditor sheet) {
    int individual = sheet.column("iid");
    if (individual != GridEditor.NONE && sheet.column("fid " + PHENOTYPE) != GridEditor.NONE) {
      sheet.recognise("PLINK");
      sheet
          .columns()
          .filter(column -> column > individual)
          .forEach(column -> markUnknown(sheet, column));
    }
  }

  /**
   * -9 is always unknown. So is 0, where 1 and 2 stand for control and case, or male and female.
   */
  private static void markUnknown(GridEditor table, int column) {
    Grid grid = table.grid();
    Set<Double> values =
        table
            .rows()
            .mapToObj(row -> grid.number(row, column))
            .filter(value -> !value.isNaN())
            .collect(Collectors.toSet());
    boolean binary = values.contains(2.0) && CASE_CONTROL.containsAll(values);
    table.markMissing(
        IntStream.of(column),
        (row, same) -> grid.number(row, column) == -9 || (binary && grid.number(row, column) == 0));
  }
}
