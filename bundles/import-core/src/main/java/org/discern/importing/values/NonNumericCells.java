package org.discern.importing.values;

import static org.discern.api.Message.option;

import java.util.Optional;
import java.util.regex.Pattern;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;

/** What to tell the user of a word that stands where a number should. */
public final class NonNumericCells {
  private NonNumericCells() {}

  /** The ways out for a word among numbers. */
  public static Message advice(String word) {
    return Message.of(
        "Correct the cell. If ",
        Diagnostics.quote(word),
        " stands for a value below or above all measured ones, give it to ",
        option(ReadOptions.BELOW),
        " or ",
        option(ReadOptions.ABOVE),
        ". If it means that the value is missing, give it to ",
        option(ReadOptions.MISSING),
        ".");
  }

  /** Why a word must not be taken for a category, and the way out; empty if it may be. */
  public static Optional<Message> objection(String word, NumberNotation notation) {
    if (Double.isInfinite(Decimal.parse(word))) {
      return Optional.of(
          Message.of("is too large to compute with. Rescale it, or leave the cell empty."));
    } else if (word.charAt(0) == '#' && Patterns.SPREADSHEET_ERROR.matcher(word).matches()) {
      return Optional.of(
          Message.of(
              "is a spreadsheet's error. Mend its formula, or give it to ",
              option(ReadOptions.MISSING),
              ", or to ",
              option(ReadOptions.BELOW),
              " if it is the log of 0."));
    } else if (word.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    } else if (Patterns.DECORATED.matcher(word).matches()) {
      return Optional.of(
          Message.of(
              "is a number with a symbol on it. Write plain numbers, like -1234.5, or give ",
              option(ReadOptions.NOMINAL),
              " if they are categories."));
    }
    return notation.objection(word);
  }

  /** Compiled only when a table has words with digits. */
  private static final class Patterns {
    static final Pattern DECORATED =
        Pattern.compile(
            "[-+]?[\\p{Sc}\u2013']\\h?-?[\\d.,]+([eE].?\\d+)?|[-+]?[\\d.,]+\\h?[%\\p{Sc}]|\\d*[.,]\\d+-|\\([\\d.,]+\\)|=\"[-\\d.,]+\"");
    static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z/0]+[!?]");
  }
}
