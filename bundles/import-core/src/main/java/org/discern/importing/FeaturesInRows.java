package org.discern.importing;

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

/** A grid whose rows are variables. Each column is a sample, or says something about the rows. */
final class FeaturesInRows extends Layout {
  /** A column is text about the rows if it has so many times more words than numbers. */
  private static final int WORDS_PER_NUMBER = 10;

  private final List<String> variables;
  private final int[] sampleColumns;
  private final List<Integer> annotationColumns = new ArrayList<>();
  private final Set<String> ignored;

  FeaturesInRows(Grid grid, ReadOptions options, Findings findings) {
    super(grid, findings);
    requireColumnNames();
    int nameColumn = nameColumn(grid, options, findings);
    variables = grid.column(nameColumn);
    Supplier<List<String>> all =
        () -> Stream.concat(grid.names().stream(), variables.stream()).toList();
    ignored = Names.listed(options, ReadOptions.IGNORE, "column or row", all, findings);
    Set<String> kept = Names.listed(options, ReadOptions.KEEP, "column or row", all, findings);
    int classRow =
        options
            .get(ReadOptions.CLASS)
            .map(name -> Names.indexOf(name, variables))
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
      throw findings.refusal(
          "no column holds the values of a sample. Check the header, and --features-in if it was given.");
    }
    sampleColumns = samples.stream().mapToInt(Integer::intValue).toArray();
    findings.assume(
        "feature names",
        grid.name(nameColumn).isEmpty() ? findings.column(nameColumn) : grid.name(nameColumn));
    if (!annotationColumns.isEmpty()) {
      findings.assume(
          "feature annotations",
          Findings.some(annotationColumns.stream().map(grid::name).toList()));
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
  String kind() {
    return "row";
  }

  @Override
  List<String> variables() {
    return variables;
  }

  @Override
  int samples() {
    return sampleColumns.length;
  }

  @Override
  long cell(int variable, int sample) {
    return grid.cell(variable, sampleColumns[sample]);
  }

  @Override
  Role role(int variable) {
    if (ignored.contains(variables.get(variable))) {
      return Role.IGNORED;
    }
    return grid.header().rows().isPresent() ? Role.NUMERIC : Role.UNKNOWN;
  }

  @Override
  boolean mayHaveText(int variable) {
    return grid.rowHasText(variable);
  }

  @Override
  Map<String, String> annotations(int variable) {
    Map<String, String> annotations = new HashMap<>();
    for (int column : annotationColumns) {
      String text = grid.text(variable, column);
      if (!text.isEmpty() && !Missing.isUsual(text) && !text.equals(variables.get(variable))) {
        annotations.putIfAbsent(grid.name(column), text);
      }
    }
    return annotations;
  }

  @Override
  String describe(int variable) {
    return "the row " + Findings.quote(variables.get(variable));
  }

  @Override
  long line(int variable, int sample) {
    return grid.line(variable);
  }

  @Override
  String column(int variable, int sample) {
    return describeColumn(sampleColumns[sample]);
  }

  @Override
  void release(int variable) {
    grid.releaseRow(variable);
  }

  @Override
  Optional<List<String>> sampleNames() {
    return Optional.of(Arrays.stream(sampleColumns).mapToObj(grid::name).toList());
  }

  @Override
  String place(int sample) {
    return findings.column(sampleColumns[sample]);
  }

  @Override
  boolean namesSamples(int variable) {
    return false;
  }

  /** Those of a format's annotations of the samples that are of columns still in use. */
  List<Attribute> annotationsOfSamples(Content content) {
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
                new Attribute(
                    all.name(),
                    all.place(),
                    Arrays.stream(sampleColumns)
                        .mapToObj(column -> all.values().get(Arrays.binarySearch(stated, column)))
                        .toList(),
                    all.verbatim(),
                    all.variable()))
        .toList();
  }
}
