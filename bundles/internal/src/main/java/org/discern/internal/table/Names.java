package org.discern.internal.table;

import java.util.Collection;
import java.util.stream.Collectors;

/** Names within a message. */
public final class Names {
  private static final int FEW = 8;

  private Names() {}

  /** "A, B, C and 7 more". */
  public static String some(Collection<String> names) {
    return some(names, FEW);
  }

  /** Likewise, with so many at most in full. */
  public static String some(Collection<String> names, int most) {
    String first = names.stream().limit(most).collect(Collectors.joining(", "));
    return names.size() <= most ? first : first + " and " + (names.size() - most) + " more";
  }
}
