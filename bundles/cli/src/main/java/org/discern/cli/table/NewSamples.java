package org.discern.cli.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Origin;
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
import org.discern.internal.transfer.Marginal;
import org.discern.internal.transfer.Rescaling;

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

  Projection project(SavedResult saved, ReadOptions given, Rescaling rescaling)
      throws InterruptedException {
    Table table = read(saved, given, given);
    return context.step(
        "Matching the features",
        () ->
            context
                .services()
                .evaluator()
                .project(saved.selection().chosen(), saved.reference(), table, rescaling));
  }

  /** The table for a panel's classifier, with its batches if the panel has some and it does too. */
  Table tableFor(SavedPanel saved, ReadOptions given) throws InterruptedException {
    PanelClassifier classifier = saved.panel().model().classifier();
    if (classifier.batch().isEmpty()) {
      return read(saved, given, given);
    }
    String column = given.get(ReadOptions.BATCH).orElse(classifier.batch().get());
    Table table = read(saved, given, given.with(ReadOptions.BATCH, column));
    List<String> batches = table.samples().annotations().get(column);
    return batches == null
        ? table
        : new Table(
            table.samples().withAnnotation(classifier.batch().get(), batches),
            table.features(),
            table.origin());
  }

  /**
   * A column that the user named must be there; one that was inherited need not. Counts are left as
   * they are, for the result to normalise in its own way.
   */
  private Table read(Saved saved, ReadOptions given, ReadOptions wanted)
      throws InterruptedException {
    List<String> names = saved.reference().features().stream().map(Marginal::name).toList();
    names.forEach(context.printer()::registerName);
    ReadOptions options =
        ReadingOptions.inherit(wanted, saved.readOptions())
            .with(ReadOptions.NORMALIZE, given.get(ReadOptions.NORMALIZE).orElse("none"))
            .with(ReadOptions.UNLABELLED, "true")
            .with(ReadOptions.EXPECTED_FEATURES, String.join("\n", names));
    Optional<String> layer =
        saved
            .readOptions()
            .get(ReadOptions.LAYER)
            .or(
                () ->
                    Optional.ofNullable(saved.origin().assumptions().get(Origin.MATRIX))
                        .map(matrix -> matrix.replaceFirst(" \\(not .*", "")));
    Table table =
        context.read(
            tableFile,
            layer.map(name -> options.with(ReadOptions.EXPECTED_LAYER, name)).orElse(options));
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
