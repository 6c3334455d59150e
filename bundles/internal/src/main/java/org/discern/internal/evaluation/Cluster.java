package org.discern.internal.evaluation;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.discern.api.table.Table;
import org.osgi.annotation.versioning.ConsumerType;

/** Other machines. While this service is there, cross-validations leave their tasks to it. */
@ConsumerType
public interface Cluster {
  /**
   * Has {@link Evaluator#runTasks} called for these tasks, and returns when all have ended or soon
   * after a cancellation.
   *
   * @param ended takes each task's number and outcome, on this thread, at least once
   * @throws DiscernException if the cluster gives up
   */
  void run(
      Table table,
      EvaluationPlan plan,
      List<Integer> tasks,
      BiConsumer<Integer, String> ended,
      BooleanSupplier cancelled);
}
