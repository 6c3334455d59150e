package org.discern.commands.admin;

import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Services;
import org.discern.commands.command.Syntax;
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
    return context.output(given, Jobs.OUTPUT).write(Jobs.report(services, services.jobs().jobs()));
  }
}
