package org.discern.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is asked of the set. */
final class DemandOptions {
  @Option(
      names = "--alpha",
      paramLabel = "N",
      order = 30,
      description =
          "Any two samples of different classes must differ in N features of the set. A smaller N"
              + " gives a smaller set. Default: the greatest that is possible.")
  @Nullable Integer alpha;

  @Option(
      names = "--beta",
      paramLabel = "N",
      order = 31,
      description =
          "Any two samples of one class must agree in N features of the set. Beta is still"
              + " maximised. Default: 0.")
  @Nullable Integer beta;

  @Option(
      names = "--max-features",
      paramLabel = "K",
      order = 32,
      description = "At most K features. Without --alpha, find the greatest alpha that they reach.")
  @Nullable Integer maxFeatures;

  @Option(
      names = "--cap-demand",
      order = 33,
      description = "A pair that cannot reach alpha gets all the features that separate it.")
  boolean capDemand;

  @Option(
      names = "--include",
      paramLabel = "NAMES",
      order = 34,
      description =
          "Features that must be in the set, with commas between them (\\, for a comma in a name)."
              + " May be repeated.")
  List<String> include = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "NAMES",
      order = 35,
      description = "Features that must not be in the set, given likewise.")
  List<String> exclude = new ArrayList<>();

  void addTo(SelectionRequest.Builder request) {
    request.capDemand(capDemand);
    Optional.ofNullable(alpha).ifPresent(request::alpha);
    Optional.ofNullable(beta).ifPresent(request::beta);
    Optional.ofNullable(maxFeatures).ifPresent(request::maxFeatures);
  }

  /** Adds the included and excluded names, which only the table can split with certainty. */
  void addNamesTo(SelectionRequest.Builder request, Table table) {
    if (!include.isEmpty() || !exclude.isEmpty()) {
      Set<String> known = table.features().stream().map(Feature::name).collect(Collectors.toSet());
      request.include(names(include, known)).exclude(names(exclude, known));
    }
  }

  /** Splits each list at its commas, unless all of it is the name of a feature. */
  static List<String> names(List<String> lists, Set<String> known) {
    Set<String> names = new LinkedHashSet<>();
    for (String list : lists) {
      if (known.contains(list)) {
        names.add(list);
        continue;
      }
      for (String part : list.split("(?<!\\\\),", -1)) {
        String name = part.replace("\\,", ",");
        if (!name.isBlank()) {
          names.add(known.contains(name) ? name : name.strip());
        }
      }
    }
    return List.copyOf(names);
  }
}
