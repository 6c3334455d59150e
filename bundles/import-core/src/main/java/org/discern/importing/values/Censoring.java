package org.discern.importing.values;

import static org.discern.api.Message.option;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;

/**
 * The cells that lie below or above all measured values, and are read as infinite: the usual
 * spellings of infinity, and what the user named, such as "&lt;LOD".
 */
public final class Censoring {
  private static final Set<String> INFINITY = Set.of("inf", "infinity", "\u221E", "1.#inf");
  private static final int LONGEST = 9;

  private final WordList below;
  private final WordList above;
  private final WordList missing;

  public Censoring(ReadOptions options) {
    below = new WordList(options.list(ReadOptions.BELOW));
    above = new WordList(options.list(ReadOptions.ABOVE));
    missing = new WordList(options.list(ReadOptions.MISSING));
    for (List<String> shared : List.of(below.sharedWith(above), above.sharedWith(below))) {
      if (!shared.isEmpty()) {
        throw DiscernException.input(
            Diagnostics.someQuoted(shared),
            " is given to both ",
            option(ReadOptions.BELOW),
            " and ",
            option(ReadOptions.ABOVE),
            ". Choose one.");
      }
    }
  }

  /** The infinity that a word stands for, or NaN. What the user said comes first. */
  public double valueOf(String word) {
    if (below.contains(word)) {
      return Double.NEGATIVE_INFINITY;
    } else if (above.contains(word)) {
      return Double.POSITIVE_INFINITY;
    } else if (word.isEmpty() || word.length() > LONGEST || missing.contains(word)) {
      return Double.NaN;
    }
    boolean negative = word.charAt(0) == '-' || word.charAt(0) == '\u2212';
    String unsigned = negative || word.charAt(0) == '+' ? word.substring(1) : word;
    if (!INFINITY.contains(unsigned.toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** The infinity for which a number, such as a Ct of 40, is a code; else the number. */
  public double valueOf(double number) {
    if (below.contains(number)) {
      return Double.NEGATIVE_INFINITY;
    }
    return above.contains(number) ? Double.POSITIVE_INFINITY : number;
  }
}
