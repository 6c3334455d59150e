package org.discern.internal.table;

import java.util.Collection;
import java.util.stream.Collectors;

/** Names within a message. */
public final class Names {
  private static final int FEW = 8;

  private Names() {}

  /** "A, B, C and 7 more". */
  public static String some(Collection<String> names) {
    String first = names.stream().limit(FEW).collect(Collectors.joining(", "));
    return names.size() <= FEW ? first : first + " and " + (names.size() - FEW) + " more";
  }
}
