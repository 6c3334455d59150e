package org.discern.importing.values;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.discern.api.table.ReadOptions;

/** The spellings of a missing value: the usual ones, or those that the user gave in their place. */
public final class MissingValues {
  private static final Set<String> USUAL =
      Set.of("na", "n/a", "#n/a", "<na>", "nan", "-nan", "null", "?");
  private static final Set<String> INFINITE =
      Set.of("inf", "+inf", "-inf", "infinity", "+infinity", "-infinity", "\u221E", "-\u221E");
  private static final int LONGEST = 9;

  private final boolean asked;
  private final Set<String> given = new HashSet<>();
  private final double[] codes;

  public MissingValues(ReadOptions options) {
    asked = options.has(ReadOptions.MISSING);
    for (String item : options.list(ReadOptions.MISSING)) {
      given.add(lower(item.strip()));
      // "-999,0" would be a decimal comma, but is far more likely a list.
      Arrays.stream(item.split(",", -1)).forEach(part -> given.add(lower(part.strip())));
    }
    codes = given.stream().mapToDouble(Decimal::parse).filter(Double::isFinite).toArray();
  }

  /**
   * Whether a class or category is missing.
   *
   * @param verbatim whether the format has its own way to say so, which leaves "NA" a word
   */
  public boolean covers(String word, boolean verbatim) {
    return word.isEmpty() || (asked ? given.contains(lower(word)) : !verbatim && isUsual(word));
  }

  /** Whether a number, such as -999, was given as a code. */
  public boolean covers(double number) {
    for (double code : codes) {
      if (code == number) {
        return true;
      }
    }
    return false;
  }

  public static boolean isUsual(String word) {
    return word.length() <= LONGEST && USUAL.contains(lower(word));
  }

  public static boolean isInfinite(String word) {
    return word.length() <= LONGEST && INFINITE.contains(lower(word));
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
