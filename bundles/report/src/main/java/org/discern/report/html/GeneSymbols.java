package org.discern.report.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.discern.api.table.Table;

/** The symbols that a table gives its features. A probe is better known by its gene's. */
final class GeneSymbols {
  /** The annotations that may hold a gene's symbol, the likeliest first. */
  private static final List<Pattern> KEYS =
      List.of(Pattern.compile("(?i).*symbol.*"), Pattern.compile("(?i)gene.?name|identifier"));

  private final Map<String, Map<String, String>> annotations = new HashMap<>();

  GeneSymbols(Table table) {
    table.features().forEach(feature -> annotations.put(feature.name(), feature.annotations()));
  }

  /** A feature's symbol; empty if it has none but its name. */
  String of(String feature) {
    return symbol(feature, annotations.getOrDefault(feature, Map.of()));
  }

  String label(String feature) {
    return label(feature, annotations.getOrDefault(feature, Map.of()));
  }

  /** "TP53 (201746_at)", or the name alone. */
  static String label(String feature, Map<String, String> annotations) {
    String symbol = symbol(feature, annotations);
    return symbol.isEmpty() ? feature : symbol + " (" + feature + ")";
  }

  private static String symbol(String feature, Map<String, String> annotations) {
    return KEYS.stream()
        .flatMap(
            key ->
                new TreeMap<>(annotations)
                    .entrySet().stream().filter(note -> key.matcher(note.getKey()).matches()))
        .map(Map.Entry::getValue)
        .filter(symbol -> !symbol.isBlank() && !symbol.equals(feature))
        .findFirst()
        .orElse("");
  }
}
