package org.discern.importing.values;

import static org.discern.api.Message.option;

import java.util.List;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * How one file writes its numbers. A reading starts with the decimal point. A number that makes
 * sense only with a comma starts it again, and one that needs the point after all settles it.
 * "1,234" proves nothing, and is a number only when other cells have told which.
 */
public final class NumberNotation {
  /** Thrown to have the file read again in another notation. */
  public static final class WrongDecimalMark extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final char mark;

    private WrongDecimalMark(char mark, String cell) {
      super(cell, null, false, false);
      this.mark = mark;
    }

    public NumberNotation better() {
      return new NumberNotation(mark, true, mark == '.', ", as in " + getMessage() + ",");
    }
  }

  private static final String GROUP_MARKS = ".,' \u2019\u00A0\u202F\u2009";
  private static final char MINUS = '\u2212';
  private static final int GROUP = 3;

  private final char mark;
  private final char otherMark;
  private final boolean settled;
  private final String evidence;
  private boolean proven;
  private boolean sawWhole;
  private @Nullable String doubtful;

  private NumberNotation(char mark, boolean proven, boolean settled, String evidence) {
    this.evidence = evidence;
    this.mark = mark;
    this.proven = proven;
    this.settled = settled;
    otherMark = mark == '.' ? ',' : '.';
  }

  public static NumberNotation of(ReadOptions options) {
    String asked = options.get(ReadOptions.DECIMAL).orElse("");
    return switch (asked) {
      case "" -> new NumberNotation('.', false, false, "");
      case "point", "." -> new NumberNotation('.', true, true, "");
      case "comma", "," -> new NumberNotation(',', true, true, "");
      default ->
          throw DiscernException.input(
              option(ReadOptions.DECIMAL),
              " takes point or comma, not ",
              Diagnostics.quote(asked),
              ".");
    };
  }

  /** The number in a cell that is not empty, or NaN. The cell counts as evidence. */
  public double read(char[] text, int start, int end) {
    double plain = Decimal.parse(text, start, end, mark);
    if (Double.isNaN(plain)) {
      return mayBeNumber(text[start]) ? readMarked(new String(text, start, end - start)) : plain;
    }
    if (!proven) {
      weigh(text, start, end);
    }
    return plain;
  }

  /**
   * Whether a cell of digits and a point is the number that it spells, and can tell nothing new.
   */
  public boolean takesPlainNumbers() {
    return proven && mark == '.';
  }

  /** Notes a cell that is a whole number. */
  public void sawWhole() {
    sawWhole |= !proven;
  }

  private void weigh(char[] text, int start, int end) {
    for (int at = start; at < end; at++) {
      if (text[at] == mark) {
        String cell = new String(text, start, end - start);
        proven = Double.isNaN(parse(cell, otherMark));
        doubtful = doubtful == null ? cell : doubtful;
        return;
      }
    }
    sawWhole = true;
  }

  private double readMarked(String cell) {
    double own = parse(cell, mark);
    if (settled) {
      return own;
    }
    double other = parse(cell, otherMark);
    if (Double.isNaN(own) && !Double.isNaN(other) && (!proven || mark == ',')) {
      throw new WrongDecimalMark(otherMark, cell);
    }
    proven |= !Double.isNaN(own) && Double.isNaN(other);
    return proven || own == other ? own : Double.NaN;
  }

  /** The number that a word spells, or NaN, by all the evidence. */
  public double valueOf(String word) {
    if (!mayBeNumber(word.charAt(0)) || isAmbiguous(word)) {
      return Double.NaN;
    }
    return parse(word, mark);
  }

  /**
   * A column of numbers and empty cells, spelled as Java reads them; else empty. Where the file has
   * not told its decimal mark, the column may.
   */
  public Optional<List<String>> plain(List<String> cells) {
    Optional<List<String>> own = plain(cells, mark);
    Optional<List<String>> other = proven ? Optional.empty() : plain(cells, otherMark);
    return own.isPresent()
            && other.isPresent()
            && cells.stream().anyMatch(cell -> !cell.isEmpty() && isAmbiguous(cell))
        ? Optional.empty()
        : own.or(() -> other);
  }

  private static Optional<List<String>> plain(List<String> cells, char mark) {
    return cells.stream().allMatch(cell -> cell.isEmpty() || Double.isFinite(parse(cell, mark)))
        ? Optional.of(
            cells.stream()
                .map(cell -> cell.isEmpty() ? "" : Decimal.spell(parse(cell, mark)))
                .toList())
        : Optional.empty();
  }

  /** Why a word that has a decimal mark is no number here; empty if that is not the reason. */
  public Optional<Message> objection(String word) {
    if (isAmbiguous(word)) {
      return Optional.of(
          Message.of(
              "may have a decimal comma or a thousands mark. Give ",
              option(ReadOptions.DECIMAL, "comma"),
              " or ",
              option(ReadOptions.DECIMAL, "point"),
              "."));
    }
    return Double.isNaN(parse(word, otherMark))
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "does not fit the decimal ",
                markName(),
                " that",
                evidence,
                " this table has. Write all numbers alike, or give ",
                option(ReadOptions.DECIMAL),
                "."));
  }

  private boolean isAmbiguous(String word) {
    return !proven
        && word.indexOf(otherMark) >= 0
        && !Double.isNaN(parse(word, mark))
        && !Double.isNaN(parse(word, otherMark));
  }

  public void report(Diagnostics diagnostics) {
    diagnostics.assume("decimal mark", markName());
    if (!proven && sawWhole && doubtful != null) {
      diagnostics.warn(
          "Points, as in %s, were read as decimal marks. If they mark thousands, give --decimal comma."
              .formatted(doubtful));
    }
  }

  /** A number that Java has spelled, as this file would write it. */
  public String withOwnMark(String number) {
    return number.replace('.', mark);
  }

  private String markName() {
    return mark == '.' ? "point" : "comma";
  }

  private static boolean mayBeNumber(char first) {
    return (first >= '+' && first <= '9') || first == MINUS;
  }

  /** Parses a number that may have one kind of mark between groups of three digits. */
  private static double parse(String cell, char mark) {
    char[] text = cell.replace(MINUS, '-').toCharArray();
    int first = text[0] == '-' || text[0] == '+' ? 1 : 0;
    int at = afterDigits(text, first);
    int length = at;
    if (at > first
        && at - first <= GROUP
        && text[first] != '0'
        && at < text.length
        && text[at] != mark
        && GROUP_MARKS.indexOf(text[at]) >= 0) {
      char groupMark = text[at];
      for (; at < text.length && text[at] == groupMark; at += GROUP + 1) {
        if (afterDigits(text, at + 1) != at + 1 + GROUP) {
          return Double.NaN;
        }
        System.arraycopy(text, at + 1, text, length, GROUP);
        length += GROUP;
      }
      if (at < text.length && text[at] != mark) {
        return Double.NaN;
      }
    }
    System.arraycopy(text, at, text, length, text.length - at);
    return Decimal.parse(text, 0, length + text.length - at, mark);
  }

  private static int afterDigits(char[] text, int start) {
    int at = start;
    while (at < text.length && text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return at;
  }
}
