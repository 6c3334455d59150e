package org.discern.cli.selection;

import java.nio.file.Path;
import java.util.List;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.input.Requests;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.engine.AlphaRange;
import org.discern.internal.engine.Sweep;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.SweepOptions;

/** Solves for a range of α. */
public final class SweepCommand implements Command {
  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public Syntax syntax() {
    return SelectCommand.searching(
            "Find k and beta for a range of alpha, to see what robustness costs.",
            SweepOptions.ALL,
            List.of())
        .note("The limits are for all points together, and --alpha is another name for --to.")
        .examples(this, "table.csv --to 10 --output curve.html");
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    AlphaRange range = SweepOptions.range(given);
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OutputKind.SWEEP, file);
    ReadOptions reading = ReadingOptions.readOptions(given);
    Table table = context.read(file, reading);

    Services services = context.services();
    JobHandle<Sweep> job =
        services.engine().sweep(table, Requests.selection(given, table, context), range);
    Sweep sweep = context.follow(job);
    context.printer().warn(sweep.warnings());
    return output.write(
        services.reports().sweep(table, sweep, context.runContext(reading)), job.cancelled());
  }
}
