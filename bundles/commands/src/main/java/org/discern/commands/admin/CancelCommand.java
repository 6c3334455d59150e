package org.discern.commands.admin;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Services;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.ResultOutput;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;

/** Ends jobs, and waits until their best sets are saved. */
public final class CancelCommand implements Command {
  private static final Option<List<Long>> IDS = Jobs.ID.repeated();

  @Override
  public String name() {
    return "cancel";
  }

  @Override
  public boolean needsShell() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return new Syntax("End jobs. Each keeps its best set so far.").parameter(IDS);
  }

  @Override
  public Map<String, String> suggestions(
      Option<?> option, List<String> parameters, Services services) {
    return option.equals(IDS) ? Jobs.names(services, job -> !Jobs.hasEnded(job.state())) : Map.of();
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    ResultOutput output = context.output(given, Jobs.OUTPUT);
    Services services = context.services();
    List<ListedJob> jobs =
        given.get(IDS).stream().distinct().map(id -> Jobs.find(services, id)).toList();
    // Queued jobs first, or one of them would start in the place of a running one.
    for (ListedJob job :
        jobs.stream().sorted(Comparator.comparingLong(ListedJob::id).reversed()).toList()) {
      if (Jobs.hasEnded(job.state())) {
        context.caller().warn("job " + job.id() + " had ended already.");
      }
      job.cancel();
    }
    for (ListedJob job : jobs) {
      context.watch(job);
    }
    return output.write(Jobs.report(services, jobs));
  }
}
