package org.discern.importing.values;

import java.util.Locale;
import java.util.Set;
import org.discern.api.table.ReadOptions;

/** The spellings of a missing value: the usual ones, or those that the user gave in their place. */
public final class MissingValues {
  /**
   * Takes the place of a tool's own code for a missing value, and is missing whatever was given.
   */
  public static final String CODE = "<missing>";

  private static final Set<String> USUAL =
      Set.of("na", "n/a", "#n/a", "<na>", "nan", "-nan", "null", "?");
  private static final int LONGEST = 9;

  private final boolean asked;
  private final WordList given;

  public MissingValues(ReadOptions options) {
    asked = options.has(ReadOptions.MISSING);
    given = new WordList(options.list(ReadOptions.MISSING));
  }

  /**
   * Whether a class or category is missing.
   *
   * @param verbatim whether the format has its own way to say so, which leaves "NA" a word
   */
  public boolean covers(String word, boolean verbatim) {
    return word.isEmpty()
        || word.equals(CODE)
        || (asked ? given.contains(word) : !verbatim && isUsual(word));
  }

  /** Whether a number, such as -999, was given as a code. */
  public boolean covers(double number) {
    return given.contains(number);
  }

  public static boolean isUsual(String word) {
    return word.length() <= LONGEST
        && (word.equals(CODE) || USUAL.contains(word.toLowerCase(Locale.ROOT)));
  }
}
