package org.discern.importing.conventions;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;
import org.discern.importing.grid.Grid;
import org.discern.importing.grid.ParsedFile;
import org.discern.importing.layout.Layout;
import org.discern.importing.names.Headings;
import org.discern.importing.names.LabelColumns;
import org.discern.importing.samplesheet.SampleSheet;
import org.discern.importing.values.MissingValues;

/**
 * A grid while conventions work on it. It records each change for the user, and spares the rows and
 * columns that the user asked for. The grid always has a row.
 */
public final class GridEditor {
  static final int NONE = -1;

  private final ParsedFile file;
  private final Optional<SampleSheet> sheet;
  private final ReadOptions options;
  private final List<String> labelNames;
  private final Set<String> kept = new HashSet<>();
  private final Set<String> recognised = new HashSet<>();
  private final List<String> keys = new ArrayList<>();
  private Grid grid;
  private Optional<Rows> impliedRows = Optional.empty();
  private Optional<String> suggestedClass;

  public GridEditor(ParsedFile file, Grid grid, Optional<SampleSheet> sheet, ReadOptions options) {
    this.file = file;
    this.grid = grid;
    this.sheet = sheet;
    this.options = options;
    labelNames = LabelColumns.names(options);
    suggestedClass = file.suggestedClass();
    grid.names().forEach(name -> keys.add(Headings.key(name)));
    for (String option :
        List.of(ReadOptions.KEEP, ReadOptions.NOMINAL, ReadOptions.EXPECTED_FEATURES)) {
      for (String item : options.list(option)) {
        kept.add(plain(item));
        Stream.of(item.split(",", -1)).forEach(part -> kept.add(plain(part)));
      }
    }
  }

  private static String plain(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  public Grid grid() {
    return grid;
  }

  /** What the rows are, if a convention has said so. */
  public Optional<Rows> impliedRows() {
    return impliedRows;
  }

  /** The variable that holds the classes by the custom of the format or the tool. */
  public Optional<String> suggestedClass() {
    return suggestedClass;
  }

  ReadOptions options() {
    return options;
  }

  Optional<SampleSheet> sheet() {
    return sheet;
  }

  Diagnostics diagnostics() {
    return file.diagnostics();
  }

  Limits limits() {
    return file.limits();
  }

  boolean followsConventions() {
    return !options.has(ReadOptions.NO_CONVENTIONS);
  }

  /** A column's heading without case, blanks and punctuation, which R and others change. */
  String key(int column) {
    return keys.get(column);
  }

  /** The column with the first of these keys that the header has, or {@link #NONE}. */
  int column(String keysBetweenBlanks) {
    for (String key : keysBetweenBlanks.split(" ", -1)) {
      int column = keys.indexOf(key);
      if (column >= grid.first()) {
        return column;
      }
    }
    return NONE;
  }

  /** The columns that have any of these keys. */
  int[] columns(String keysBetweenBlanks) {
    Set<String> wanted = new HashSet<>(List.of(keysBetweenBlanks.split(" ", -1)));
    return columns().filter(column -> wanted.contains(key(column))).toArray();
  }

  IntStream columns() {
    return IntStream.range(grid.first(), grid.width());
  }

  IntStream rows() {
    return IntStream.range(0, grid.height());
  }

  String firstCell(int row) {
    return grid.text(row, grid.first());
  }

  /** The first among so many rows whose first cell passes a test, or {@link #NONE}. */
  int rowStarting(int among, Predicate<String> test) {
    return rows().limit(among).filter(row -> test.test(firstCell(row))).findFirst().orElse(NONE);
  }

  /** Whether a column has numbers that are not whole, as no column of names has. */
  boolean hasFractions(int column) {
    return rows().anyMatch(row -> Math.abs(grid.number(row, column) % 1) > 0);
  }

  /** The text in a column that the table may lack; then it is empty. */
  String textIfAny(int row, int column) {
    return column == NONE ? "" : grid.text(row, column);
  }

  int nameColumn() {
    return Layout.nameColumn(grid, options, diagnostics());
  }

  /** Whether the user wants a row or column of this name as data. */
  boolean isKept(String name) {
    return !kept.isEmpty() && kept.contains(plain(name));
  }

  /** Whether a row or column of this name is for the samples' labels, such as their classes. */
  boolean holdsLabels(String name) {
    return Headings.classRank(name) > 0 || labelNames.stream().anyMatch(name::equalsIgnoreCase);
  }

  boolean isAsked(String option, String name) {
    return options.list(option).stream().anyMatch(item -> item.strip().equalsIgnoreCase(name));
  }

  void recognise(String tool) {
    if (recognised.add(tool)) {
      diagnostics().append(Conventions.RECOGNISED, tool);
    }
  }

  /**
   * Recognises a tool whose rows are known. Returns false if the user or another tool said
   * otherwise.
   */
  boolean recognise(String tool, Rows rows) {
    if (!orient(rows)) {
      return false;
    }
    recognise(tool);
    return true;
  }

  /** Says what the rows are. Returns false if the user or a tool said otherwise. */
  boolean orient(Rows rows) {
    if (isAsked(ReadOptions.FEATURES_IN, rows == Rows.SAMPLES ? "rows" : "columns")
        || impliedRows.orElse(rows) != rows) {
      return false;
    }
    impliedRows = Optional.of(rows);
    return true;
  }

  void suggestClass(String name) {
    suggestedClass = Optional.of(name);
  }

  void rename(int column, String name) {
    grid.setName(column, name);
    keys.set(column, Headings.key(name));
  }

  /** Makes this the one column that names the rows. */
  void nameRowsBy(int column) {
    columns()
        .filter(other -> grid.role(other) == Role.NAME)
        .forEach(other -> grid.setRole(other, Role.ANNOTATION));
    grid.setRole(column, Role.NAME);
  }

  /** Puts another grid in this one's place. */
  void replace(Grid other) {
    grid = other;
    keys.clear();
    grid.names().forEach(name -> keys.add(Headings.key(name)));
    impliedRows = Optional.empty();
  }

  /**
   * Takes columns for neither features nor samples. An annotation may still be the class or batch.
   */
  void setAside(String what, IntStream columns, Role role) {
    List<String> names = new ArrayList<>();
    for (int column : columns.toArray()) {
      if (!isKept(grid.name(column))
          && grid.role(column) != Role.NAME
          && grid.role(column) != Role.IGNORED
          && grid.role(column) != role) {
        grid.setRole(column, role);
        names.add(grid.name(column).isEmpty() ? diagnostics().column(column) : grid.name(column));
      }
    }
    noteLeftOut(what, names);
  }

  /** Removes rows, which are known to the user by their cells in one column. */
  void dropRows(String what, int nameColumn, IntPredicate unwanted) {
    BitSet dropped = new BitSet();
    rows()
        .filter(row -> unwanted.test(row) && !isKept(grid.text(row, nameColumn)))
        .forEach(dropped::set);
    if (dropped.cardinality() == grid.height()) {
      throw diagnostics()
          .refusal(
              "the table has nothing but ",
              what,
              ". To read them all, give ",
              option(ReadOptions.NO_CONVENTIONS),
              ".");
    }
    if (!dropped.isEmpty()) {
      noteLeftOut(
          what,
          dropped.stream()
              .mapToObj(
                  row ->
                      grid.text(row, nameColumn).isEmpty()
                          ? diagnostics().line(grid.line(row))
                          : grid.text(row, nameColumn))
              .distinct()
              .toList());
      grid.removeRows(dropped);
    }
  }

  /** Removes a row that is part of the header, unless it is the only one. */
  void dropHeaderRow(int row) {
    if (grid.height() == 1) {
      throw diagnostics()
          .refusal("there is a header but no rows below it. Check that the file is whole.");
    }
    BitSet one = new BitSet();
    one.set(row);
    grid.removeRows(one);
  }

  void noteLeftOut(String what, List<String> names) {
    if (!names.isEmpty()) {
      diagnostics().append(Conventions.LEFT_OUT, what + " (" + Diagnostics.some(names) + ")");
    }
  }

  /** A cell, by its place. */
  interface CellTest {
    boolean test(int row, int column);
  }

  /** Reads those cells of some columns as missing that hold a tool's code for it. */
  void markMissing(IntStream columns, CellTest isCode) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int column : columns.toArray()) {
      for (int row = 0; row < grid.height(); row++) {
        if (isCode.test(row, column)) {
          counts.merge(grid.text(row, column), 1, Integer::sum);
          grid.setText(row, column, MissingValues.CODE);
        }
      }
    }
    counts.forEach(
        (code, count) ->
            diagnostics()
                .append(
                    Conventions.READ_AS_MISSING,
                    "%s in %d %s".formatted(code, count, count == 1 ? "cell" : "cells")));
  }
}
