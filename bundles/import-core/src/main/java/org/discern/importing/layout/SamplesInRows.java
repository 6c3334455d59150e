package org.discern.importing.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.Grid;
import org.discern.importing.grid.SparseCells;
import org.discern.importing.names.Headings;
import org.discern.importing.names.LabelColumns;
import org.discern.importing.names.NameLookup;
import org.discern.importing.samplesheet.SampleSheet;

/** A grid whose rows are samples, so that each column is a variable. */
public final class SamplesInRows extends Layout {
  private static final int NONE = -1;

  /** With fewer values than this, it is no surprise if they all differ. */
  private static final int ENOUGH_TO_DIFFER = 6;

  /** With fewer values than this, it is no surprise if they rise. */
  private static final int ENOUGH_TO_RISE = 20;

  private static final int LEADING_COLUMNS = 5;

  private final List<String> variables;
  private final int nameColumn;
  private List<SparseCells> sparseColumns = List.of();

  public SamplesInRows(
      Grid grid, Optional<SampleSheet> sheet, ReadOptions options, Diagnostics diagnostics) {
    super(grid, diagnostics);
    variables = grid.names();
    requireColumnNames();
    if (options.has(ReadOptions.NAMES)) {
      nameColumn = nameColumn(grid, options, diagnostics);
    } else if (grid.width() == 1 && grid.role(0) == Role.NAME) {
      nameColumn = 0;
    } else {
      int guess = guessNames(options);
      nameColumn = sheet.map(names -> joiningColumn(guess, names)).orElse(guess);
      if (guess != NONE && guess != nameColumn) {
        grid.setRole(guess, Role.ANNOTATION);
      }
    }
    diagnostics.assume(
        "sample names",
        nameColumn == NONE
            ? "none, so samples are called by their lines"
            : grid.name(nameColumn).isEmpty()
                ? diagnostics.column(nameColumn)
                : grid.name(nameColumn));
  }

  private int guessNames(ReadOptions options) {
    Set<String> others =
        new HashSet<>(
            NameLookup.listed(options, ReadOptions.KEEP, "column", () -> variables, diagnostics));
    others.addAll(options.list(ReadOptions.EXPECTED_FEATURES));
    others.addAll(
        NameLookup.listed(options, ReadOptions.NOMINAL, "column", () -> variables, diagnostics));
    Stream.concat(
            options.get(ReadOptions.CLASS).stream(),
            LabelColumns.names(options, LabelColumns.OF_MODEL).stream())
        .map(name -> NameLookup.indexOf(name, variables))
        .filter(column -> column >= 0)
        .forEach(column -> others.add(grid.name(column)));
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

  /** The guess, unless the sample sheet lacks its names and has another column's. */
  private int joiningColumn(int guess, SampleSheet sheet) {
    double share = guess == NONE ? 0 : sheet.share(grid.column(guess));
    // Numbers may meet the sheet's row numbers by chance, so names that do as well are preferred.
    if (share > 0 && (grid.isWord(0, guess) || Headings.identifies(grid.name(guess), false))) {
      return guess;
    }
    return possibleNameColumns(grid)
        .filter(
            column -> column != guess && sheet.share(grid.column(column)) >= Math.max(share, 0.5))
        .findFirst()
        .orElse(guess);
  }

  /** The columns that are headed like identifiers, and those with words among the first few. */
  static IntStream possibleNameColumns(Grid grid) {
    return IntStream.range(grid.first(), grid.width())
        .filter(
            column ->
                Headings.identifies(grid.name(column), false)
                    || (column < grid.first() + LEADING_COLUMNS && grid.isWord(0, column)));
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
      diagnostics.warn(
          "The rising whole numbers in %s were taken for the names of the samples. If they are a feature, give --keep."
              .formatted(describeColumn(column)));
    } else if (rows >= ENOUGH_TO_DIFFER) {
      diagnostics.warn(
          "The whole numbers in %s were read as a feature. If they name the samples, give --names."
              .formatted(describeColumn(column)));
    }
    return rising;
  }

  @Override
  public String kind() {
    return "column";
  }

  @Override
  public List<String> variables() {
    return variables;
  }

  @Override
  public int samples() {
    return grid.height();
  }

  @Override
  public long cell(int variable, int sample) {
    return grid.cell(sample, variable);
  }

  @Override
  public SparseCells sparseCells(int variable) {
    if (sparseColumns.isEmpty()) {
      sparseColumns = grid.sparseColumns();
    }
    return sparseColumns.set(variable, new SparseCells(0));
  }

  @Override
  public Role role(int variable) {
    return variables.get(variable).isEmpty() ? Role.IGNORED : grid.role(variable);
  }

  @Override
  boolean annotatesSamples(int variable) {
    return false;
  }

  @Override
  boolean mayHaveText(int variable) {
    return grid.columnHasText(variable);
  }

  @Override
  public Map<String, String> annotations(int variable) {
    return Map.of();
  }

  @Override
  public String describe(int variable) {
    return describeColumn(variable);
  }

  @Override
  public long line(int variable, int sample) {
    return grid.line(sample);
  }

  @Override
  public String column(int variable, int sample) {
    return describeColumn(variable);
  }

  @Override
  public void release(int variable) {
    grid.releaseColumn(variable);
  }

  @Override
  public Optional<List<String>> sampleNames() {
    return nameColumn == NONE ? Optional.empty() : Optional.of(grid.column(nameColumn));
  }

  @Override
  public String place(int sample) {
    return diagnostics.line(grid.line(sample));
  }

  @Override
  public boolean namesSamples(int variable) {
    return variable == nameColumn;
  }
}
