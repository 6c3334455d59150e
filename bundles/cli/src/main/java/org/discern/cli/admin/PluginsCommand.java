package org.discern.cli.admin;

import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.output.OutputKind;
import org.discern.internal.option.OptionValues;

/** Lists what is installed at this moment. */
public final class PluginsCommand implements Command {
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
    Services services = context.services();
    return context.output(given, OutputKind.PLUGINS).write(services.plugins());
  }
}
