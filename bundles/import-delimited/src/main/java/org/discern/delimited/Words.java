package org.discern.delimited;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Cells that are no plain numbers, and yet no categories. */
final class Words {
  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", "?");

  private Words() {}

  static boolean meansMissing(String word) {
    return word.length() <= 4 && MISSING.contains(word.toLowerCase(Locale.ROOT));
  }

  /** A word without its letter case and its way of composing accents. */
  static String folded(String word) {
    return Normalizer.normalize(word, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Why a word must not be taken for a category, and the way out; empty if it may be. */
  static Optional<String> objection(String word) {
    if (Spellings.INFINITE.matcher(word).matches()) {
      return Optional.of("is infinite. Give a finite number, or leave the cell empty.");
    } else if (Spellings.GROUPED.matcher(word).matches()) {
      return Optional.of(
          "has a decimal comma or a thousands mark. Write numbers with a decimal point and no"
              + " other mark, like 1234.5.");
    } else if (Spellings.DECORATED.matcher(word).matches()) {
      return Optional.of(
          "is a number with a symbol on it. Write numbers with digits, a point and a plain minus"
              + " alone, like -1234.5.");
    } else if (Spellings.SPREADSHEET_ERROR.matcher(word).matches()) {
      return Optional.of("is a spreadsheet's error. Mend its formula, or leave the cell empty.");
    }
    return Optional.empty();
  }

  /** Compiled only when a table has words. */
  private static final class Spellings {
    static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|\u221E)");
    static final Pattern GROUPED =
        Pattern.compile(
            "[-+]?(\\d*,\\d+([eE][-+]?\\d+)?|\\d{1,3}([.,'\u2019\\h]\\d{2,3}){0,6}"
                + "[.,'\u2019\\h]\\d{3}([.,]\\d+)?)");
    static final Pattern DECORATED =
        Pattern.compile(
            "[-+]?[\\p{Sc}\u2212\u2013']\\h?-?[\\d.,]+([eE].?\\d+)?|[-+]?[\\d.,]+\\h?[%\\p{Sc}]"
                + "|\\([\\d.,]+\\)|=\"[-\\d.,]+\"");
    static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z/0]+[!?]");
  }
}
