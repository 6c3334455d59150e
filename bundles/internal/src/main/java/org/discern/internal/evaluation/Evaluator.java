package org.discern.internal.evaluation;

import java.util.List;
import java.util.Map;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Table;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.transfer.Rescaling;
import org.discern.internal.transfer.TrainingReference;
import org.osgi.annotation.versioning.ProviderType;

/** Takes a set or a panel to samples that had no part in choosing it. Thread-safe. */
@ProviderType
public interface Evaluator {
  /**
   * A table on the features and cuts of a set.
   *
   * @throws DiscernException if the table lacks much of the set, has text where a feature is
   *     numeric, or cannot be brought to the reference's scale
   */
  Projection project(
      DiscreteTable training, TrainingReference reference, Table table, Rescaling rescaling);

  /** Gives each sample the class of the training samples that are nearest to it. */
  Classification classify(Projection projection);

  /**
   * Queues a cross-validation, and returns at once. Without a work limit, each fold gets a small
   * one.
   *
   * @throws DiscernException if the samples cannot be split as asked, or the queue is full
   */
  JobHandle<Evaluation> evaluate(Table table, EvaluationPlan.OfSets plan, Execution execution);

  /**
   * The same for panels. It also refuses a request that does not fit the table at one of the sizes.
   */
  JobHandle<PanelEvaluation> evaluate(
      Table table, EvaluationPlan.OfPanels plan, Execution execution);

  /** Queues a share of the tasks, whose outcomes go to the checkpoint. */
  JobHandle<Execution.PartOutcome> runPart(
      Table table, EvaluationPlan plan, Execution execution, Execution.Part part);

  /** Queues some tasks of a plan that a {@link Cluster} was given, for their outcomes as text. */
  JobHandle<Map<Integer, String>> runTasks(Table table, EvaluationPlan plan, List<Integer> tasks);
}
