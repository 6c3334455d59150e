package org.discern.importing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Packs a cell into a long: the bits of a finite number, or a NaN whose low bits are the index of a
 * word. Word 0 is the empty one.
 */
final class Cells {
  /** Bell, backspace and escape come with text from a terminal. Other controls mean damage. */
  private static final String TERMINAL_CONTROLS = "\007\b\033";

  static final long EMPTY = 0x7FF8_0000_0000_0000L;

  private static final long NOT_FINITE = 0x7FF0_0000_0000_0000L;

  private final List<String> words = new ArrayList<>(List.of(""));
  private final Map<String, Integer> indices = new HashMap<>();
  private final Notation notation;
  private final Limits limits;
  private final Findings findings;

  Cells(Notation notation, Limits limits, Findings findings) {
    this.notation = notation;
    this.limits = limits;
    this.findings = findings;
  }

  static long of(double finite) {
    return Double.doubleToRawLongBits(finite + 0.0);
  }

  static boolean isNumber(long cell) {
    return (cell & NOT_FINITE) != NOT_FINITE;
  }

  long of(String word, long line) {
    Integer index = indices.get(word);
    if (index == null) {
      index = words.size();
      words.add(checked(word, line));
      indices.put(word, index);
    }
    return EMPTY | index;
  }

  /** A word with its accents composed, refused if part of it is not text or the heap is full. */
  String checked(String word, long line) {
    if (!limits.take(Limits.STRING_BYTES + 2L * word.length())) {
      throw findings.refusal(line, limits.heapExceeded());
    }
    boolean ascii = true;
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      ascii &= c <= Byte.MAX_VALUE;
      if (c == Encoding.UNDECODABLE) {
        throw findings.refusal(
            line,
            Findings.quote(word)
                + " has a character that is damaged or in another encoding. Save the file in UTF-8, or give --encoding.");
      } else if (c < ' ' && !isBlank(c) && TERMINAL_CONTROLS.indexOf(c) < 0) {
        throw findings.refusal(
            line,
            "%s has a control character (code %d). Remove it, or save the table again."
                .formatted(Findings.quote(word), (int) c));
      }
    }
    return ascii ? word : Normalizer.normalize(word, Normalizer.Form.NFC);
  }

  /** Says that no more words will come. */
  void seal() {
    indices.clear();
  }

  String text(long cell) {
    return isNumber(cell) ? Decimal.spell(Double.longBitsToDouble(cell)) : words.get((int) cell);
  }

  /** The number that a cell holds or spells, or NaN. */
  double number(long cell) {
    if (isNumber(cell)) {
      return Double.longBitsToDouble(cell);
    }
    return cell == EMPTY ? Double.NaN : notation.valueOf(text(cell));
  }

  /** Whether a cell holds neither a number nor a usual spelling of none. */
  boolean isWord(long cell) {
    return cell != EMPTY
        && Double.isNaN(number(cell))
        && !Missing.isUsual(text(cell))
        && !Missing.isInfinite(text(cell));
  }

  Notation notation() {
    return notation;
  }

  /** White space, with the kinds that come from web pages and DOS's mark at the end of a file. */
  static boolean isBlank(char c) {
    return c <= ' '
        ? c == ' ' || (c >= '\t' && c <= '\r') || c == '\u001A'
        : c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF');
  }
}
