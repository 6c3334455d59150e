package org.discern.internal.report;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.discern.api.selection.Job;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.ListedJob;

/**
 * A job at one moment.
 *
 * @param standing its result or its progress, in a few words
 * @param figures what its kind adds to the JSON
 * @param problem why it has ended with no result, or why that cannot be read
 */
public record JobSummary(
    ListedJob job,
    Job.State state,
    Duration elapsed,
    String standing,
    Map<String, Object> figures,
    Optional<String> problem) {
  /** In the task's own words. */
  public static JobSummary of(ListedJob job) {
    Job.State state = job.state();
    String standing = state == Job.State.DONE ? job.summary() : job.progress().text();
    return new JobSummary(
        job, state, job.elapsed(), standing, Map.of("standing", standing), Optional.empty());
  }

  public JobSummary withProblem(String text) {
    return new JobSummary(
        job,
        state,
        elapsed,
        "none: " + text.lines().findFirst().orElse(""),
        figures,
        Optional.of(text));
  }

  /** The size of its best result, as far as that is known. */
  public Optional<Integer> k() {
    return Optional.ofNullable(
            figures.getOrDefault(JobProgress.K, job.progress().details().get(JobProgress.K)))
        .map(String::valueOf)
        .filter(size -> size.matches("\\d{1,9}"))
        .map(Integer::valueOf);
  }
}
