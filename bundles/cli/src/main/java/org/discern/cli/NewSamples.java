package org.discern.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.report.SavedResult;

/** Reads a saved result, and a table on that result's features. The table need have no classes. */
record NewSamples(Session session, Path resultFile, Path tableFile) {
  List<Path> files() {
    return List.of(resultFile, tableFile);
  }

  Projection project(ReadOptions given) throws InterruptedException {
    Services services = session.services();
    SavedResult saved = readResult();
    DiscreteTable training = saved.selection().chosen();
    training.features().forEach(feature -> session.beware(feature.candidate().feature()));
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
        given.with(ReadOptions.UNLABELLED, "true").with(ReadOptions.EXPECTED_FEATURES, expected);
    // What the classes and cells mean carries over from the training table. How it was written does
    // not.
    for (String option :
        List.of(
            ReadOptions.CLASS,
            ReadOptions.VERSUS_REST,
            ReadOptions.EXACT_CLASSES,
            ReadOptions.MISSING,
            ReadOptions.NOMINAL)) {
      Optional<String> trainedOn = saved.run().readOptions().get(option);
      options =
          trainedOn.isEmpty() || options.has(option)
              ? options
              : options.with(option, trainedOn.get());
    }
    Table table = session.read(tableFile, options);
    if (given.has(ReadOptions.CLASS) && table.samples().classNames().isEmpty()) {
      throw DiscernException.input(
          table.origin().name()
              + " has no classes in \""
              + given.get(ReadOptions.CLASS).orElse("")
              + "\". Check --class, or leave it out.");
    }
    return session.step(
        "Matching the features", () -> services.evaluator().project(training, table));
  }

  /** A result that was changed may classify wrongly with no sign of it, so it is refused. */
  private SavedResult readResult() throws InterruptedException {
    SavedResult saved;
    try {
      saved =
          session.step("Reading the result", () -> session.services().reports().read(resultFile));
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
