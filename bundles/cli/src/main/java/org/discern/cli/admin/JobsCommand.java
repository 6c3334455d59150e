package org.discern.cli.admin;

import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.output.OutputKind;
import org.discern.internal.option.OptionValues;

/** Lists the jobs of all sessions. */
public final class JobsCommand implements Command {
  @Override
  public String name() {
    return "jobs";
  }

  @Override
  public boolean needsShell() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return new Syntax("List the jobs that wait, run or have ended.");
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Services services = context.services();
    return context
        .output(given, OutputKind.JOBS)
        .write(Jobs.report(services, services.jobs().jobs()));
  }
}
