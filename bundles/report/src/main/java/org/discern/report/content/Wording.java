package org.discern.report.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Numbers, lists and names as they are shown. Nothing here depends on the locale. */
public final class Wording {
  private static final int DIGITS = 6;
  private static final int ZERO_WIDTH_NON_JOINER = 0x200c;
  private static final int ZERO_WIDTH_JOINER = 0x200d;

  private Wording() {}

  /** "1 sample", "83 samples". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A number to six digits, and always with its first decimal, so that 1234567.5 stays a cut. */
  public static String rounded(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    return shown(
        Math.abs(value) >= 1e5 && Math.abs(value) < 1e15
            ? exact.setScale(1, RoundingMode.HALF_EVEN)
            : exact.round(new MathContext(DIGITS)));
  }

  /** A number that reads back as the same double. */
  public static String exact(double value) {
    return shown(BigDecimal.valueOf(value));
  }

  public static double inSeconds(Duration time) {
    return time.toSeconds() + time.toNanosPart() / 1e9;
  }

  public static String seconds(Duration time) {
    long hundredths = (time.toMillis() + 5) / 10;
    return hundredths == 0 ? "under 0.01 s" : BigDecimal.valueOf(hundredths, 2) + " s";
  }

  /** The items with commas between them, and at most so many by name. */
  public static String list(List<String> items, int most) {
    if (items.size() <= most) {
      return String.join(", ", items);
    }
    return String.join(", ", items.subList(0, most - 1))
        + " and "
        + (items.size() - most + 1)
        + " more";
  }

  /** Whether an annotation of this name says what a feature is, as a symbol or a title does. */
  public static boolean describesFeature(String annotation) {
    return annotation.matches("(?i).*(symbol|name|title|descr|identifier).*");
  }

  /** Spells out control characters, and the invisible ones that reorder or break a line. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      if (steers(point)) {
        shown.append(String.format(Locale.ROOT, "\\u%04x", point));
      } else {
        shown.appendCodePoint(point);
      }
    }
    return shown.toString();
  }

  /** The columns that printable text takes on a terminal, as far as its scripts tell. */
  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      width += point < 0x300 ? 1 : width(point);
    }
    return width;
  }

  private static int width(int point) {
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(point)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> 1;
    };
  }

  private static boolean steers(int point) {
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          true;
      // The joiners are part of the spelling in several scripts.
      case Character.FORMAT -> point != ZERO_WIDTH_NON_JOINER && point != ZERO_WIDTH_JOINER;
      // XML cannot hold these two, so they would break a saved figure.
      default -> point == 0xfffe || point == 0xffff;
    };
  }

  private static String shown(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    int exponent = stripped.precision() - stripped.scale() - 1;
    return exponent < -6 || exponent >= 15 ? stripped.toString() : stripped.toPlainString();
  }
}
