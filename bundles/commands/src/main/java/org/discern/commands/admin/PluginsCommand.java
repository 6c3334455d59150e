package org.discern.commands.admin;

import java.util.stream.Stream;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Services;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputKind;
import org.discern.commands.report.StatusReports;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.Report;

/** Lists what is installed at this moment. */
public final class PluginsCommand implements Command {
  static final OutputKind OUTPUT = new OutputKind("plugins", "plugins:\\[(\\{kind:|\\])");

  @Override
  public String name() {
    return "plugins";
  }

  @Override
  public Syntax syntax() {
    return new Syntax("List the installed services and the defaults.");
  }

  @Override
  public int run(OptionValues given, CommandContext context) {
    return context.output(given, OUTPUT).write(report(context.services()));
  }

  /** What is installed, and the bundles that failed to add to that. */
  public static Report report(Services services) {
    return StatusReports.plugins(
        Stream.concat(services.plugins().stream(), services.failedBundles().stream()).toList());
  }
}
