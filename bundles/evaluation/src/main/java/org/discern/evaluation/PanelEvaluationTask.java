package org.discern.evaluation;

import java.util.List;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Table;
import org.discern.internal.config.Limits;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.evaluation.PanelFold;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.Task;
import org.discern.internal.panel.PanelEngine;

/** The job that cross-validates panels. The sizes are ascending, and the request fits each. */
record PanelEvaluationTask(
    PanelEngine engine,
    Table table,
    PanelRequest request,
    List<Integer> sizes,
    Resampling resampling,
    Limits limits)
    implements Task<PanelEvaluation> {
  static final String KIND = "evaluate-panels";

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public String name() {
    return table.origin().name();
  }

  @Override
  public PanelEvaluation run(JobContext context) {
    PanelRequest.Builder filled =
        request.toBuilder()
            .size(sizes.get(sizes.size() - 1))
            .timeLimit(limits.time())
            .threads(limits.threads());
    limits.work().ifPresent(filled::workLimit);
    CrossValidation<PanelFold> validation =
        new CrossValidation<>(
            table,
            resampling,
            new PanelProcedure(engine, filled.build(), sizes, limits, context.budget()),
            context.budget()::cancelled,
            stage -> context.report(JobProgress.of(stage)));
    return new Summary(table, resampling)
        .ofPanels(filled.build(), sizes, validation.run(limits.threads()));
  }
}
