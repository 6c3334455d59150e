package org.discern.cli.selection;

import java.nio.file.Path;
import java.util.List;
import org.discern.api.selection.Selection;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.input.Requests;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.engine.Alternatives;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;

/** Lists several sets where {@code select} gives one. */
public final class AlternativesCommand implements Command {
  private static final Option<Integer> COUNT =
      Option.integer("count", "N", "The most sets to list.").atLeast(1).withDefault(20);

  @Override
  public String name() {
    return "alternatives";
  }

  @Override
  public Syntax syntax() {
    return SelectCommand.searching(
        "List several smallest sets, ranked by beta, and the features common to them.",
        List.of(),
        List.of(COUNT));
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OutputKind.ALTERNATIVES, file);
    Table table = context.read(file, ReadingOptions.readOptions(given));

    Services services = context.services();
    JobHandle<Alternatives> job =
        services
            .engine()
            .alternatives(table, Requests.selection(given, table, context), given.get(COUNT));
    context
        .printer()
        .warn(context.follow(services.engine().asSelection(job).orElseThrow()).warnings());
    Alternatives alternatives = job.result();
    return output.write(
        services.reports().alternatives(alternatives),
        alternatives.ending() == Selection.Ending.CANCELLED);
  }
}
