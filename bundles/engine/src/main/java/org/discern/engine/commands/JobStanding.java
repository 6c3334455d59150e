package org.discern.engine.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.discern.api.selection.Job;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.engine.result.Conditions;
import org.discern.engine.result.SavedResult;
import org.discern.engine.tasks.SelectionJob;
import org.discern.internal.report.JobSummary;
import org.discern.report.wording.Wording;

/** Where a job of the engine's stands, in words and figures. */
record JobStanding(SelectionJob job) {
  String stage() {
    Progress now = job.progress();
    String figures = ": best " + figure(now.best()) + ", bound " + figure(now.bound());
    return switch (now.phase()) {
      case DISCRETIZE -> SetKind.DISCRETIZING;
      case ALPHA -> "Greatest alpha" + figures;
      case SIZE -> "Least k" + figures;
      case BETA -> "Greatest beta" + figures;
    };
  }

  private static String figure(OptionalInt value) {
    return value.isPresent() ? Integer.toString(value.getAsInt()) : "-";
  }

  JobSummary summary() throws InterruptedException {
    Job.State state = job.state();
    Progress now = job.progress();
    Map<String, Object> figures =
        new HashMap<>(Map.of("phase", quantity(now), "best", now.best(), "bound", now.bound()));
    String standing = state == Job.State.DONE ? job.job().summary() : running(now);
    if (state == Job.State.DONE && job.job().kind().equals(SavedResult.KIND)) {
      Selection set = job.result();
      String status = SavedResult.statusOf(set);
      figures.putAll(
          Map.of(
              "alpha",
              set.alpha(),
              "k",
              set.k(),
              "beta",
              set.beta(),
              "status",
              status,
              "conditions",
              Conditions.of(set)));
      standing =
          "alpha %s, k %s, beta %s, %s"
              .formatted(
                  set.alpha(),
                  set.k(),
                  set.beta(),
                  status.equals("optimal")
                      ? status + " " + Wording.spelled(Conditions.of(set).clause())
                      : status);
    }
    return new JobSummary(job.job(), state, now.elapsed(), standing, figures, Optional.empty());
  }

  private String running(Progress now) {
    if (now.best().isEmpty()) {
      return "none yet";
    }
    return quantity(now)
        + " "
        + now.best().getAsInt()
        + (now.bound().isPresent()
            ? ", bound " + now.bound().getAsInt() + " among its candidates" + job.conditions()
            : "");
  }

  private static String quantity(Progress now) {
    return now.phase() == Phase.SIZE ? "k" : Wording.word(now.phase());
  }
}
