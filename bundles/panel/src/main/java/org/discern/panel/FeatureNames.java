package org.discern.panel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.panel.data.Variable;

/** Turns the names in a request into a table's features and differences. */
final class FeatureNames {
  private static final int FEW = 5;

  private final Table table;
  private final boolean differences;
  private final Map<String, Feature> byName = new HashMap<>();

  FeatureNames(Table table, boolean differences) {
    this.table = table;
    this.differences = differences;
  }

  /**
   * The variables by their own names, in the order given. So {@code B-A} becomes {@code A-B}.
   *
   * @throws DiscernException if a name is unknown
   */
  Map<String, Variable> resolve(String option, Collection<String> names) {
    Map<String, Variable> found = new LinkedHashMap<>();
    List<String> unknown = new ArrayList<>();
    for (String name : names) {
      find(name)
          .ifPresentOrElse(
              variable -> found.put(variable.name(), variable), () -> unknown.add(name));
    }
    if (!unknown.isEmpty()) {
      String near =
          table.features().stream()
              .map(Feature::name)
              .filter(unknown.get(0)::equalsIgnoreCase)
              .findFirst()
              .map(name -> "Did you mean " + name + "? ")
              .orElse("");
      throw DiscernException.input(
          Message.option(option),
          " names "
              + few(unknown)
              + ", which "
              + table.origin().name()
              + " does not have. "
              + near
              + "Correct or remove "
              + (unknown.size() == 1 ? "it." : "them."));
    }
    return found;
  }

  private Optional<Variable> find(String name) {
    if (byName.isEmpty()) {
      table.features().forEach(feature -> byName.put(feature.name(), feature));
    }
    Feature feature = byName.get(name);
    if (feature != null) {
      return Optional.of(Variable.of(feature));
    }
    for (int at = name.indexOf('-'); differences && at >= 0; at = name.indexOf('-', at + 1)) {
      Feature one = byName.get(name.substring(0, at));
      Feature other = byName.get(name.substring(at + 1));
      if (one != null
          && other != null
          && !one.name().equals(other.name())
          && !one.nominal()
          && !other.nominal()) {
        return Optional.of(Variable.difference(one, other));
      }
    }
    return Optional.empty();
  }

  /** "A, B, C, D, E and 7 more". */
  static String few(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(FEW, names.size())))
        + (names.size() > FEW ? " and " + (names.size() - FEW) + " more" : "");
  }
}
