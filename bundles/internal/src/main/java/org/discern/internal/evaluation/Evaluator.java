package org.discern.internal.evaluation;

import java.util.List;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.panel.PanelRequest;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.jobs.JobHandle;
import org.osgi.annotation.versioning.ProviderType;

/** Takes a set or a panel to samples that had no part in choosing it. Thread-safe. */
@ProviderType
public interface Evaluator {
  /**
   * A table on the features and cuts of a set.
   *
   * @param training the set, with its levels in the samples that it was chosen from
   * @throws DiscernException if the table has none of the features, or text where one is numeric
   */
  Projection project(DiscreteTable training, Table table);

  /** Gives each sample the class of the training samples that are nearest to it. */
  Classification classify(Projection projection);

  /**
   * Queues a cross-validation, and returns at once.
   *
   * @param request for each fold; without a work limit it gets a small one
   * @throws DiscernException if the samples cannot be split as asked, or the queue is full
   */
  JobHandle<Evaluation> evaluate(Table table, SelectionRequest request, Protocol protocol);

  /**
   * Queues a cross-validation of panels, and returns at once.
   *
   * @param request for each panel, but for its size
   * @param sizes at least one, in any order
   * @throws DiscernException if the request does not fit the table at one of the sizes, the samples
   *     cannot be split as asked, or the queue is full
   */
  JobHandle<PanelEvaluation> evaluate(
      Table table, PanelRequest request, List<Integer> sizes, Protocol protocol);
}
