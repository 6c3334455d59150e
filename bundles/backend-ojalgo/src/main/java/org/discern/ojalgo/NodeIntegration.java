package org.discern.ojalgo;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * Hands each node of ojAlgo's tree to the search that it belongs to. Integrations are global, so a
 * search is known by its options, which all its nodes share.
 */
final class NodeIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
  static final Map<Optimisation.Options, IntegerSearch> SEARCHES = new ConcurrentHashMap<>();

  @Override
  public boolean isCapable(ExpressionsBasedModel node) {
    return SEARCHES.containsKey(node.options);
  }

  @Override
  public Optimisation.Solver build(ExpressionsBasedModel node) {
    IntegerSearch search = Objects.requireNonNull(SEARCHES.get(node.options));
    return start -> search.relax(node);
  }
}
