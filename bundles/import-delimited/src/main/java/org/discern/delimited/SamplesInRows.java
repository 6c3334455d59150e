package org.discern.delimited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.jspecify.annotations.Nullable;

/** Makes a table of a grid whose rows are samples. Used once, since it empties the grid. */
final class SamplesInRows {
  /** With fewer values than this, it is no surprise if they all differ. */
  private static final int ENOUGH_TO_DIFFER = 6;

  /** With fewer rows than this, a feature such as a dose may well count up by ones. */
  private static final int ENOUGH_TO_COUNT = 20;

  /** More categories than this, most of them seen once, are taken for free text. */
  private static final int MANY_CATEGORIES = 20;

  private final Header header;
  private final Roles roles;
  private final Grid grid;
  private final Findings findings;
  private final List<String> leftOut = new ArrayList<>();
  private final List<String> looselySpelled = new ArrayList<>();

  SamplesInRows(Header header, Roles roles, Grid grid, Findings findings) {
    this.header = header;
    this.roles = roles;
    this.grid = grid;
    this.findings = findings;
  }

  Table table() {
    requireColumnNames();
    findings.assume("samples", "in rows");
    ClassColumn classes = new ClassColumn(header, grid, findings);
    boolean unlabelled = roles.options().get(ReadOptions.UNLABELLED).isPresent();
    int classColumn =
        roles.classColumn() == Roles.NONE && !unlabelled
            ? classes.guess(roles)
            : roles.classColumn();
    int[] rows =
        unlabelled ? IntStream.range(0, grid.rows()).toArray() : classes.labelledRows(classColumn);
    int nameColumn = nameColumn(classColumn);
    rows = undropped(rows, nameColumn);
    Samples samples = samples(rows, nameColumn, classColumn);
    List<Feature> features = features(rows, nameColumn, classColumn);
    return new Table(samples, features, findings.origin());
  }

  /** An empty column needs no name: it comes from a delimiter at the end of each line. */
  private void requireColumnNames() {
    for (int column = 1; column < header.width(); column++) {
      if (header.name(column).isEmpty() && column != roles.classColumn()) {
        for (int row = 0; row < grid.rows(); row++) {
          if (!Double.isNaN(grid.value(row, column))) {
            throw findings.refusal(
                header.line(),
                "%s has values but no name. Name it, or remove any title above the header."
                    .formatted(header.describe(column)));
          }
        }
      }
    }
  }

  private int nameColumn(int classColumn) {
    if (!roles.identifiers().isEmpty()) {
      int column = roles.identifiers().get(0);
      findings.assume(
          "sample names", header.name(column).isEmpty() ? "column 1" : header.name(column));
      return column;
    }
    if (classColumn != 0 && firstColumnHoldsNames()) {
      findings.assume("sample names", header.name(0) + " (by its values)");
      return 0;
    }
    findings.assume("sample names", "none, so samples are called by their lines");
    return Roles.NONE;
  }

  /** Words that mostly differ, or the numbers of the rows. */
  private boolean firstColumnHoldsNames() {
    int rows = grid.rows();
    int distinct = new HashSet<>(grid.text(0)).size();
    int words = 0;
    boolean whole = true;
    for (int row = 0; row < rows; row++) {
      words += grid.word(row, 0) == null ? 0 : 1;
      whole &= grid.value(row, 0) % 1 == 0;
    }
    if (words > 0) {
      return 2 * words > rows && 5L * distinct >= 4L * rows;
    }
    if (countsRows(0)) {
      return true;
    }
    if (rows >= ENOUGH_TO_DIFFER && whole && distinct == rows) {
      findings.warn(
          ("The whole numbers in %s were read as a feature. If they name the samples, call the"
                  + " column \"sample\".")
              .formatted(header.describe(0)));
    }
    return false;
  }

  /** Where rows are sorted by class, their numbers would pass for a perfect feature. */
  private boolean countsRows(int column) {
    if (grid.rows() < ENOUGH_TO_COUNT || grid.hasWords(column)) {
      return false;
    }
    double first = grid.value(0, column);
    for (int row = 1; row < grid.rows(); row++) {
      if (grid.value(row, column) != first + row) {
        return false;
      }
    }
    return true;
  }

  private Samples samples(int[] rows, int nameColumn, int classColumn) {
    List<String> allNames = nameColumn == Roles.NONE ? List.of() : grid.text(nameColumn);
    List<String> allLabels =
        classColumn == Roles.NONE ? Collections.nCopies(grid.rows(), "") : grid.text(classColumn);
    List<String> names = new ArrayList<>();
    List<@Nullable String> labels = new ArrayList<>();
    for (int row : rows) {
      String name = allNames.isEmpty() ? "" : allNames.get(row);
      names.add(name.isEmpty() ? "line " + grid.line(row) : name);
      labels.add(Words.meansMissing(allLabels.get(row)) ? null : allLabels.get(row));
    }
    Samples samples = Samples.of(names, labels);
    for (var annotation : roles.annotations().entrySet()) {
      List<String> all = grid.text(annotation.getValue());
      samples =
          samples.withAnnotation(
              annotation.getKey(),
              Arrays.stream(rows)
                  .mapToObj(all::get)
                  .map(cell -> Words.meansMissing(cell) ? "" : cell)
                  .toList());
    }
    return samples;
  }

  private List<Feature> features(int[] rows, int nameColumn, int classColumn) {
    BitSet identifiers = new BitSet();
    for (int column : roles.identifiers()) {
      identifiers.set(column);
    }
    List<Feature> features = new ArrayList<>();
    double[] values = new double[rows.length];
    for (int column = 0; column < header.width(); column++) {
      if (column != nameColumn
          && column != classColumn
          && !roles.annotations().containsValue(column)
          && !header.name(column).isEmpty()) {
        grid.copy(column, rows, values);
        if (identifiers.get(column) || countsRows(column)) {
          leftOut.add(header.describe(column));
        } else if (grid.hasWords(column)) {
          withWords(column, rows, values).ifPresent(features::add);
        } else {
          features.add(Feature.numeric(header.name(column), values));
        }
      }
      grid.release(column);
    }
    report(features);
    return features;
  }

  private Optional<Feature> withWords(int column, int[] rows, double[] values) {
    List<@Nullable String> cells = new ArrayList<>(rows.length);
    int words = 0;
    int numbers = 0;
    int firstWord = -1;
    int firstNumber = -1;
    for (int i = 0; i < rows.length; i++) {
      String word = grid.word(rows[i], column);
      cells.add(word);
      if (word != null) {
        firstWord = words++ == 0 ? rows[i] : firstWord;
      } else if (!Double.isNaN(values[i])) {
        firstNumber = numbers++ == 0 ? rows[i] : firstNumber;
      }
    }
    if (words == 0) {
      return Optional.of(Feature.numeric(header.name(column), values));
    }
    if (numbers > 0) {
      String stray =
          words <= numbers
              ? Findings.quote(Objects.requireNonNull(grid.word(firstWord, column)))
                  + " is no number"
              : "there is a number among words";
      throw findings.refusal(
          grid.line(words <= numbers ? firstWord : firstNumber),
          ("%s in %s, where %d of %d values are numbers. Correct the cell, or leave it empty if the"
                  + " value is missing. If the column holds categories, put a letter in each.")
              .formatted(stray, header.describe(column), numbers, numbers + words));
    }
    Feature feature = Feature.nominal(header.name(column), cells);
    int categories = feature.categories().size();
    if ((categories == words && words >= ENOUGH_TO_DIFFER)
        || (categories > MANY_CATEGORIES && 2 * categories > words)) {
      leftOut.add(header.describe(column));
      return Optional.empty();
    }
    if (feature.categories().stream().map(Words::folded).distinct().count() < categories) {
      looselySpelled.add(header.describe(column));
    }
    return Optional.of(feature);
  }

  private void report(List<Feature> features) {
    if (features.isEmpty()) {
      throw findings.refusal(
          "there are no features beside the classes, names and free text. Add a column of plain"
              + " numbers or of categories for each feature.");
    }
    List<String> nominal = new ArrayList<>();
    for (Feature feature : features) {
      if (feature.nominal()) {
        nominal.add(feature.name());
      }
    }
    if (!nominal.isEmpty()) {
      findings.assume("nominal features", Findings.some(nominal));
    }
    if (!leftOut.isEmpty()) {
      findings.warn(
          "Identifiers and free text would tell any two samples apart, and were left out: %s."
              .formatted(Findings.some(leftOut)));
    }
    if (!looselySpelled.isEmpty()) {
      findings.warn(
          "Categories that differ only in their spelling were kept apart in %s."
              .formatted(Findings.some(looselySpelled)));
    }
  }

  private int[] undropped(int[] rows, int nameColumn) {
    List<String> dropped =
        roles.options().get(ReadOptions.DROP_SAMPLES).orElse("").lines().toList();
    List<String> names =
        samples(IntStream.range(0, grid.rows()).toArray(), nameColumn, Roles.NONE).names();
    for (String name : dropped) {
      if (!names.contains(name)) {
        List<String> near =
            names.stream().filter(other -> Roles.key(other).contains(Roles.key(name))).toList();
        throw findings.refusal(
            "no sample is named %s. Give --drop-samples names such as: %s."
                .formatted(Findings.quote(name), Findings.some(near.isEmpty() ? names : near)));
      }
    }
    return Arrays.stream(rows).filter(row -> !dropped.contains(names.get(row))).toArray();
  }
}
