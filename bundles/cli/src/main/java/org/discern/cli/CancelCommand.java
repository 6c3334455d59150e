package org.discern.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.discern.api.selection.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Ends jobs, and waits until their best sets are saved. */
@Command(name = "cancel", description = "End jobs. Each keeps its best set so far.")
final class CancelCommand implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = Jobs.LABEL, description = "A number from discern:jobs.")
  List<Long> ids = new ArrayList<>();

  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws InterruptedException {
    Delivery delivery = output.prepare(session, Format.JSON_ONLY, List.of());
    List<Job> jobs = ids.stream().distinct().map(id -> Jobs.find(session, id)).toList();
    // Queued jobs first, or one of them would start in the place of a running one.
    for (Job job : jobs.stream().sorted(Comparator.comparingLong(Job::id).reversed()).toList()) {
      if (Jobs.hasEnded(job.state())) {
        session.warn("job " + job.id() + " had ended already.");
      }
      job.cancel();
    }
    for (Job job : jobs) {
      session.watch(job);
    }
    return delivery.send(Jobs.report(session, jobs));
  }
}
