package org.discern.commands.admin;

import java.nio.file.Path;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.commands.report.StatusReports;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;

/** Reads a table and does no more. */
public final class InspectCommand implements Command {
  static final OutputKind OUTPUT = new OutputKind("inspect", "samples:\\d+,features:\\d+,missing:");

  @Override
  public String name() {
    return "inspect";
  }

  @Override
  public boolean callable() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Show what was read from a table and what was assumed.").table();
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OUTPUT, file);
    Table table =
        context.read(
            file, ReadingOptions.readOptions(given).with(ReadOptions.STRAY_LABELS, "true"));
    return output.write(StatusReports.inspection(table));
  }
}
