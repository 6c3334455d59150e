package org.discern.evaluation.learner;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.commands.command.CommandContext;
import org.discern.evaluation.transfer.Marginal;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.report.Saved;

/** Reads a saved result, and a table on that result's features. The table need have no classes. */
public record NewSamples(
    CommandContext context, Path resultFile, Path tableFile, ReadOptions given) {
  /** What these did, a result does again by itself, also to a table of its own features alone. */
  private static final Set<String> REDONE_BY_THE_RESULT = Set.of("log-cp10k", "log-cpm");

  /** A result that was changed may classify wrongly with no sign of it, so it is refused. */
  public Saved readResult() throws InterruptedException {
    Saved saved;
    try {
      saved = context.step("Reading the result", () -> context.services().read(resultFile));
    } catch (DiscernException e) {
      throw e.kind() == DiscernException.Kind.FAILURE
          ? new DiscernException(DiscernException.Kind.INPUT, e.text(), e)
          : e;
    }
    if (!saved.checksumHolds()) {
      String command = saved.kind();
      throw DiscernException.input(
          resultFile + " was changed after it was saved: its checksum does not hold.\n",
          "Use the file as " + command + " saved it, or run " + command + " again.");
    }
    return saved;
  }

  /**
   * The table, with the result's batches if it has some and the table does too.
   *
   * @param batch the result's name for them
   */
  public Table table(Saved saved, TrainingReference reference, Optional<String> batch)
      throws InterruptedException {
    if (batch.isEmpty()) {
      return read(saved, reference, given);
    }
    String column = given.get(ReadOptions.BATCH).orElse(batch.get());
    Table table = read(saved, reference, given.with(ReadOptions.BATCH, column));
    List<String> batches = table.samples().annotations().get(column);
    return batches == null
        ? table
        : new Table(
            table.samples().withAnnotation(batch.get(), batches), table.features(), table.origin());
  }

  /** A column that the user named must be there; one that was inherited need not. */
  private Table read(Saved saved, TrainingReference reference, ReadOptions wanted)
      throws InterruptedException {
    List<String> names = reference.features().stream().map(Marginal::name).toList();
    names.forEach(context.caller()::registerName);
    ReadOptions options =
        ReadingOptions.inherit(wanted, saved.readOptions())
            .with(ReadOptions.NORMALIZE, given.get(ReadOptions.NORMALIZE).orElse(normalizer(saved)))
            .with(ReadOptions.UNLABELLED, "true")
            .with(ReadOptions.EXPECTED_FEATURES, String.join("\n", names));
    for (Map.Entry<String, String> guess : saved.origin().assumptions().entrySet()) {
      if (guess.getKey().matches("class (column|row|annotation)")) {
        options =
            options.with(
                ReadOptions.EXPECTED_CLASS, guess.getValue().replaceFirst(" \\([^(]*$", ""));
      }
    }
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
            layer.isPresent() ? options.with(ReadOptions.EXPECTED_LAYER, layer.get()) : options);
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

  /** The one that the importer must apply to new counts. */
  private static String normalizer(Saved saved) {
    return Optional.ofNullable(saved.origin().assumptions().get(Origin.NORMALIZATION))
        .map(assumption -> assumption.split(",", 2)[0])
        .filter(id -> !REDONE_BY_THE_RESULT.contains(id))
        .orElse("none");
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
