package org.discern.cli;

import java.nio.file.Path;
import java.util.List;
import org.discern.api.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Reads a table and does no more. */
@Command(name = "inspect", description = "Show what was read from a table and what was assumed.")
final class InspectCommand implements Subcommand {
  @Mixin final TableOptions input = new TableOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws InterruptedException {
    Path file = session.path(input.file);
    Delivery delivery = output.prepare(session, Format.JSON_ONLY, List.of(file));
    Table table = session.read(file, input.readOptions());
    return delivery.send(session.services().reports().inspection(table));
  }
}
