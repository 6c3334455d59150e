package org.discern.importing.layout;

import static org.discern.api.Message.option;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.Grid;
import org.discern.importing.grid.SampleAttribute;
import org.discern.importing.grid.SparseCells;
import org.discern.importing.names.Headings;
import org.discern.importing.names.NameLookup;
import org.discern.importing.values.Cells;

/**
 * A grid seen as samples and variables, whichever way it lies. A variable has a cell for each
 * sample, and may turn out to be a feature, the class or an identifier.
 */
public abstract sealed class Layout permits SamplesInRows, FeaturesInRows {
  public final Grid grid;
  public final Diagnostics diagnostics;

  Layout(Grid grid, Diagnostics diagnostics) {
    this.grid = grid;
    this.diagnostics = diagnostics;
  }

  /** "column" or "row": what a variable is. */
  public abstract String kind();

  public abstract List<String> variables();

  public abstract int samples();

  public abstract long cell(int variable, int sample);

  /**
   * A variable's cells that are not zero, by sample. Asked once for each, and only of a sparse
   * grid.
   */
  public abstract SparseCells sparseCells(int variable);

  public abstract Role role(int variable);

  /** False if a variable has only numbers and empty cells. */
  abstract boolean mayHaveText(int variable);

  /** What the file says about a variable, such as a gene's symbol. */
  public abstract Map<String, String> annotations(int variable);

  /** A variable as messages name it. */
  public abstract String describe(int variable);

  public abstract long line(int variable, int sample);

  /** The column of a cell, as messages name it. */
  public abstract String column(int variable, int sample);

  /** Says that neither this variable nor any before it will be read again. */
  public abstract void release(int variable);

  /** The name of each sample; empty if the file gives none. */
  public abstract Optional<List<String>> sampleNames();

  /** What a sample is called that has no name. */
  public abstract String place(int sample);

  /** Whether a variable is known to be no feature, though it may hold the classes. */
  abstract boolean annotatesSamples(int variable);

  /** Whether a variable names the samples. */
  public abstract boolean namesSamples(int variable);

  public final SampleAttribute attribute(int variable) {
    List<String> values =
        IntStream.range(0, samples())
            .mapToObj(sample -> grid.cells().text(cell(variable, sample)))
            .toList();
    return new SampleAttribute(
        variables().get(variable),
        describe(variable),
        values,
        role(variable) == Role.NOMINAL,
        variable);
  }

  final boolean repeatsWords(int variable) {
    return role(variable) == Role.NOMINAL
        || ((role(variable) == Role.UNKNOWN || annotatesSamples(variable))
            && mayHaveText(variable)
            && repeatsWords(grid.cells(), samples(), sample -> cell(variable, sample)));
  }

  /** Whether cells hold no numbers, and two or more words that occur twice on average. */
  public static boolean repeatsWords(Cells cells, int size, IntToLongFunction cellAt) {
    Set<Long> words = new HashSet<>();
    for (int i = 0; i < size; i++) {
      long cell = cellAt.applyAsLong(i);
      if (cells.isWord(cell)) {
        words.add(cell);
      } else if (!Double.isNaN(cells.number(cell))) {
        return false;
      }
    }
    return words.size() >= 2 && 2 * words.size() <= size;
  }

  final String describeColumn(int column) {
    return diagnostics.column(column)
        + (grid.name(column).isEmpty() ? "" : " (" + Diagnostics.quote(grid.name(column)) + ")");
  }

  /** An empty column needs no name: it comes from a delimiter at the end of each line. */
  final void requireColumnNames() {
    for (int column = 0; column < grid.width(); column++) {
      if (column != grid.first()
          && grid.role(column) != Role.IGNORED
          && grid.name(column).isEmpty()
          && !grid.isEmpty(column)) {
        throw diagnostics.refusalAt(
            grid.header().line(),
            diagnostics.column(column),
            " has values but no name. Name it. If the header is another line, give ",
            option(ReadOptions.HEADER_LINE),
            ".");
      }
    }
  }

  /**
   * The column that names the rows: the one asked for or known, else the first, unless that has
   * numbers and another is headed like "gene".
   */
  public static int nameColumn(Grid grid, ReadOptions options, Diagnostics diagnostics) {
    Optional<String> asked = options.get(ReadOptions.NAMES);
    if (asked.isPresent()) {
      int column = NameLookup.indexOf(asked.get(), grid.names());
      if (column < 0) {
        throw NameLookup.unknown(
            ReadOptions.NAMES, "column", asked.get(), grid.names(), diagnostics);
      }
      return column;
    }
    for (int column = 0; column < grid.width(); column++) {
      if (grid.role(column) == Role.NAME) {
        return column;
      }
    }
    int first = grid.first();
    boolean doubtful =
        grid.role(first) == Role.UNKNOWN
            && !Headings.namesFeatures(grid.name(first))
            && (Headings.identifies(grid.name(first), true)
                ? grid.countsRows(first)
                : holdsMeasurements(grid, first));
    return IntStream.range(first + 1, doubtful ? grid.width() : 0)
        .filter(
            column ->
                grid.columnHasText(column)
                    && Headings.namesFeatures(grid.name(column))
                    && !grid.column(column).contains(""))
        .findFirst()
        .orElse(first);
  }

  /** Numbers that are names are whole, and all differ. */
  private static boolean holdsMeasurements(Grid grid, int column) {
    double[] numbers =
        IntStream.range(0, grid.height())
            .mapToDouble(row -> grid.cells().number(grid.cell(row, column)))
            .filter(Double::isFinite)
            .toArray();
    return 2L * numbers.length >= grid.height()
        && Arrays.stream(numbers).filter(number -> number % 1 == 0).distinct().count()
            < numbers.length;
  }
}
