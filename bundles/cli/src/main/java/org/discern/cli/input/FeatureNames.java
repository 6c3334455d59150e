package org.discern.cli.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.internal.table.GeneSymbol;

/** The names by which a user may call a table's features: their own, and their gene symbols. */
final class FeatureNames {
  private final Set<String> names;
  private final Map<String, List<String>> bySymbol = new HashMap<>();
  private final boolean differences;

  FeatureNames(Table table, boolean differences) {
    this.differences = differences;
    names = table.features().stream().map(Feature::name).collect(Collectors.toSet());
    for (Feature feature : table.features()) {
      GeneSymbol.of(feature.name(), feature.annotations())
          .ifPresent(
              symbol ->
                  bySymbol.computeIfAbsent(symbol, first -> new ArrayList<>()).add(feature.name()));
    }
  }

  /** The names of the table's own features. */
  Set<String> all() {
    return names;
  }

  /** Whether this is the name of a feature or a difference. */
  boolean isName(String text) {
    for (int dash = text.indexOf('-');
        dash >= 0 && differences;
        dash = text.indexOf('-', dash + 1)) {
      if (names.contains(text.substring(0, dash)) && names.contains(text.substring(dash + 1))) {
        return true;
      }
    }
    return names.contains(text);
  }

  boolean isNameOrSymbol(String text) {
    return isName(text) || bySymbol.containsKey(text);
  }

  /** The features that a name or symbol means. An unknown name stays, for the job to refuse. */
  List<String> meantBy(String text) {
    return isName(text) ? List.of(text) : bySymbol.getOrDefault(text, List.of(text));
  }
}
