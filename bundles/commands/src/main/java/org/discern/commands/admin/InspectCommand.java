package org.discern.commands.admin;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.discern.api.DiscernException;
import org.discern.api.table.Preview;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.commands.caller.ExitCode;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.commands.report.StatusReports;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;

/** Reads a table and does no more. */
public final class InspectCommand implements Command {
  static final OutputKind OUTPUT =
      new OutputKind("inspect", "samples:\\d+,features:\\d+,missing:|refusal:");

  private static final Option<Boolean> PREVIEW =
      Option.flag(
          "preview",
          "Also show the first values of some columns and what each is used for, even if the table is refused.");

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
    return new Syntax("Show what was read from a table and what was assumed.")
        .table()
        .option(PREVIEW);
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OUTPUT, file);
    ReadOptions options = ReadingOptions.readOptions(given).with(ReadOptions.STRAY_LABELS, "true");
    if (!given.get(PREVIEW)) {
      return output.write(StatusReports.inspection(context.read(file, options), Optional.empty()));
    }
    AtomicReference<Preview> preview =
        new AtomicReference<>(new Preview(List.of(), List.of(), Map.of()));
    try {
      Table table = context.read(file, options, Optional.of(preview::set));
      return output.write(StatusReports.inspection(table, Optional.ofNullable(preview.get())));
    } catch (DiscernException e) {
      if (e.kind() != DiscernException.Kind.INPUT) {
        throw e;
      }
      String refusal = context.files().asNamed(e.text()).spell(context.caller().frontend());
      output.write(StatusReports.refusedTable(refusal, Objects.requireNonNull(preview.get())));
      return ExitCode.USAGE;
    }
  }
}
