package org.discern.importing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;

/** A grid whose rows are samples, so that each column is a variable. */
final class SamplesInRows extends Layout {
  private static final int NONE = -1;

  /** With fewer values than this, it is no surprise if they all differ. */
  private static final int ENOUGH_TO_DIFFER = 6;

  /** With fewer values than this, it is no surprise if they rise. */
  private static final int ENOUGH_TO_RISE = 20;

  private final List<String> variables;
  private final int nameColumn;

  SamplesInRows(Grid grid, ReadOptions options, Findings findings) {
    super(grid, findings);
    variables = grid.names();
    requireColumnNames();
    nameColumn =
        options.has(ReadOptions.NAMES) ? nameColumn(grid, options, findings) : guessNames(options);
    findings.assume(
        "sample names",
        nameColumn == NONE
            ? "none, so samples are called by their lines"
            : grid.name(nameColumn).isEmpty()
                ? findings.column(nameColumn)
                : grid.name(nameColumn));
  }

  private int guessNames(ReadOptions options) {
    Set<String> others =
        new HashSet<>(Names.listed(options, ReadOptions.KEEP, "column", () -> variables, findings));
    others.addAll(options.list(ReadOptions.EXPECTED_FEATURES));
    others.addAll(Names.listed(options, ReadOptions.NOMINAL, "column", () -> variables, findings));
    options
        .get(ReadOptions.CLASS)
        .map(name -> Names.indexOf(name, variables))
        .filter(column -> column >= 0)
        .ifPresent(column -> others.add(grid.name(column)));
    int best = NONE;
    for (int column = grid.width() - 1; column >= grid.first(); column--) {
      String name = grid.name(column);
      if (grid.role(column) == Role.NAME) {
        return column;
      }
      if (Headings.identifies(name, column == grid.first())
          && !others.contains(name)
          && !grid.isEmpty(column)
          && (best == NONE || namesSample(column) || !namesSample(best))) {
        best = column;
      }
    }
    int first = grid.first();
    boolean open =
        (grid.role(first) == Role.UNKNOWN || grid.role(first) == Role.ANNOTATION)
            && !others.contains(grid.name(first))
            && Headings.classRank(grid.name(first)) == 0;
    return best == NONE && open && holdsNames(first, options.has(ReadOptions.LABELS))
        ? first
        : best;
  }

  private boolean namesSample(int column) {
    return Headings.key(grid.name(column)).startsWith("sample");
  }

  /** Words that mostly differ, or whole numbers that rise or that a sample sheet needs. */
  private boolean holdsNames(int column, boolean needed) {
    int rows = grid.height();
    int distinct = new HashSet<>(grid.column(column)).size();
    int words = 0;
    boolean whole = true;
    boolean rising = rows >= ENOUGH_TO_RISE;
    double last = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < rows; row++) {
      double number = grid.cells().number(grid.cell(row, column));
      words += grid.cells().isWord(grid.cell(row, column)) ? 1 : 0;
      whole &= number % 1 == 0;
      rising &= number > last;
      last = number;
    }
    if (words > 0) {
      return 2 * words > rows && 5L * distinct >= 4L * rows;
    }
    if (!whole || distinct < rows) {
      return false;
    }
    if (needed || grid.countsRows(column)) {
      return true;
    }
    if (rising) {
      findings.warn(
          "The rising whole numbers in %s were taken for the names of the samples. If they are a feature, give --keep."
              .formatted(describeColumn(column)));
    } else if (rows >= ENOUGH_TO_DIFFER) {
      findings.warn(
          "The whole numbers in %s were read as a feature. If they name the samples, give --names."
              .formatted(describeColumn(column)));
    }
    return rising;
  }

  @Override
  String kind() {
    return "column";
  }

  @Override
  List<String> variables() {
    return variables;
  }

  @Override
  int samples() {
    return grid.height();
  }

  @Override
  long cell(int variable, int sample) {
    return grid.cell(sample, variable);
  }

  @Override
  Role role(int variable) {
    return variables.get(variable).isEmpty() ? Role.IGNORED : grid.role(variable);
  }

  @Override
  boolean mayHaveText(int variable) {
    return grid.columnHasText(variable);
  }

  @Override
  Map<String, String> annotations(int variable) {
    return Map.of();
  }

  @Override
  String describe(int variable) {
    return describeColumn(variable);
  }

  @Override
  long line(int variable, int sample) {
    return grid.line(sample);
  }

  @Override
  String column(int variable, int sample) {
    return describeColumn(variable);
  }

  @Override
  void release(int variable) {
    grid.releaseColumn(variable);
  }

  @Override
  Optional<List<String>> sampleNames() {
    return nameColumn == NONE ? Optional.empty() : Optional.of(grid.column(nameColumn));
  }

  @Override
  String place(int sample) {
    return findings.line(grid.line(sample));
  }

  @Override
  boolean namesSamples(int variable) {
    return variable == nameColumn;
  }
}
