package org.discern.cli.admin;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.selection.Selection;
import org.discern.api.table.ReadOptions;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.panel.PanelEngine;
import org.discern.internal.panel.PanelResult;
import org.discern.internal.report.PanelRun;
import org.discern.internal.report.Run;
import org.discern.internal.report.RunContext;
import org.discern.internal.report.SavedPanel;

/** Prints and saves a job's result as its command would have. */
public final class ResultCommand implements Command {
  @Override
  public String name() {
    return "result";
  }

  @Override
  public boolean needsShell() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Show or save a job's result, after waiting for it if need be.")
        .parameter(Jobs.ID)
        .note("Ctrl-C ends the wait, and leaves the job running.");
  }

  @Override
  public Map<String, String> suggestions(
      Option<?> option, List<String> parameters, Services services) {
    return option.equals(Jobs.ID) ? Jobs.names(services, job -> true) : Map.of();
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Services services = context.services();
    ListedJob job = Jobs.find(services, given.get(Jobs.ID));
    OutputKind kind = job.kind().equals(PanelEngine.KIND) ? OutputKind.PANEL : OutputKind.SELECT;
    context.output(given, kind, inputs(job));
    context.watch(job);
    // Again, since only now is it known where the result is saved.
    ResultOutput output = context.output(given, kind, inputs(job));

    if (kind == OutputKind.PANEL) {
      return output.write(services.reports().panel(panel(job, context)));
    }
    Selection selection =
        services
            .engine()
            .asSelection(job)
            .orElseThrow(
                () ->
                    DiscernException.input(
                        "job "
                            + job.id()
                            + " is of the kind "
                            + job.kind()
                            + ", whose results this command cannot show."))
            .result();
    context.printer().warn(selection.origin().warnings());
    context.printer().warn(selection.warnings());
    Run run =
        job.savedResult()
            .map(file -> services.reports().read(file).run())
            .orElseGet(() -> unsaved(job.id(), selection, context));
    context.resolveFiles(run.readOptions());
    return output.write(services.reports().selection(run));
  }

  private static PanelRun panel(ListedJob job, CommandContext context) throws InterruptedException {
    Function<Path, PanelRun> reader =
        file -> {
          if (context.services().reports().readAny(file) instanceof SavedPanel saved) {
            return saved.run();
          }
          throw DiscernException.input(file + " is not the panel that job " + job.id() + " saved.");
        };
    PanelResult panel = job.result(PanelResult.class, reader.andThen(PanelRun::panel));
    context.printer().warn(panel.input().origin().warnings());
    context.printer().warn(panel.warnings());
    PanelRun run = job.savedResult().map(reader).orElseGet(() -> unsaved(job.id(), panel, context));
    context.resolveFiles(run.context().readOptions());
    run.costsFile().ifPresent(context::input);
    return run;
  }

  private static PanelRun unsaved(long id, PanelResult panel, CommandContext context) {
    warnUnsaved(id, context);
    Duration total = panel.outcome().solveTime();
    RunContext run = new RunContext(ReadOptions.NONE, total, context.services().versions());
    return new PanelRun(panel, run, Duration.ZERO, Optional.empty());
  }

  private static Run unsaved(long id, Selection selection, CommandContext context) {
    warnUnsaved(id, context);
    Duration total = selection.discretizeTime().plus(selection.solveTime());
    return new Run(
        selection, ReadOptions.NONE, Duration.ZERO, total, context.services().versions());
  }

  private static void warnUnsaved(long id, CommandContext context) {
    context
        .printer()
        .warn(
            "job "
                + id
                + " was not saved, so its options for reading are not recorded. verify will have to guess them.");
  }

  /** The files that --output must not replace. */
  private static Path[] inputs(ListedJob job) {
    try {
      return Stream.concat(job.savedResult().stream(), Stream.of(Path.of(job.name())))
          .toArray(Path[]::new);
    } catch (InvalidPathException tableIsNoFile) {
      return job.savedResult().stream().toArray(Path[]::new);
    }
  }
}
