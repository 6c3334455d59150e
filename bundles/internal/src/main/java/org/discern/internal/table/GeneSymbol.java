package org.discern.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The symbol that a table gives a feature. A probe is better known by its gene's. */
public final class GeneSymbol {
  /** The annotations that may hold a gene's symbol, the likeliest first. */
  private static final List<Pattern> KEYS =
      List.of(
          Pattern.compile("(?i).*symbol.*"),
          Pattern.compile("(?i)(pg\\.)?genes?|(gene|feature).?names?|identifier"));

  private GeneSymbol() {}

  /** A feature's symbol; empty if it has none but its name. */
  public static Optional<String> of(String name, Map<String, String> annotations) {
    Map<String, String> sorted = new TreeMap<>(annotations);
    for (Pattern key : KEYS) {
      for (Map.Entry<String, String> annotation : sorted.entrySet()) {
        String symbol = annotation.getValue();
        if (key.matcher(annotation.getKey()).matches()
            && !symbol.isBlank()
            && !symbol.equals(name)) {
          return Optional.of(symbol);
        }
      }
    }
    return Optional.empty();
  }

  /** "TP53 (201746_at)", or the name alone. */
  public static String label(String name, Map<String, String> annotations) {
    return of(name, annotations).map(symbol -> symbol + " (" + name + ")").orElse(name);
  }
}
