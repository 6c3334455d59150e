package org.discern.delimited;

import java.util.Arrays;
import org.discern.api.table.TableSink;

/**
 * Splits whole lines into cells, apart from any sink and so on any thread. It joins runs of zeros
 * and parses short numbers. It stops at a line that is not plain: one with a lone carriage return,
 * or with quotes that do more than enclose a cell.
 */
final class PlainLines {
  private static final int ZEROS = -1;
  private static final int END_OF_LINE = -2;

  /**
   * So many digits and their power of ten are exact in a double, so one division rounds rightly.
   */
  private static final int EXACT_DIGITS = 15;

  char[] text = {};
  int length;
  private final char delimiter;

  /** For each item: a cell's start and end, or {@link #ZEROS} and their number, or a line's end. */
  private int[] items = new int[1 << 12];

  /** For each item, the number in the cell, or NaN if the sink must decide. */
  private double[] numbers = new double[items.length / 2];

  private int count;
  private int plainEnd;

  PlainLines(char delimiter) {
    this.delimiter = delimiter;
  }

  /**
   * Splits the text up to the length, where a line feed ends it. The arrays serve for piece after
   * piece.
   */
  PlainLines split() {
    count = 0;
    plainEnd = 0;
    while (plainEnd < length) {
      int before = count;
      int next = line(plainEnd);
      if (next < 0) {
        count = before;
        break;
      }
      plainEnd = next;
    }
    return this;
  }

  /** Where the first line starts that is not plain; the length if all are. */
  int plainEnd() {
    return plainEnd;
  }

  /** Returns the start of the next line, or -1. */
  private int line(int from) {
    for (int at = from; ; at++) {
      at = cell(zeros(at));
      if (at < 0) {
        return -1;
      } else if (text[at] != delimiter) {
        at += text[at] == '\r' ? 1 : 0;
        add(END_OF_LINE, 0, 0);
        return text[at] == '\n' ? at + 1 : -1;
      }
    }
  }

  /** Takes the cells "0" that have a delimiter after them. */
  private int zeros(int from) {
    int at = from;
    while (text[at] == '0' && text[at + 1] == delimiter) {
      at += 2;
    }
    int zeros = (at - from) / 2;
    if (zeros > 0) {
      add(ZEROS, zeros, 0);
    }
    return at;
  }

  /** Returns the place after the cell, or -1. */
  private int cell(int start) {
    boolean quoted = text[start] == '"';
    int from = quoted ? start + 1 : start;
    char closing = quoted ? '"' : delimiter;
    int at = from;
    while (text[at] != closing && text[at] != '\n' && text[at] != '\r') {
      at++;
    }
    if ((quoted && text[at] != '"') || at - from >= DelimitedReader.LONGEST_CELL / 2) {
      return -1;
    }
    add(from, at, number(from, at));
    return quoted ? at + 1 : at;
  }

  private double number(int start, int end) {
    int first = text[start] == '-' ? start + 1 : start;
    if (end <= first || end - first > EXACT_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    long scale = 0;
    for (int at = first; at < end; at++) {
      char c = text[at];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if (c == '.' && scale == 0 && at > first) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    double size = scale > 1 ? (double) digits / scale : digits;
    return first > start ? 0.0 - size : size;
  }

  private void add(int first, int second, double number) {
    if (count == numbers.length) {
      items = Arrays.copyOf(items, 4 * count);
      numbers = Arrays.copyOf(numbers, 2 * count);
    }
    items[2 * count] = first;
    items[2 * count + 1] = second;
    numbers[count++] = number;
  }

  /** Hands the plain lines to the sink, after so many others, and returns the new number. */
  long send(TableSink sink, long linesBefore) {
    long line = linesBefore;
    for (int item = 0; item < count; item++) {
      sink.startRow(++line);
      item = sendCells(sink, item);
      sink.endRow();
    }
    return line;
  }

  private int sendCells(TableSink sink, int first) {
    int item = first;
    for (; items[2 * item] != END_OF_LINE; item++) {
      int start = items[2 * item];
      int end = items[2 * item + 1];
      if (start == ZEROS) {
        sink.zeros(end);
      } else if (Double.isNaN(numbers[item])) {
        sink.text(text, start, end);
      } else {
        sink.number(numbers[item], text, start, end);
      }
    }
    return item;
  }
}
