package org.discern.cli.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.selection.Job;
import org.discern.api.selection.Selection;
import org.discern.cli.command.Services;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Frontend;
import org.discern.internal.option.Option;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.Report;

/** Looks at jobs for the commands that take their numbers. */
public final class Jobs {
  static final Option<Long> ID =
      Option.longInteger("job", "JOB", "A number from ", Message.command("jobs"), ".");

  private Jobs() {}

  public static ListedJob find(Services services, long id) {
    return services
        .jobs()
        .job(id)
        .orElseThrow(
            () ->
                DiscernException.input(
                    "there is no job " + id + ".\n'", Message.command("jobs"), "' lists them."));
  }

  /** The jobs' numbers, each with its table. */
  static Map<String, String> names(Services services, Predicate<ListedJob> wanted) {
    return services.jobs().jobs().stream()
        .filter(wanted)
        .collect(
            Collectors.toMap(
                job -> Long.toString(job.id()), job -> services.reports().printable(job.name())));
  }

  static boolean hasEnded(Job.State state) {
    return state == Job.State.DONE || state == Job.State.FAILED;
  }

  public static Report report(Services services, List<ListedJob> jobs) throws InterruptedException {
    List<JobSummary> summaries = new ArrayList<>();
    for (ListedJob job : jobs) {
      summaries.add(
          summary(job, services.engine().asSelection(job).filter(any -> solvesSets(job))));
    }
    return services.reports().jobs(summaries);
  }

  /** A job that runs the command evaluate may be of panels. */
  private static boolean solvesSets(ListedJob job) {
    return !job.kind().equals("evaluate")
        || job.progress().details().containsKey(SelectionEngine.CONDITIONS);
  }

  private static JobSummary summary(ListedJob job, Optional<Job> asSelection)
      throws InterruptedException {
    Job.State state = job.state();
    Optional<Selection> selection = Optional.empty();
    Optional<String> problem = Optional.empty();
    try {
      if (hasEnded(state) && asSelection.isPresent() && job.kind().equals("select")) {
        selection = Optional.of(asSelection.get().result());
      } else if (state == Job.State.FAILED) {
        job.result(Object.class, file -> file);
      }
    } catch (DiscernException e) {
      problem = Optional.of(e.text().spell(Frontend.SHELL));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      problem = Optional.of("the job failed with " + e + ".");
    }
    return new JobSummary(job, state, asSelection.map(Job::progress), selection, problem);
  }
}
