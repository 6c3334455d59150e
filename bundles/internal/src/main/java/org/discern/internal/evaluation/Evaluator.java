package org.discern.internal.evaluation;

import java.util.List;
import java.util.Map;
import org.discern.api.table.Table;
import org.discern.internal.jobs.JobHandle;
import org.osgi.annotation.versioning.ProviderType;

/** The side of a cross-validation that runs on a {@link Cluster}'s machines. Thread-safe. */
@ProviderType
public interface Evaluator {
  /** Queues some tasks of a plan that the cluster was given, for their outcomes as text. */
  JobHandle<Map<Integer, String>> runTasks(Table table, EvaluationPlan plan, List<Integer> tasks);
}
