package org.discern.cli.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.cli.command.CommandContext;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.panel.PanelClassifier;
import org.discern.internal.report.Saved;
import org.discern.internal.report.SavedPanel;
import org.discern.internal.report.SavedResult;

/** Reads a saved result, and a table on that result's features. The table need have no classes. */
record NewSamples(CommandContext context, Path resultFile, Path tableFile) {
  /** A result that was changed may classify wrongly with no sign of it, so it is refused. */
  <S extends Saved> S readResult(Function<Path, S> reader) throws InterruptedException {
    S saved;
    try {
      saved = context.step("Reading the result", () -> reader.apply(resultFile));
    } catch (DiscernException e) {
      throw e.kind() == DiscernException.Kind.FAILURE
          ? new DiscernException(DiscernException.Kind.INPUT, e.text(), e)
          : e;
    }
    if (!saved.checksumHolds()) {
      String command = saved instanceof SavedPanel ? "panel" : "select";
      throw DiscernException.input(
          resultFile + " was changed after it was saved: its checksum does not hold.\n",
          "Use the file as " + command + " saved it, or run " + command + " again.");
    }
    return saved;
  }

  Projection project(SavedResult saved, ReadOptions given) throws InterruptedException {
    DiscreteTable training = saved.selection().chosen();
    Stream<String> needed =
        training.features().stream()
            .map(DiscreteFeature::candidate)
            .flatMap(
                candidate ->
                    Stream.concat(
                        Stream.of(candidate.feature()), Stream.ofNullable(candidate.subtracted())));
    Table table =
        read(
            given,
            ReadingOptions.inherit(given, saved.readOptions()),
            needed,
            saved.selection().featuresRead());
    return context.step(
        "Matching the features", () -> context.services().evaluator().project(training, table));
  }

  /** The table for a panel's classifier, with its batches if the panel has some and it does too. */
  Table tableFor(SavedPanel saved, ReadOptions given) throws InterruptedException {
    PanelClassifier classifier = saved.panel().classifier();
    Stream<String> needed = classifier.inputs().stream();
    ReadOptions options = ReadingOptions.inherit(given, saved.readOptions());
    if (classifier.batch().isEmpty()) {
      return read(given, options, needed, saved.panel().input().featuresRead());
    }
    String column = given.get(ReadOptions.BATCH).orElse(classifier.batch().get());
    Table table =
        read(
            given,
            options.with(ReadOptions.BATCH, column),
            needed,
            saved.panel().input().featuresRead());
    List<String> batches = table.samples().annotations().get(column);
    return batches == null
        ? table
        : new Table(
            table.samples().withAnnotation(classifier.batch().get(), batches),
            table.features(),
            table.origin());
  }

  /** A column that the user named must be there; one that was inherited need not. */
  private Table read(ReadOptions given, ReadOptions options, Stream<String> needed, int trainedOn)
      throws InterruptedException {
    List<String> names = needed.distinct().toList();
    names.forEach(context.printer()::registerName);
    Table table =
        context.read(
            tableFile,
            options
                .with(ReadOptions.UNLABELLED, "true")
                .with(ReadOptions.EXPECTED_FEATURES, String.join("\n", names)));
    String scaling = options.get(ReadOptions.NORMALIZE).orElse("none");
    if (!scaling.equals("none")
        && !given.has(ReadOptions.NORMALIZE)
        && 2 * table.features().size() < trainedOn) {
      throw DiscernException.input(
          "the result is for counts that were divided by each sample's total over "
              + trainedOn
              + " features, but "
              + table.origin().name(),
          " has only " + table.features().size() + ", so its totals are not the same.\n",
          "Add a feature with the rest of each sample's counts, and give ",
          Message.option(ReadOptions.NORMALIZE, scaling),
          ". If the values are scaled already, give ",
          Message.option(ReadOptions.NORMALIZE, "none"),
          ". For a targeted assay, which has no such totals, give ",
          Message.option(ReadOptions.NORMALIZE, scaling),
          " and ",
          Message.option("rescale"),
          ".");
    }
    Samples samples = table.samples();
    if (given.has(ReadOptions.CLASS) && samples.classNames().isEmpty()) {
      throw absent(table, "classes", ReadOptions.CLASS, given);
    }
    if (given
        .get(ReadOptions.BATCH)
        .filter(name -> !samples.annotations().containsKey(name))
        .isPresent()) {
      throw absent(table, "batches", ReadOptions.BATCH, given);
    }
    return table;
  }

  private static DiscernException absent(
      Table table, String what, String option, ReadOptions given) {
    return DiscernException.input(
        table.origin().name() + " has no " + what + " in \"" + given.get(option).orElse(""),
        "\". Check ",
        Message.option(option),
        ", or leave it out.");
  }
}
