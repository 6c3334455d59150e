package org.discern.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.discern.api.selection.Job;
import org.discern.api.selection.Selection;
import org.discern.api.table.ReadOptions;
import org.discern.internal.report.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Delivers a job's result as {@code select} would have. */
@Command(
    name = "result",
    description = "Show or save a job's result, after waiting for it if need be.",
    footer = {"", "Ctrl-C ends the wait, and leaves the job running."})
final class ResultCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = Jobs.LABEL, description = "A number from discern:jobs.")
  Long id = 0L;

  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws InterruptedException {
    Job job = Jobs.find(session, id);
    output.prepare(session, Format.ILLUSTRATED, inputs(job));
    session.watch(job);
    // Again, since only now is it known where the result is saved.
    Delivery delivery = output.prepare(session, Format.ILLUSTRATED, inputs(job));
    Selection selection = job.result();
    selection.origin().warnings().forEach(session::warn);
    selection.warnings().forEach(session::warn);
    Services services = session.services();
    Run run =
        job.savedResult()
            .map(file -> services.reports().read(file).run())
            .orElseGet(() -> unsaved(selection, session));
    session.sampleSheet(run.readOptions());
    return delivery.send(services.reports().selection(run));
  }

  private Run unsaved(Selection selection, Session session) {
    session.warn(
        "job "
            + id
            + " was not saved, so its options for reading are not recorded. verify will have to guess them.");
    Duration total = selection.discretizeTime().plus(selection.solveTime());
    return new Run(
        selection, ReadOptions.NONE, Duration.ZERO, total, session.services().versions());
  }

  /** The files that --output must not replace. */
  private static List<Path> inputs(Job job) {
    List<Path> saved = job.savedResult().stream().toList();
    try {
      return Stream.concat(saved.stream(), Stream.of(Path.of(job.name()))).toList();
    } catch (InvalidPathException tableIsNoFile) {
      return saved;
    }
  }
}
