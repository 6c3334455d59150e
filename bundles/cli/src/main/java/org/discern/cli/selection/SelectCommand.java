package org.discern.cli.selection;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.selection.Job;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.admin.Jobs;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.console.Printer;
import org.discern.cli.output.OutputFormat;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.Run;

/** The main job. */
public final class SelectCommand implements Command {
  private static final Option<Boolean> BACKGROUND =
      Option.flag(
          "background",
          "Print a job number and return once the table is read. The result is saved, and ",
          Message.command("result"),
          " shows it.");

  @Override
  public String name() {
    return "select";
  }

  @Override
  public Syntax syntax() {
    return searching(
            "Find the smallest feature set of a table, with its proof.", List.of(), List.of())
        .shellOption(BACKGROUND)
        .examples(
            this,
            "table.csv --output result.json --output report.html",
            "table.csv --max-features 10 --output panel.csv");
  }

  /** The syntax of a command that takes all that a selection may be asked for, and more. */
  static Syntax searching(
      String summary, List<Option<?>> beforeDemands, List<Option<?>> afterDemands) {
    return new Syntax(summary)
        .table()
        .options(RequestOptions.CANDIDATES)
        .options(beforeDemands)
        .options(RequestOptions.DEMANDS)
        .options(RequestOptions.FORCED)
        .options(afterDemands)
        .options(RequestOptions.SOLVER)
        .options(RequestOptions.LIMITS);
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    // A job can outlive its session and this process, so a failure to save would reach nobody.
    if (given.has(BACKGROUND) && given.has(ResultOutput.FILES)) {
      throw DiscernException.input(
          "--output cannot go with --background, whose result is saved by itself.\n"
              + "Leave it out, and then run 'discern:result JOB --output FILE', which waits for the job.");
    }
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OutputFormat.ILLUSTRATED, file);
    ReadOptions reading = ReadingOptions.readOptions(given);

    Duration beforeReading = context.elapsed();
    Table table = context.read(file, reading);
    Duration readTime = context.elapsed().minus(beforeReading);
    SelectionRequest request = RequestOptions.request(given, table);

    Services services = context.services();
    Printer printer = context.printer();
    if (given.has(BACKGROUND)) {
      Job job = services.selector().submitInBackground(table, request, reading, readTime);
      printer.tell(
          "job " + job.id() + " is submitted. 'discern:result " + job.id() + "' waits for it.");
      return output.json()
          ? output.write(Jobs.report(services, List.of(Jobs.find(services, job.id()))))
          : printer.print(job.id() + "\n");
    }
    Selection selection = context.follow(services.selector().submit(table, request));
    printer.warn(selection.warnings());
    Run run = new Run(selection, reading, readTime, context.elapsed(), services.versions());
    return output.write(
        services.reports().selection(run), selection.ending() == Selection.Ending.CANCELLED);
  }
}
