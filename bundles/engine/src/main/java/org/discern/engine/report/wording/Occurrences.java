package org.discern.engine.report.wording;

import java.util.LinkedHashMap;
import java.util.Map;
import org.discern.engine.result.Alternatives;

/** In how many of the alternative sets each feature is, the most frequent first. */
public final class Occurrences {
  private Occurrences() {}

  public static Map<String, Integer> inAny(Alternatives alternatives) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    alternatives
        .sets()
        .forEach(set -> set.features().forEach(name -> counts.merge(name, 1, Integer::sum)));
    Map<String, Integer> sorted = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .forEachOrdered(entry -> sorted.put(entry.getKey(), entry.getValue()));
    return sorted;
  }

  /** Without the features that are in every set. */
  public static Map<String, Integer> inSome(Alternatives alternatives) {
    Map<String, Integer> counts = inAny(alternatives);
    counts.values().removeIf(count -> count == alternatives.sets().size());
    return counts;
  }
}
