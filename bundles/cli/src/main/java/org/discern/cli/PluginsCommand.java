package org.discern.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists what is installed at this moment. */
@Command(name = "plugins", description = "List the installed services and the defaults.")
final class PluginsCommand implements Subcommand {
  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) {
    Services services = session.services();
    Delivery delivery = output.prepare(session, Format.JSON_ONLY, List.of());
    return delivery.send(services.reports().plugins(services.engine().plugins()));
  }
}
