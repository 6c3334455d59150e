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
import org.discern.internal.option.Frontend;
import org.discern.internal.option.Option;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.Report;

/** Looks at jobs for the commands that take their numbers. */
public final class Jobs {
  static final Option<Long> ID =
      Option.longInteger("job", "JOB", "A number from ", Message.command("jobs"), ".");

  private Jobs() {}

  static Job find(Services services, long id) {
    return services
        .selector()
        .job(id)
        .orElseThrow(
            () ->
                DiscernException.input("there is no job " + id + ".\n'discern:jobs' lists them."));
  }

  /** The jobs' numbers, each with its table. */
  static Map<String, String> names(Services services, Predicate<Job> wanted) {
    return services.selector().jobs().stream()
        .filter(wanted)
        .collect(
            Collectors.toMap(
                job -> Long.toString(job.id()), job -> services.reports().printable(job.name())));
  }

  static boolean hasEnded(Job.State state) {
    return state == Job.State.DONE || state == Job.State.FAILED;
  }

  public static Report report(Services services, List<Job> jobs) throws InterruptedException {
    List<JobSummary> summaries = new ArrayList<>();
    for (Job job : jobs) {
      summaries.add(summary(job));
    }
    return services.reports().jobs(summaries);
  }

  private static JobSummary summary(Job job) throws InterruptedException {
    Job.State state = job.state();
    Optional<Selection> selection = Optional.empty();
    Optional<String> problem = Optional.empty();
    try {
      selection = hasEnded(state) ? Optional.of(job.result()) : selection;
    } catch (DiscernException e) {
      problem = Optional.of(e.text().spell(Frontend.SHELL));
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
