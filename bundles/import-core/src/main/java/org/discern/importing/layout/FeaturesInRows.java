package org.discern.importing.layout;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.Grid;
import org.discern.importing.grid.ParsedFile;
import org.discern.importing.grid.SampleAttribute;
import org.discern.importing.grid.SparseCells;
import org.discern.importing.names.Headings;
import org.discern.importing.names.NameLookup;
import org.discern.importing.values.Cells;
import org.discern.importing.values.MissingValues;

/** A grid whose rows are variables. Each column is a sample, or says something about the rows. */
public final class FeaturesInRows extends Layout {
  /** A column is text about the rows if it has so many times more words than numbers. */
  private static final int WORDS_PER_NUMBER = 10;

  private final List<String> variables;
  private final int[] sampleColumns;
  private final List<Integer> annotationColumns = new ArrayList<>();
  private final Set<String> ignored;

  public FeaturesInRows(Grid grid, ReadOptions options, Diagnostics diagnostics) {
    super(grid, diagnostics);
    requireColumnNames();
    int nameColumn = nameColumn(grid, options, diagnostics);
    variables = grid.column(nameColumn);
    Supplier<List<String>> all =
        () -> Stream.concat(grid.names().stream(), variables.stream()).toList();
    ignored = NameLookup.listed(options, ReadOptions.IGNORE, "column or row", all, diagnostics);
    Set<String> kept =
        NameLookup.listed(options, ReadOptions.KEEP, "column or row", all, diagnostics);
    int classRow =
        options
            .get(ReadOptions.CLASS)
            .map(name -> NameLookup.indexOf(name, variables))
            .orElseGet(
                () ->
                    IntStream.range(0, variables.size())
                        .filter(
                            row ->
                                grid.rowHasText(row) && Headings.classRank(variables.get(row)) > 0)
                        .findFirst()
                        .orElse(-1));
    List<Integer> samples = new ArrayList<>();
    for (int column = 0; column < grid.width(); column++) {
      String name = grid.name(column);
      Role role = grid.role(column);
      if (column == nameColumn
          || name.isEmpty()
          || role == Role.IGNORED
          || ignored.contains(name)) {
        continue;
      }
      boolean hasClass =
          classRow >= 0
              && grid.cell(classRow, column) != Cells.EMPTY
              && !grid.text(classRow, column).equalsIgnoreCase(variables.get(classRow));
      boolean annotates =
          role == Role.UNKNOWN
              ? !kept.contains(name) && (hasClass ? Headings.describes(name) : annotates(column))
              : role == Role.ANNOTATION || role == Role.NAME;
      (annotates ? annotationColumns : samples).add(column);
    }
    if (samples.isEmpty()) {
      throw diagnostics.refusal(
          "no column holds the values of a sample. Check the header, and ",
          option(ReadOptions.FEATURES_IN),
          " if it was given.");
    }
    sampleColumns = samples.stream().mapToInt(Integer::intValue).toArray();
    diagnostics.assume(
        "feature names",
        grid.name(nameColumn).isEmpty() ? diagnostics.column(nameColumn) : grid.name(nameColumn));
    if (!annotationColumns.isEmpty()) {
      diagnostics.assume(
          "feature annotations",
          Diagnostics.some(annotationColumns.stream().map(grid::name).toList()));
    }
  }

  /** By its name, or by having words in the rows where others have numbers. */
  private boolean annotates(int column) {
    if (Headings.describesFeatures(grid.name(column))) {
      return true;
    }
    int words = 0;
    int numbers = 0;
    for (int row = 0;
        row < grid.height()
            && grid.columnHasText(column)
            && numbers <= grid.height() / WORDS_PER_NUMBER;
        row++) {
      long cell = grid.cell(row, column);
      numbers += Cells.isNumber(cell) ? 1 : 0;
      words += !Cells.isNumber(cell) && grid.cells().isWord(cell) && grid.rowHasNumber(row) ? 1 : 0;
    }
    return words > WORDS_PER_NUMBER * numbers;
  }

  @Override
  public String kind() {
    return "row";
  }

  @Override
  public List<String> variables() {
    return variables;
  }

  @Override
  public int samples() {
    return sampleColumns.length;
  }

  @Override
  public long cell(int variable, int sample) {
    return grid.cell(variable, sampleColumns[sample]);
  }

  @Override
  public SparseCells sparseCells(int variable) {
    SparseCells byColumn = grid.sparseRow(variable);
    SparseCells bySample = new SparseCells(byColumn.count());
    for (int j = 0; j < byColumn.count(); j++) {
      int sample = Arrays.binarySearch(sampleColumns, byColumn.place(j));
      if (sample >= 0) {
        bySample.add(sample, byColumn.cell(j));
      }
    }
    return bySample;
  }

  @Override
  public Role role(int variable) {
    if (ignored.contains(variables.get(variable))) {
      return Role.IGNORED;
    }
    if (annotatesSamples(variable)) {
      return Role.ANNOTATION;
    }
    return grid.header().rows().isPresent() ? Role.NUMERIC : Role.UNKNOWN;
  }

  @Override
  boolean annotatesSamples(int variable) {
    return grid.annotatesSamples(variable);
  }

  @Override
  boolean mayHaveText(int variable) {
    return grid.rowHasText(variable);
  }

  @Override
  public Map<String, String> annotations(int variable) {
    Map<String, String> annotations = new HashMap<>();
    for (int column : annotationColumns) {
      String text = grid.text(variable, column);
      if (!text.isEmpty()
          && !MissingValues.isUsual(text)
          && !text.equals(variables.get(variable))) {
        annotations.putIfAbsent(grid.name(column), text);
      }
    }
    return annotations;
  }

  @Override
  public String describe(int variable) {
    return "the row " + Diagnostics.quote(variables.get(variable));
  }

  @Override
  public long line(int variable, int sample) {
    return grid.line(variable);
  }

  @Override
  public String column(int variable, int sample) {
    return describeColumn(sampleColumns[sample]);
  }

  @Override
  public void release(int variable) {
    grid.releaseRow(variable);
  }

  @Override
  public Optional<List<String>> sampleNames() {
    return Optional.of(Arrays.stream(sampleColumns).mapToObj(grid::name).toList());
  }

  @Override
  public String place(int sample) {
    return diagnostics.column(sampleColumns[sample]);
  }

  @Override
  public boolean namesSamples(int variable) {
    return false;
  }

  /** Those of a format's annotations of the samples that are of columns still in use. */
  public List<SampleAttribute> annotationsOfSamples(ParsedFile content) {
    int[] stated =
        IntStream.range(0, grid.width())
            .filter(column -> grid.role(column) == Role.NUMERIC)
            .toArray();
    if (stated.length <= samples()) {
      return content.annotationsOf(samples());
    }
    return content.annotationsOf(stated.length).stream()
        .map(
            all ->
                all.withValues(
                    Arrays.stream(sampleColumns)
                        .mapToObj(column -> all.values().get(Arrays.binarySearch(stated, column)))
                        .toList()))
        .toList();
  }
}
