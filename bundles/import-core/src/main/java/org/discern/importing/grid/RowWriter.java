package org.discern.importing.grid;

import static org.discern.api.Message.option;

import java.util.Optional;
import java.util.function.Predicate;
import org.discern.api.Message;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;
import org.discern.importing.names.Headings;
import org.discern.importing.values.Cells;
import org.discern.importing.values.NumberNotation;

/** Packs the rows below the header into a grid, and refuses those that do not fit it. */
final class RowWriter {
  /** For the longest row, if empty cells at the end of a row may be there or not. */
  static final int ANY_LENGTH = Integer.MAX_VALUE;

  private static final char[] ZERO = {'0'};

  private final Grid grid;
  private final Cells cells;
  private final NumberNotation notation;
  private final Predicate<String> holdsLabels;
  private final Limits limits;
  private final Diagnostics diagnostics;
  private final int shortest;
  private final int longest;
  private final int first;
  private final boolean firstMayBeFeature;
  private final boolean stated;

  /** A sample sheet that has features in its rows is wanted for its annotations alone. */
  private final boolean unwanted;

  private final boolean[] spelled;
  private final boolean[] ignored;
  private final int width;

  /** For each column, the first from it on that is spelled or ignored, or else the width. */
  private final int[] plainUntil;

  private final SparseCells row = new SparseCells(0);
  private long line;
  private int length;
  private int filled;
  private boolean spelledRow;
  private boolean overflows;

  RowWriter(
      Grid grid,
      int longest,
      Predicate<String> holdsLabels,
      boolean sampleSheet,
      Limits limits,
      Diagnostics diagnostics) {
    this.grid = grid;
    this.longest = longest;
    this.holdsLabels = holdsLabels;
    this.limits = limits;
    this.diagnostics = diagnostics;
    cells = grid.cells();
    notation = cells.notation();
    first = grid.first();
    stated = grid.header().rows().isPresent();
    unwanted = sampleSheet && grid.header().rows().equals(Optional.of(TableSink.Rows.FEATURES));
    width = grid.width();
    spelled = new boolean[width];
    ignored = new boolean[width];
    int named = 0;
    for (int column = 0; column < width; column++) {
      Role role = grid.role(column);
      ignored[column] = unwanted || role == Role.IGNORED;
      spelled[column] =
          sampleSheet
              || (role == Role.UNKNOWN
                  ? column == first || holdsLabels.test(grid.name(column))
                  : role != Role.NUMERIC);
      named = grid.name(column).isEmpty() ? named : column + 1;
    }
    plainUntil = new int[width];
    for (int column = width - 1, next = width; column >= 0; column--) {
      next = spelled[column] || ignored[column] ? column : next;
      plainUntil[column] = next;
    }
    shortest = longest == ANY_LENGTH ? 0 : named;
    firstMayBeFeature =
        !sampleSheet
            && !stated
            && !holdsLabels.test(grid.name(first))
            && !Headings.identifies(grid.name(first), true)
            && !Headings.namesFeatures(grid.name(first));
  }

  Grid grid() {
    return grid;
  }

  void start(long line) {
    this.line = line;
    row.clear();
    length = 0;
    filled = 0;
    spelledRow = false;
    overflows = false;
  }

  /** Takes a cell that has no blanks around it. */
  void text(char[] text, int start, int end) {
    int column = length;
    if (start == end || column >= width || ignored[column]) {
      add(Cells.EMPTY, start < end);
      return;
    }
    boolean asSpelled = spelledRow || spelled[column];
    double number =
        !asSpelled || (column == first && firstMayBeFeature)
            ? notation.read(text, start, end)
            : Double.NaN;
    if (!asSpelled && Double.isFinite(number)) {
      add(Cells.of(number), true);
    } else {
      String word = new String(text, start, end - start);
      spelledRow |= column == first && !stated && holdsLabels.test(word);
      add(cells.of(word, line), true);
    }
  }

  void number(double finite) {
    add(Cells.of(finite), true);
  }

  /** Takes a cell of digits with perhaps a point, and the number that it would then be. */
  void number(double number, char[] text, int start, int end) {
    if (plainCells() > 0 && notation.takesPlainNumbers()) {
      number(number);
    } else {
      text(text, start, end);
    }
  }

  void zeros(int count) {
    for (int left = count; left > 0; ) {
      int plain = Math.min(left, plainCells());
      if (plain == 0) {
        text(ZERO, 0, 1);
      } else if (!stated) {
        notation.sawWhole();
      }
      length += plain;
      filled += plain;
      left -= Math.max(plain, 1);
    }
  }

  /** How many of the next cells would be numbers if they spelled one. */
  private int plainCells() {
    return spelledRow || length >= width ? 0 : plainUntil[length] - length;
  }

  private void add(long cell, boolean content) {
    if (length < width) {
      row.add(length, cell);
    } else {
      overflows |= content;
    }
    filled += content ? 1 : 0;
    length++;
  }

  void end() {
    boolean comment =
        !stated
            && filled == 1
            && row.count() > 0
            && row.place(0) == 0
            && cells.text(row.cell(0)).startsWith("#")
            && (length < width || width > 2);
    if (unwanted || comment || (filled == 0 && !stated)) {
      return;
    }
    if (overflows || length < shortest || length > longest) {
      throw diagnostics.refusalAt(
          line,
          "this row has %d %s, but the header on %s has %d. "
              .formatted(
                  length,
                  length == 1 ? "cell" : "cells",
                  diagnostics.line(grid.header().line()),
                  width),
          advice());
    }

    for (int column = length; column < width; column++) {
      row.add(column, Cells.EMPTY);
    }
    if (!limits.take(grid.addRow(grid.height(), line, row))) {
      throw diagnostics.refusalAt(line, limits.heapExceeded());
    }
  }

  private Message advice() {
    if (length < shortest) {
      return Message.of(
          "Give it a cell for each column, or remove it if it is a note. Check that the file is not cut off.");
    }
    return stated
        ? Message.of("Remove the cells that are too many.")
        : Message.of(
            "Name each column, and put quotes around a cell that holds the delimiter. If the header is another line, give ",
            option(ReadOptions.HEADER_LINE),
            ".");
  }
}
