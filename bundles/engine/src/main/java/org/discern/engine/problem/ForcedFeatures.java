package org.discern.engine.problem;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;

/** The columns that the user wants in or out of the set. */
final class ForcedFeatures {
  final BitSet included;
  final BitSet excluded;

  private final Table table;
  private final Map<String, Integer> columns = new HashMap<>();

  /** Each feature's place in the table, since a pattern may exclude thousands. */
  private final Map<String, Integer> places = new HashMap<>();

  ForcedFeatures(Table table, DiscreteTable candidates, SelectionRequest request) {
    this.table = table;

    for (int column = 0; column < candidates.features().size(); column++) {
      columns.put(candidates.features().get(column).candidate().name(), column);
    }
    if (!request.include().isEmpty() || !request.exclude().isEmpty()) {
      table.features().forEach(feature -> places.put(feature.name(), places.size()));
    }
    included = new BitSet();
    for (String name : request.include()) {
      if (request.exclude().contains(name)) {
        throw DiscernException.input(
            name + " is in both ",
            Message.option("include"),
            " and ",
            Message.option("exclude"),
            ". Take it out of one.");
      }
      included.set(
          column(name, "include", request)
              .orElseThrow(
                  () ->
                      DiscernException.input(
                          Message.option("include", name),
                          ": the "
                              + request.discretizer().orElseThrow()
                              + " discretizer dropped this feature, so it has no levels to count. Leave it out, or keep more features with ",
                          Message.option("discretizer", "median"),
                          ".")));
    }
    excluded = new BitSet();
    request.exclude().forEach(name -> column(name, "exclude", request).ifPresent(excluded::set));
    if (excluded.cardinality() == columns.size()) {
      throw NoAnswer.noSet(
          Message.option("exclude"),
          " takes all " + columns.size() + " candidates away, so there is no set. Exclude fewer.");
    }
    if (included.cardinality() > request.maxFeatures().orElse(Integer.MAX_VALUE)) {
      throw NoAnswer.noSet(
          Message.option("include"),
          " names " + included.cardinality() + " features, but ",
          Message.option("max-features"),
          " allows " + request.maxFeatures().getAsInt() + ". Include fewer, or allow more.");
    }
  }

  /**
   * A name's column, or empty if discretization dropped it. Refuses a name that the table never
   * had.
   */
  private OptionalInt column(String name, String option, SelectionRequest request) {
    Integer column = columns.get(name);
    if (column != null) {
      return OptionalInt.of(column);
    }
    if (places.containsKey(name)) {
      return OptionalInt.empty();
    }
    for (int dash = name.indexOf('-');
        dash >= 0 && request.differences();
        dash = name.indexOf('-', dash + 1)) {
      int first = places.getOrDefault(name.substring(0, dash), -1);
      if (first >= 0 && first < places.getOrDefault(name.substring(dash + 1), -1)) {
        return OptionalInt.empty();
      }
    }
    String lower = name.strip().toLowerCase(Locale.ROOT);
    String near =
        table.features().stream()
            .map(Feature::name)
            .filter(other -> other.toLowerCase(Locale.ROOT).contains(lower))
            .limit(5)
            .collect(Collectors.joining(", "));
    throw DiscernException.input(
        Message.option(option, name),
        ": "
            + table.origin().name()
            + " has no feature of this name. "
            + (near.isEmpty()
                ? "The discretize command lists the candidates."
                : "Did you mean " + near + "?"));
  }
}
