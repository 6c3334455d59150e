package org.discern.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.engine.Formulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes an integer program for another solver. */
@Command(
    name = "export",
    description = "Save the integer program as LP or MPS, for another solver.",
    footer = {
      "",
      "Examples:",
      "  discern export table.csv --output least-k.lp --output names.csv",
      "  discern export table.csv --k 55 --output greatest-beta.mps"
    })
final class ExportCommand implements Subcommand {
  @Mixin final TableOptions input = new TableOptions();
  @Mixin final DiscretizeOptions discretize = new DiscretizeOptions();
  @Mixin final DemandOptions demand = new DemandOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--k",
      paramLabel = "K",
      order = 36,
      description =
          "Export the program for the greatest beta with K features, and not that for the least k.")
  @Nullable Integer k;

  @Override
  public int run(Session session) throws InterruptedException {
    if (k != null && k < 1) {
      throw DiscernException.input("--k must be at least 1, not " + k + ".");
    }
    if (demand.maxFeatures != null && demand.alpha == null) {
      throw DiscernException.input(
          "--max-features without --alpha asks for the greatest alpha, which export has no program for.\n"
              + "Add --alpha; select with --max-features finds it.");
    }
    SelectionRequest.Builder request = SelectionRequest.builder();
    discretize.addTo(request);
    input.samples.addTo(request);
    demand.addTo(request);
    Path file = session.path(input.file);
    Delivery delivery = output.prepare(session, Format.PROGRAM, List.of(file));
    if (delivery.outputs().stream().allMatch(saved -> Format.TABULAR.contains(saved.format()))) {
      throw DiscernException.input(
          "export needs a file for the program.\nAdd --output FILE.lp or --output FILE.mps.");
    }
    Table table = session.read(file, input.readOptions());
    demand.addNamesTo(request, table);

    OptionalInt size = k == null ? OptionalInt.empty() : OptionalInt.of(k);
    Budget life = session.untilInterrupted();
    Services services = session.services();
    Formulation program =
        session.step(
            ProgressLine.DISCRETIZING,
            () -> services.engine().formulate(table, request.build(), size, life));
    program.warnings().forEach(session::warn);
    return delivery.send(services.reports().program(table.origin(), program));
  }
}
