package org.discern.report.wording;

import java.util.HashMap;
import java.util.Map;
import org.discern.api.table.Table;
import org.discern.internal.table.GeneSymbol;

/** The symbols that a table gives its features. A probe is better known by its gene's. */
public final class GeneSymbols {
  private final Map<String, Map<String, String>> annotations = new HashMap<>();

  public GeneSymbols(Table table) {
    table.features().forEach(feature -> annotations.put(feature.name(), feature.annotations()));
  }

  /** A feature's symbol; empty if it has none but its name. */
  public String of(String feature) {
    return GeneSymbol.of(feature, annotations.getOrDefault(feature, Map.of())).orElse("");
  }

  /** "TP53 (201746_at)", or the name alone. */
  public String label(String feature) {
    return GeneSymbol.label(feature, annotations.getOrDefault(feature, Map.of()));
  }
}
