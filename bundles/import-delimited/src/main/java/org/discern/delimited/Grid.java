package org.discern.delimited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cells below the header, at 8 bytes each: a number, NaN where missing, or the index of a word.
 *
 * <p>Rows arrive one by one but leave as columns. So each row is held in strips of a few columns,
 * which are let go as their columns leave: the table is never in memory twice.
 */
final class Grid {
  private static final int STRIP = 64;

  private final int width;
  private final List<List<double[]>> strips = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();
  private final List<String> words = new ArrayList<>();

  /** For each column the rows that hold a word, or null if none does. */
  private final @Nullable BitSet[] wordRows;

  private final Map<Integer, List<String>> spellings = new HashMap<>();

  Grid(int width) {
    this.width = width;
    wordRows = new BitSet[width];
    for (int start = 0; start < width; start += STRIP) {
      strips.add(new ArrayList<>());
    }
  }

  /** Stores a word, and returns the value of a cell that holds it. */
  int addWord(String word) {
    words.add(word);
    return words.size() - 1;
  }

  /** Says that a cell of the row to be added next is a word. */
  void markWord(int column) {
    BitSet rows = wordRows[column];
    if (rows == null) {
      rows = new BitSet();
      wordRows[column] = rows;
    }
    rows.set(rows());
  }

  /** Keeps a cell of the row to be added next as it was spelled: "007" is a name and not 7. */
  void keepSpelling(int column, String spelling) {
    spellings.computeIfAbsent(column, unused -> new ArrayList<>()).add(spelling);
  }

  void addRow(long line, double[] cells) {
    for (int start = 0; start < width; start += STRIP) {
      strips
          .get(start / STRIP)
          .add(Arrays.copyOfRange(cells, start, Math.min(width, start + STRIP)));
    }
    lines.add(line);
  }

  int rows() {
    return lines.size();
  }

  long line(int row) {
    return lines.get(row);
  }

  boolean hasWords(int column) {
    return wordRows[column] != null;
  }

  /** The word in a cell, or null if it holds a number or nothing. */
  @Nullable String word(int row, int column) {
    BitSet rows = wordRows[column];
    return rows != null && rows.get(row) ? words.get((int) value(row, column)) : null;
  }

  double value(int row, int column) {
    return strips.get(column / STRIP).get(row)[column % STRIP];
  }

  /** A column's cells as they were spelled, if those were kept, else its words. */
  List<String> text(int column) {
    List<String> text = spellings.get(column);
    if (text == null) {
      text = new ArrayList<>();
      for (int row = 0; row < rows(); row++) {
        text.add(Objects.requireNonNullElse(word(row, column), ""));
      }
    }
    return text;
  }

  /** Copies a column's cells in the given rows. */
  void copy(int column, int[] rows, double[] into) {
    List<double[]> strip = strips.get(column / STRIP);
    for (int i = 0; i < rows.length; i++) {
      into[i] = strip.get(rows[i])[column % STRIP];
    }
  }

  /** Says that neither this column nor any before it will be read again. */
  void release(int column) {
    if (column % STRIP == STRIP - 1) {
      strips.set(column / STRIP, List.of());
    }
  }
}
