package org.discern.cli.table;

import java.nio.file.Path;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Syntax;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;

/** Reads a table and does no more. */
public final class InspectCommand implements Command {
  @Override
  public String name() {
    return "inspect";
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Show what was read from a table and what was assumed.").table();
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OutputKind.INSPECT, file);
    Table table =
        context.read(
            file, ReadingOptions.readOptions(given).with(ReadOptions.STRAY_LABELS, "true"));
    return output.write(context.services().reports().inspection(table));
  }
}
