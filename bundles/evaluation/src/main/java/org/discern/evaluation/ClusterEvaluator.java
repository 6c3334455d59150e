package org.discern.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.table.Table;
import org.discern.commands.command.Services;
import org.discern.evaluation.commands.EvaluationJobs;
import org.discern.evaluation.learner.Learner;
import org.discern.evaluation.result.Execution;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.jobs.JobHandle;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs, on one of a cluster's machines, the tasks that fall to it. */
@Component
public final class ClusterEvaluator implements Evaluator {
  private final Services services;

  @Activate
  public ClusterEvaluator(@Reference Services services) {
    this.services = services;
  }

  @Override
  public JobHandle<Map<Integer, String>> runTasks(
      Table table, EvaluationPlan plan, List<Integer> tasks) {
    return new EvaluationJobs(services.jobs(), Execution.PLAIN, Optional.empty())
        .submit((Learner) services.kind(plan.kind()), table, plan, runner -> runner.asText(tasks));
  }
}
