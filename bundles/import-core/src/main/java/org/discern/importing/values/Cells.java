package org.discern.importing.values;

import static org.discern.api.Message.option;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;
import org.discern.internal.text.Encoding;

/**
 * Packs a cell into a long: the bits of a finite number, or a NaN whose low bits are the index of a
 * word. Word 0 is the empty one.
 */
public final class Cells {
  /** Bell, backspace and escape come with text from a terminal. Other controls mean damage. */
  private static final String TERMINAL_CONTROLS = "\007\b\033";

  public static final long EMPTY = 0x7FF8_0000_0000_0000L;
  public static final long ZERO = 0;

  private static final long NOT_FINITE = 0x7FF0_0000_0000_0000L;

  private final List<String> words = new ArrayList<>(List.of(""));
  private final Map<String, Integer> indices = new HashMap<>();
  private final NumberNotation notation;
  private final Censoring censoring;
  private final MissingValues missing;
  private final Limits limits;
  private final Diagnostics diagnostics;

  public Cells(
      NumberNotation notation, ReadOptions options, Limits limits, Diagnostics diagnostics) {
    censoring = new Censoring(options);
    missing = new MissingValues(options);
    this.notation = notation;
    this.limits = limits;
    this.diagnostics = diagnostics;
  }

  public static long of(double finite) {
    return Double.doubleToRawLongBits(finite + 0.0);
  }

  public static boolean isNumber(long cell) {
    return (cell & NOT_FINITE) != NOT_FINITE;
  }

  public long of(String word, long line) {
    Integer index = indices.get(word);
    if (index == null) {
      index = words.size();
      words.add(checked(word, line));
      indices.put(word, index);
    }
    return EMPTY | index;
  }

  /** A word with its accents composed, refused if part of it is not text or the heap is full. */
  public String checked(String word, long line) {
    if (!limits.take(Limits.STRING_BYTES + 2L * word.length())) {
      throw diagnostics.refusalAt(line, limits.heapExceeded());
    }
    boolean ascii = true;
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      ascii &= c <= Byte.MAX_VALUE;
      if (c == Encoding.UNDECODABLE) {
        throw diagnostics.refusalAt(
            line,
            Diagnostics.quote(word),
            " has a character that is damaged or in another encoding. Save the file in UTF-8, or give ",
            option(ReadOptions.ENCODING),
            ".");
      } else if (c < ' ' && !isBlank(c) && TERMINAL_CONTROLS.indexOf(c) < 0) {
        throw diagnostics.refusalAt(
            line,
            "%s has a control character (code %d). Remove it, or save the table again."
                .formatted(Diagnostics.quote(word), (int) c));
      }
    }
    return ascii ? word : Normalizer.normalize(word, Normalizer.Form.NFC);
  }

  /** Says that no more words will come. */
  public void seal() {
    indices.clear();
  }

  public String text(long cell) {
    return isNumber(cell) ? Decimal.spell(Double.longBitsToDouble(cell)) : words.get((int) cell);
  }

  /** The number that a cell holds or spells, or NaN. */
  public double number(long cell) {
    if (isNumber(cell)) {
      return Double.longBitsToDouble(cell);
    }
    return cell == EMPTY ? Double.NaN : notation.valueOf(text(cell));
  }

  /** Whether a cell holds neither a number, a censored value nor a usual spelling of none. */
  public boolean isWord(long cell) {
    return cell != EMPTY
        && Double.isNaN(number(cell))
        && !MissingValues.isUsual(text(cell))
        && Double.isNaN(censoring.valueOf(text(cell)));
  }

  /**
   * A cell as a feature's value: infinite if it is censored, and NaN if it is missing or a word.
   */
  public double measurement(long cell) {
    double number = number(cell);
    if (Double.isFinite(number)) {
      return missing.covers(number) ? Double.NaN : censoring.valueOf(number);
    }
    return censoring.valueOf(text(cell));
  }

  /**
   * Whether a cell among numbers stands for no value. There the usual spellings can mean nothing
   * else.
   */
  public boolean isMissing(long cell) {
    double number = number(cell);
    return Double.isFinite(number)
        ? missing.covers(number)
        : missing.covers(text(cell), false) || MissingValues.isUsual(text(cell));
  }

  /** The cells of the words that pass a test. Takes time linear in the number of distinct words. */
  public Set<Long> wordsMatching(Predicate<String> test) {
    Set<Long> found = new HashSet<>();
    for (int index = 1; index < words.size(); index++) {
      if (test.test(words.get(index))) {
        found.add(EMPTY | index);
      }
    }
    return found;
  }

  public NumberNotation notation() {
    return notation;
  }

  /** White space, with the kinds that come from web pages and DOS's mark at the end of a file. */
  public static boolean isBlank(char c) {
    return c <= ' '
        ? c == ' ' || (c >= '\t' && c <= '\r') || c == '\u001A'
        : c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF');
  }
}
