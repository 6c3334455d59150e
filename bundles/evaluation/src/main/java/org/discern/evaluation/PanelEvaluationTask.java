package org.discern.evaluation;

import java.util.function.Function;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.Task;

/** The job that cross-validates panels. */
record PanelEvaluationTask<R>(String name, Function<JobContext, R> work) implements Task<R> {
  static final String KIND = "evaluate-panels";

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public R run(JobContext context) {
    return work.apply(context);
  }
}
