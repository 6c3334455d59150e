package org.discern.cli.selection;

import java.util.List;
import java.util.function.LongSupplier;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.cli.admin.Jobs;
import org.discern.cli.call.LastingCalls;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;

/** What the commands that can leave their job running in the shell have in common. */
final class Background {
  static final Option<Boolean> OPTION =
      Option.flag(
          "background",
          "Print a job number and return once the table is read. The result is saved, and ",
          Message.command("result"),
          " shows it.");

  private Background() {}

  /** A job can outlive its session and this process, so a failure to save would reach nobody. */
  static void check(OptionValues given) {
    if (given.has(OPTION) && given.has(ResultOutput.FILES)) {
      throw DiscernException.input(
          "--output cannot go with --background, whose result is saved by itself.\n"
              + "Leave it out, and then run 'discern:result JOB --output FILE', which waits for the job.");
    }
  }

  /** Submits a job that lasts, prints its number, and returns the exit code. */
  static int start(
      Command command,
      OptionValues given,
      ResultOutput output,
      CommandContext context,
      LongSupplier submit)
      throws InterruptedException {
    long id = LastingCalls.keep(command.name(), given.without(OPTION), context, submit);
    Services services = context.services();
    context
        .printer()
        .tell("job " + id + " is submitted. 'discern:result " + id + "' waits for it.");
    return output.json()
        ? output.write(Jobs.report(services, List.of(Jobs.find(services, id))))
        : context.printer().print(id + "\n");
  }
}
