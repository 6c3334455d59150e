package org.discern.engine.commands;

import java.nio.file.Path;
import java.util.List;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputFormat;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.engine.Engine;
import org.discern.engine.report.SelectionReports;
import org.discern.engine.result.AlphaRange;
import org.discern.engine.result.Sweep;
import org.discern.engine.result.SweepOptions;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;

/** Solves for a range of α. */
record SweepCommand(Engine engine) implements Command {
  static final OutputKind OUTPUT =
      new OutputKind(
          "sweep",
          OutputFormat.ILLUSTRATED,
          "samples:.*,alphaMax:\\d+,.*points:",
          "alpha,k,kLowerBound,beta,");

  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public boolean callable() {
    return true;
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
    OutcomeColumns.refuse(name(), given);
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OUTPUT, file);
    ReadOptions reading = ReadingOptions.readOptions(given);
    Table table = context.read(file, reading);

    JobHandle<Sweep> job =
        engine.sweep(table, new SelectionRequests(given, table, context).request(), range);
    Sweep sweep = context.follow(job);
    context.caller().warn(sweep.warnings());
    return output.write(
        SelectionReports.sweep(table, sweep, context.runContext(reading)), job.cancelled());
  }
}
