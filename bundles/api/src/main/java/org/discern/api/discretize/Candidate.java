package org.discern.api.discretize;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A feature that survived discretization, with the rule that gives its level in any table.
 *
 * @param feature the name of the table's feature
 * @param subtracted for a difference, the name of the feature that is subtracted from it
 * @param cuts for a numeric feature, the ascending cuts; a value equal to one is in the level below
 * @param categories for a nominal feature, the category of each level
 * @param annotations what the file says about the feature
 */
public record Candidate(
    String feature,
    @Nullable String subtracted,
    List<Double> cuts,
    List<String> categories,
    Map<String, String> annotations) {
  public Candidate {
    cuts = List.copyOf(cuts);
    categories = List.copyOf(categories);
    annotations = Map.copyOf(annotations);
  }

  /** The feature's name, or {@code A-B} for a difference. */
  public String name() {
    return subtracted == null ? feature : feature + "-" + subtracted;
  }

  public boolean nominal() {
    return !categories.isEmpty();
  }

  public int levels() {
    return nominal() ? categories.size() : cuts.size() + 1;
  }
}
