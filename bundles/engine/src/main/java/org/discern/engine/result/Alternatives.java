package org.discern.engine.result;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.discern.api.selection.Selection;

/**
 * Distinct sets of one size that all meet a request's demands.
 *
 * @param selection the first of the sets, with the bounds on α, k and β
 * @param sets the greatest β first
 * @param essential the features that are proved to be in every such set, listed or not
 * @param complete whether it is proved that the size is the least, and that no set is missing
 * @param unlistedBeta a β that no unlisted set of this size exceeds; empty if there is no such set
 * @param searchedBy the MIP backend on whose word the list's own proof rests, if on any
 * @param ending why the listing ended; PROOF if no more time could change the list
 */
public record Alternatives(
    SelectionResult selection,
    List<Entry> sets,
    List<String> essential,
    boolean complete,
    OptionalInt unlistedBeta,
    Optional<String> searchedBy,
    Selection.Ending ending) {
  public Alternatives {
    sets = List.copyOf(sets);
    essential = List.copyOf(essential);
  }

  /** A set's features in the table's order, and its β. */
  public record Entry(List<String> features, int beta) {
    public Entry {
      features = List.copyOf(features);
    }
  }

  public Alternatives withWarning(String warning) {
    return new Alternatives(
        selection.withWarning(warning),
        sets,
        essential,
        complete,
        unlistedBeta,
        searchedBy,
        ending);
  }

  /** The features that are in every listed set. An unlisted set may lack those not essential. */
  public List<String> common() {
    Set<String> common = new LinkedHashSet<>(sets.get(0).features());
    sets.forEach(set -> common.retainAll(Set.copyOf(set.features())));
    return List.copyOf(common);
  }
}
