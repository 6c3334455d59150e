package org.discern.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the jobs of all sessions. */
@Command(name = "jobs", description = "List the jobs that wait, run or have ended.")
final class JobsCommand implements Subcommand {
  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws InterruptedException {
    Delivery delivery = output.prepare(session, Format.JSON_ONLY, List.of());
    return delivery.send(Jobs.report(session, session.services().selector().jobs()));
  }
}
