package org.discern.internal.evaluation;

import java.util.List;
import org.discern.api.panel.PanelRequest;
import org.discern.api.selection.SelectionRequest;

/**
 * What is cross-validated. With the table, it is all that any of its tasks needs. The tasks are
 * numbered from 0: first the folds of each repeat, and then the permutations.
 */
public sealed interface EvaluationPlan {
  Protocol protocol();

  /** The sets of {@code select}. */
  record OfSets(SelectionRequest request, Protocol protocol) implements EvaluationPlan {}

  /** Panels of each size, for which the request's own size is ignored. */
  record OfPanels(PanelRequest request, List<Integer> sizes, Protocol protocol)
      implements EvaluationPlan {}
}
