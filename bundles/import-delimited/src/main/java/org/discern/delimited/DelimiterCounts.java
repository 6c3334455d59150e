package org.discern.delimited;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Counts each possible delimiter, outside quotes, in the first lines of a text. */
final class DelimiterCounts {
  /** In the order of preference: commas are common inside the cells of the first two. */
  private static final String DELIMITERS = "\t;,| ";

  private static final int BLANKS = DELIMITERS.indexOf(' ');
  private static final int ENOUGH_LINES = 100;
  private static final int LONG_LINE = 10_000;
  private static final int ENOUGH_LONG_LINES = 3;
  private static final int MOST_CHARS = 1 << 25;

  private final List<int[]> lines = new ArrayList<>();
  private int[] counts = new int[DELIMITERS.length()];
  private int longLines;
  private int length;
  private char previous = '\n';
  private char lastVisible = '\n';
  private boolean quoted;
  private boolean comment;
  private boolean blanksAroundQuotes;

  DelimiterCounts(Reader text) throws IOException {
    char[] buffer = new char[1 << 13];
    int read = 0;
    for (int total = 0;
        read >= 0
            && total < MOST_CHARS
            && lines.size() < ENOUGH_LINES
            && longLines < ENOUGH_LONG_LINES;
        total += read) {
      read = text.read(buffer);
      for (int i = 0; i < read; i++) {
        take(buffer[i]);
      }
    }
    if (read < 0 || lines.isEmpty()) {
      endLine();
    }
  }

  private void take(char c) {
    boolean afterBlank = previous == ' ' || previous == '\t';
    if (quoted) {
      quoted = c != '"';
    } else if (c == '\n' || c == '\r') {
      endLine();
      return;
    } else if (c != ' ') {
      // qPCR instruments put a star before each setting above the table.
      comment |= length == 0 && (c == '#' || c == '*');
      int delimiter = DELIMITERS.indexOf(c);
      if (delimiter >= 0) {
        counts[delimiter]++;
      }
      if (c != '\t' && afterBlank && lastVisible != '\n') {
        counts[BLANKS]++;
      }
      quoted =
          c == '"'
              && !comment
              && (previous == '"' || previous == '\n' || DELIMITERS.indexOf(previous) >= 0);
      blanksAroundQuotes |=
          previous == ' '
              && (quoted
                  ? DELIMITERS.indexOf(lastVisible) >= 0
                  : lastVisible == '"' && delimiter >= 0);
    }
    lastVisible = c == ' ' ? lastVisible : c;
    previous = c;
    length++;
  }

  private void endLine() {
    if (lastVisible != '\n' && !comment) {
      lines.add(counts);
      longLines += length > LONG_LINE ? 1 : 0;
    }
    counts = new int[DELIMITERS.length()];
    length = 0;
    previous = '\n';
    lastVisible = '\n';
    comment = false;
  }

  boolean hasBlanksAroundQuotes() {
    return blanksAroundQuotes;
  }

  /**
   * The delimiter of which the most lines have the same number. Of two such, the more frequent,
   * though nothing displaces the tab. Blanks serve only where no other is in most of the lines.
   */
  Optional<Character> delimiter() {
    int best = -1;
    int bestAgreement = 0;
    int bestCount = 0;
    for (int i = 0; i < DELIMITERS.length(); i++) {
      int count = usualCount(i);
      int agreement = agreement(i, count);
      boolean better =
          i == BLANKS
              ? agreement > bestAgreement
                  && (best < 0 || lines.get(0)[best] == 0)
                  && (2 * bestAgreement <= lines.size()
                      || (DELIMITERS.charAt(best) == ',' && agreement == lines.size()))
              : agreement > bestAgreement
                  || (agreement == bestAgreement && best > 0 && count > bestCount);
      if (count > 0 && better) {
        best = i;
        bestAgreement = agreement;
        bestCount = count;
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(DELIMITERS.charAt(best));
  }

  /** The most common number of a delimiter among the lines that have it. */
  private int usualCount(int delimiter) {
    Map<Integer, Integer> frequencies = new TreeMap<>(Comparator.reverseOrder());
    lines.forEach(line -> frequencies.merge(line[delimiter], 1, Integer::sum));
    frequencies.remove(0);
    return frequencies.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** R's header has one delimiter fewer, and agrees too. */
  private int agreement(int delimiter, int count) {
    int agreeing = 0;
    for (int[] line : lines) {
      agreeing +=
          line[delimiter] == count || (agreeing == 0 && count > 1 && line[delimiter] == count - 1)
              ? 1
              : 0;
    }
    return agreeing;
  }
}
