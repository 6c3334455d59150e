package org.discern.commands.admin;

import java.util.List;
import java.util.function.LongSupplier;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.commands.call.StoredJobs;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Services;
import org.discern.commands.output.ResultOutput;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;

/** What the commands that can leave their job running in the shell have in common. */
public final class Background {
  public static final Option<Boolean> OPTION =
      Option.flag(
          "background",
          "Print a job number and return once the table is read. The result is saved, and ",
          Message.command("result"),
          " shows it.");

  private Background() {}

  /** A job can outlive its session and this process, so a failure to save would reach nobody. */
  public static void check(OptionValues given) {
    if (given.has(OPTION) && given.has(ResultOutput.FILES)) {
      throw DiscernException.input(
          "--output cannot go with --background, whose result is saved by itself.\n"
              + "Leave it out, and then run 'discern:result JOB --output FILE', which waits for the job.");
    }
  }

  /** Submits a job that lasts, prints its number, and returns the exit code. */
  public static int start(
      Command command,
      OptionValues given,
      ResultOutput output,
      CommandContext context,
      LongSupplier submit)
      throws InterruptedException {
    long id = StoredJobs.keep(command.name(), given.without(OPTION), context, submit);
    Services services = context.services();
    context
        .caller()
        .tell(Message.of("job " + id + " is submitted. 'discern:result " + id + "' waits for it."));
    return output.json()
        ? output.write(Jobs.report(services, List.of(Jobs.find(services, id))))
        : context.caller().print(id + "\n");
  }
}
