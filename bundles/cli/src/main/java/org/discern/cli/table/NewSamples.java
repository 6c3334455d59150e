package org.discern.cli.table;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.report.SavedResult;

/** Reads a saved result, and a table on that result's features. The table need have no classes. */
record NewSamples(CommandContext context, Path resultFile, Path tableFile) {
  Projection project(ReadOptions given) throws InterruptedException {
    Services services = context.services();
    SavedResult saved = readResult();
    DiscreteTable training = saved.selection().chosen();
    training
        .features()
        .forEach(feature -> context.printer().registerName(feature.candidate().feature()));
    String expected =
        training.features().stream()
            .map(DiscreteFeature::candidate)
            .flatMap(
                candidate ->
                    Stream.concat(
                        Stream.of(candidate.feature()), Stream.ofNullable(candidate.subtracted())))
            .distinct()
            .collect(Collectors.joining("\n"));
    ReadOptions options =
        ReadingOptions.inherit(given, saved.run().readOptions())
            .with(ReadOptions.UNLABELLED, "true")
            .with(ReadOptions.EXPECTED_FEATURES, expected);
    Table table = context.read(tableFile, options);
    if (given.has(ReadOptions.CLASS) && table.samples().classNames().isEmpty()) {
      throw DiscernException.input(
          table.origin().name()
              + " has no classes in \""
              + given.get(ReadOptions.CLASS).orElse("")
              + "\". Check --class, or leave it out.");
    }
    return context.step(
        "Matching the features", () -> services.evaluator().project(training, table));
  }

  /** A result that was changed may classify wrongly with no sign of it, so it is refused. */
  private SavedResult readResult() throws InterruptedException {
    SavedResult saved;
    try {
      saved =
          context.step("Reading the result", () -> context.services().reports().read(resultFile));
    } catch (DiscernException e) {
      throw e.kind() == DiscernException.Kind.FAILURE
          ? new DiscernException(DiscernException.Kind.INPUT, e.text(), e)
          : e;
    }
    if (!saved.checksumHolds()) {
      throw DiscernException.input(
          resultFile
              + " was changed after it was saved: its checksum does not hold.\nUse the file as select saved it, or run select again.");
    }
    return saved;
  }
}
