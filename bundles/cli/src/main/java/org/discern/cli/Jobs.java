package org.discern.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.api.selection.Selection;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.Report;

/** Looks at jobs for the commands that take their numbers. */
final class Jobs {
  static final String LABEL = "JOB";

  private Jobs() {}

  static Job find(Session session, long id) {
    return session
        .services()
        .selector()
        .job(id)
        .orElseThrow(
            () ->
                DiscernException.input("there is no job " + id + ".\n'discern:jobs' lists them."));
  }

  static boolean hasEnded(Job.State state) {
    return state == Job.State.DONE || state == Job.State.FAILED;
  }

  static Report report(Session session, List<Job> jobs) throws InterruptedException {
    List<JobSummary> summaries = new ArrayList<>();
    for (Job job : jobs) {
      summaries.add(summary(job));
    }
    return session.services().reports().jobs(summaries);
  }

  private static JobSummary summary(Job job) throws InterruptedException {
    Job.State state = job.state();
    Optional<Selection> selection = Optional.empty();
    Optional<String> problem = Optional.empty();
    try {
      selection = hasEnded(state) ? Optional.of(job.result()) : selection;
    } catch (DiscernException e) {
      problem = Optional.of(String.valueOf(e.getMessage()));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      problem = Optional.of("the job failed with " + e + ".");
    }
    return new JobSummary(
        job.id(),
        job.name(),
        job.submitted(),
        state,
        job.progress(),
        selection,
        job.savedResult(),
        problem);
  }
}
