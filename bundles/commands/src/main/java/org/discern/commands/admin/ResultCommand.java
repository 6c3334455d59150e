package org.discern.commands.admin;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.ResultKind;
import org.discern.commands.command.Services;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.ResultOutput;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.Saved;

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
    services.requirePresent(job.kind());
    ResultKind kind =
        services
            .findKind(job.kind())
            .orElseThrow(
                () ->
                    DiscernException.input(
                        "job "
                            + job.id()
                            + " is of the kind "
                            + job.kind()
                            + ", whose results this command cannot show."));
    context.output(given, kind.output(), inputs(job));
    context.watch(job);
    // Again, since only now is it known where the result is saved.
    ResultOutput output = context.output(given, kind.output(), inputs(job));
    Object result = job.result(Object.class, file -> file);
    Saved saved =
        job.savedResult()
            .map(services::read)
            .orElseGet(
                () -> {
                  context
                      .caller()
                      .warn(
                          "job "
                              + job.id()
                              + " was not saved, so its options for reading are not recorded. verify will have to guess them.");
                  return kind.unsaved(result, ReadOptions.NONE, services.versions()).orElseThrow();
                });
    if (!saved.checksumHolds() || !saved.kind().equals(job.kind())) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          job.savedResult().orElseThrow()
              + " was changed after it was saved. Check it with the verify command.");
    }
    context.caller().warn(saved.origin().warnings());
    context.caller().warn(saved.warnings());
    context.resolveFiles(saved.readOptions());
    saved.otherInputs().forEach(context::input);
    return output.write(kind.report(saved));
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
