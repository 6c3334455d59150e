package org.discern.report.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.discern.api.Message;
import org.discern.internal.option.Frontend;

/** Numbers, lists and names as they are shown. Nothing here depends on the locale. */
public final class Wording {
  private static final int DIGITS = 6;

  /** As many as tell any two doubles apart. */
  private static final int MOST_DIGITS = 17;

  private static final int ZERO_WIDTH_NON_JOINER = 0x200c;
  private static final int ZERO_WIDTH_JOINER = 0x200d;

  private static final int FEW_NAMES = 3;

  private Wording() {}

  /** "1 sample", "83 samples". */
  public static String count(long count, String noun) {
    return Notation.PLAIN.count(count, noun);
  }

  /** A number to six digits, and always with its first decimal, so that 1234567.5 stays a cut. */
  public static String rounded(double value) {
    return rounded(value, DIGITS);
  }

  private static String rounded(double value, int digits) {
    BigDecimal exact = BigDecimal.valueOf(value);
    int withFirstDecimal = Math.abs(value) < 1e15 ? exact.precision() - exact.scale() + 1 : 0;
    return shown(
        withFirstDecimal > digits
            ? exact.setScale(1, RoundingMode.HALF_EVEN)
            : exact.round(new MathContext(digits)));
  }

  /** A feature's cuts, rounded, but with as many more digits as it takes to tell them apart. */
  public static List<String> cuts(List<Double> cuts) {
    for (int digits = DIGITS; digits < MOST_DIGITS; digits++) {
      int length = digits;
      List<String> shown = cuts.stream().map(cut -> rounded(cut, length)).toList();
      if (Set.copyOf(shown).size() == cuts.size()) {
        return shown;
      }
    }
    return cuts.stream().map(Wording::exact).toList();
  }

  /** Seconds to two places. */
  public static String seconds(Duration time) {
    long hundredths = (time.toMillis() + 5) / 10;
    return hundredths == 0 ? "under 0.01" : BigDecimal.valueOf(hundredths, 2).toString();
  }

  /** A report may be read anywhere, so it spells options as the command line does. */
  public static String spelled(Message message) {
    return message.spell(Frontend.COMMAND_LINE);
  }

  /** How a constant is written: TIME_LIMIT as time-limit. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A number that reads back as the same double. */
  public static String exact(double value) {
    return shown(BigDecimal.valueOf(value));
  }

  public static double inSeconds(Duration time) {
    return time.toSeconds() + time.toNanosPart() / 1e9;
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

  /** The text, with blanks after it up to so many columns. */
  public static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  /** The same for any options. */
  public static Message given(List<Message> options) {
    Message given = Message.of();
    for (int i = 0; i < options.size(); i++) {
      given =
          Message.of(
              given,
              i == 0 ? ", given " : i == options.size() - 1 ? " and " : ", ",
              options.get(i));
    }
    return given;
  }

  /** Names as the value of an option; a long list is only counted. */
  public static String few(List<String> names) {
    return names.size() <= FEW_NAMES ? String.join(",", names) : "(" + names.size() + " features)";
  }
}
