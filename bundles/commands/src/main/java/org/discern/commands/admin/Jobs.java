package org.discern.commands.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.selection.Job;
import org.discern.commands.command.ResultKind;
import org.discern.commands.command.Services;
import org.discern.commands.output.OutputKind;
import org.discern.commands.report.StatusReports;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Frontend;
import org.discern.internal.option.Option;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.Report;
import org.discern.report.wording.Wording;

/** Looks at jobs for the commands that take their numbers. */
public final class Jobs {
  static final OutputKind OUTPUT = new OutputKind("jobs", "jobs:\\[(\\{id:\\d+,kind:|\\])");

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
            Collectors.toMap(job -> Long.toString(job.id()), job -> Wording.printable(job.name())));
  }

  static boolean hasEnded(Job.State state) {
    return state == Job.State.DONE || state == Job.State.FAILED;
  }

  public static Report report(Services services, List<ListedJob> jobs) throws InterruptedException {
    List<JobSummary> summaries = new ArrayList<>();
    for (ListedJob job : jobs) {
      summaries.add(summary(job, services));
    }
    return StatusReports.jobs(summaries);
  }

  private static JobSummary summary(ListedJob job, Services services) throws InterruptedException {
    JobSummary summary = JobSummary.of(job);
    try {
      for (ResultKind kind : services.kinds()) {
        summary = kind.summary(job).orElse(summary);
      }
      if (summary.state() == Job.State.FAILED) {
        job.result(Object.class, file -> file);
      }
      return summary;
    } catch (DiscernException e) {
      return summary.withProblem(e.text().spell(Frontend.SHELL));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      return summary.withProblem("the job failed with " + e + ".");
    }
  }
}
