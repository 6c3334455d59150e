package org.discern.panel;

import java.util.Locale;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Table;
import org.discern.internal.config.Limits;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.Task;
import org.discern.internal.jobs.Workers;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.SavedPanel;
import org.discern.panel.search.Heuristics;

/** The job that finds a panel. */
record PanelTask(Table table, PanelRequest request, Limits limits, Heuristics heuristics)
    implements Task<PanelResult> {
  @Override
  public String kind() {
    return SavedPanel.KIND;
  }

  @Override
  public String name() {
    return table.origin().name();
  }

  @Override
  public PanelResult run(JobContext job) {
    try (Workers workers = new Workers(limits.threads())) {
      return new PanelSolver(this, job, workers).solve(true);
    }
  }

  @Override
  public String summary(PanelResult result) {
    return String.format(
        Locale.ROOT, "panel of %d, loss %.4g", result.features().size(), result.loss());
  }

  @Override
  public PanelResult withWarning(PanelResult result, String warning) {
    return result.withWarning(warning);
  }
}
