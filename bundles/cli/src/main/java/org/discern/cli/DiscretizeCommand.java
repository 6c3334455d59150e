package org.discern.cli;

import java.nio.file.Path;
import java.util.List;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.evaluation.Projection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fits the cuts, as a selection would, or applies those of a saved result. */
@Command(name = "discretize", description = "Show the cuts, or save the discretized table as CSV.")
final class DiscretizeCommand implements Subcommand {
  @Mixin final TableOptions input = new TableOptions();
  @Mixin final DiscretizeOptions discretize = new DiscretizeOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--result",
      paramLabel = "RESULT",
      order = 22,
      description =
          "Fit nothing: keep the features of this saved result, with its cuts. The table need have no classes.")
  @Nullable String result;

  @Override
  public int run(Session session) throws InterruptedException {
    return result == null ? fit(session) : cutDown(session, session.path(result));
  }

  private int cutDown(Session session, Path resultFile) throws InterruptedException {
    if (discretize.discretizer != null || discretize.differences) {
      throw DiscernException.input(
          "--result brings its own cuts and differences. Leave out --discretizer and --differences.");
    }
    NewSamples samples = new NewSamples(session, resultFile, session.path(input.file));
    Delivery delivery = output.prepare(session, Format.TABULAR, samples.files());
    Projection projection = samples.project(input.readOptions());
    projection.warnings().forEach(session::warn);
    return delivery.send(session.services().reports().projection(projection));
  }

  private int fit(Session session) throws InterruptedException {
    Services services = session.services();
    SelectionRequest.Builder request = SelectionRequest.builder();
    discretize.addTo(request);
    String discretizer =
        discretize.discretizer == null ? preferred(services.engine()) : discretize.discretizer;
    Path file = session.path(input.file);
    Delivery delivery = output.prepare(session, Format.TABULAR, List.of(file));

    Table table = session.read(file, input.readOptions());
    DiscreteTable candidates = session.discretize(table, request.discretizer(discretizer).build());
    return delivery.send(
        services.reports().discretization(table, candidates, discretizer, discretize.differences));
  }

  private static String preferred(SelectionEngine engine) {
    for (PluginEntry plugin : engine.plugins()) {
      if (plugin.kind().equals("discretizer") && plugin.preferred()) {
        return plugin.id();
      }
    }
    throw DiscernException.input(
        "there is no default discretizer.\nName one from 'discern plugins' with --discretizer.");
  }
}
