package org.discern.internal.report;

import java.time.Duration;
import java.util.Optional;
import org.discern.api.selection.Job;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.ListedJob;

/**
 * A job at one moment.
 *
 * @param progress its phase, best value and bound, if it is a selection
 * @param selection its result, if it is a selection and has ended with one that can be read
 * @param problem why it has ended with no result, or why that cannot be read
 */
public record JobSummary(
    ListedJob job,
    Job.State state,
    Optional<Progress> progress,
    Optional<Selection> selection,
    Optional<String> problem) {
  /** For a selection, the time since solving began. */
  public Duration elapsed() {
    return progress.map(Progress::elapsed).orElseGet(job::elapsed);
  }

  /** The task's own words: for its result if it has one, else for its progress. */
  public String standing() {
    return state == Job.State.DONE ? job.summary() : job.progress().text();
  }

  /** The size of its best set or panel, as far as that is known. */
  public Optional<Integer> k() {
    return selection
        .map(Selection::k)
        .or(
            () ->
                Optional.ofNullable(job.progress().details().get(JobProgress.K))
                    .filter(size -> size.matches("\\d{1,9}"))
                    .map(Integer::valueOf));
  }

  /** The options under which a selection's bound holds, as in ", given --beta 2". */
  public String conditions() {
    return job.progress().details().getOrDefault(SelectionEngine.CONDITIONS, "");
  }
}
