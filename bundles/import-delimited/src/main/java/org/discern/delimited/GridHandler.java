package org.discern.delimited;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.discern.api.table.TableSource;
import org.jspecify.annotations.Nullable;

/** Fills a grid with the rows below the header. Numbers never become strings on the way. */
final class GridHandler extends RowHandler<Grid> {
  private final Header header;
  private final Findings findings;
  private final Grid grid;
  private final double[] row;

  /** The columns of classes and identifiers, in which anything may stand. */
  private final boolean[] labelling;

  /** The current row's text in those columns and in the first, which may turn out to be names. */
  private final Map<Integer, String> spellings = new HashMap<>();

  private final Map<String, Integer> wordIndex = new HashMap<>();
  private final Set<String> missingSpellings = new TreeSet<>();

  /** Held back to the row's end, since a row of the wrong length is the better explanation. */
  private @Nullable String objection;

  private GridHandler(Header header, Roles roles, Findings findings) {
    super(findings);
    this.header = header;
    this.findings = findings;
    grid = new Grid(header.width());
    row = new double[header.width()];
    labelling = new boolean[header.width()];
    for (int column : roles.identifiers()) {
      labelling[column] = true;
    }
    roles.annotations().values().forEach(column -> labelling[column] = true);
    if (roles.classColumn() != Roles.NONE) {
      labelling[roles.classColumn()] = true;
    }
  }

  static Grid read(
      TableSource source, Dialect dialect, Header header, Roles roles, Findings findings)
      throws IOException {
    GridHandler handler = new GridHandler(header, roles, findings);
    dialect.parse(source, handler, findings);
    if (handler.grid.rows() == 0) {
      throw findings.refusal("there is a header but no samples. Add a row for each sample.");
    }
    if (!handler.missingSpellings.isEmpty()) {
      findings.assume("missing values", "empty, " + String.join(", ", handler.missingSpellings));
    }
    return handler.grid;
  }

  @Override
  void cell(int column, char[] text, int start, int end) {
    if (line() <= header.line() || column >= row.length) {
      return;
    }
    if (column == 0 || labelling[column]) {
      spellings.put(column, string(text, start, end));
    }
    double value = labelling[column] ? Double.NaN : Decimal.parse(text, start, end);
    row[column] =
        Double.isFinite(value) || start == end || labelling[column]
            ? value
            : word(column, string(text, start, end), value);
  }

  private double word(int column, String word, double parsed) {
    Integer index = wordIndex.get(word);
    if (index == null) {
      if (Words.meansMissing(word)) {
        missingSpellings.add(word);
        return Double.NaN;
      }
      Optional<String> reason =
          Double.isInfinite(parsed)
              ? Optional.of("is too large to compute with. Rescale it, or leave the cell empty.")
              : Words.objection(word);
      if (reason.isPresent() && objection == null) {
        objection = Findings.quote(word) + " in " + header.describe(column) + " " + reason.get();
      }
      index = grid.addWord(word);
      wordIndex.put(word, index);
    }
    grid.markWord(column);
    return index;
  }

  @Override
  @Nullable Grid endRow(int cells) {
    if (line() <= header.line()) {
      return null;
    }
    if (cells != row.length) {
      throw findings.refusal(
          line(),
          "this row has %d %s, but the header on line %d has %d. %s"
              .formatted(
                  cells, cells == 1 ? "cell" : "cells", header.line(), row.length, advice(cells)));
    }
    if (objection != null) {
      throw findings.refusal(line(), objection);
    }
    spellings.forEach(grid::keepSpelling);
    grid.addRow(line(), row);
    return null;
  }

  private String advice(int cells) {
    if (header.name(0).startsWith("#") || header.name(0).startsWith("%")) {
      return "If the file starts with comments, remove them: the header must come first.";
    } else if (grid.rows() == 0 && cells == row.length + 1) {
      return "If the header has no cell above the sample names, as R writes it, add one. Else look"
          + " for a title above the header, a decimal comma or a stray delimiter.";
    } else if (cells < row.length) {
      return "Give it a cell for each column, empty where the value is missing, or remove it if it"
          + " is a note. Check that the file is not cut off.";
    }
    return "Remove any title or comment above the header, write numbers with a decimal point, and"
        + " put quotes around a cell that holds the delimiter.";
  }
}
