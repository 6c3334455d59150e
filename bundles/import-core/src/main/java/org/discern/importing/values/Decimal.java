package org.discern.importing.values;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;
import java.util.OptionalInt;

/** Parses decimal numbers from a buffer, rounded as {@link Double#parseDouble} rounds them. */
public final class Decimal {
  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** A double holds every whole number below this. */
  private static final long EXACT = 1L << 53;

  private static final int HUGE_EXPONENT = 100_000_000;

  private Decimal() {}

  public static double parse(String text) {
    return parse(text.toCharArray(), 0, text.length(), '.');
  }

  /**
   * The value of an optional sign, digits with an optional decimal mark, and an optional exponent;
   * NaN for any other text. Zero has no sign.
   */
  public static double parse(char[] text, int start, int end, char mark) {
    int first = afterSign(text, start, end);
    int at = first;
    int point = -1;
    long digits = 0;
    for (; at < end; at++) {
      char c = text[at];
      if (c >= '0' && c <= '9') {
        digits = digits < EXACT ? 10 * digits + (c - '0') : EXACT;
      } else if (c == mark && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    if (at - first == (point < 0 ? 0 : 1)) {
      return Double.NaN;
    }
    int scale = point < 0 ? 0 : point + 1 - at;
    if (at < end) {
      OptionalInt exponent = exponent(text, at, end);
      if (exponent.isEmpty()) {
        return Double.NaN;
      }
      scale += exponent.getAsInt();
    }
    if (digits >= EXACT || Math.abs(scale) >= POWERS_OF_TEN.length) {
      char[] pointed = Arrays.copyOfRange(text, start, end);
      if (point >= 0) {
        pointed[point - start] = '.';
      }
      // Several times as fast as the JDK on the 17 digits that Python writes.
      return NumberInput.parseDouble(pointed, true) + 0.0;
    }
    // Both operands are exact, so the one operation rounds correctly.
    double size = scale < 0 ? digits / POWERS_OF_TEN[-scale] : digits * POWERS_OF_TEN[scale];
    return text[start] == '-' ? 0.0 - size : size;
  }

  private static OptionalInt exponent(char[] text, int start, int end) {
    int at = afterSign(text, start + 1, end);
    if ((text[start] != 'e' && text[start] != 'E') || at == end) {
      return OptionalInt.empty();
    }
    int size = 0;
    for (; at < end; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return OptionalInt.empty();
      }
      size = Math.min(10 * size + (text[at] - '0'), HUGE_EXPONENT);
    }
    return OptionalInt.of(text[start + 1] == '-' ? -size : size);
  }

  private static int afterSign(char[] text, int at, int end) {
    return at < end && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
  }

  /** A number as a name: 7 and not 7.0. */
  public static String spell(double number) {
    return number % 1 == 0 && Math.abs(number) < EXACT
        ? Long.toString((long) number)
        : Double.toString(number);
  }
}
