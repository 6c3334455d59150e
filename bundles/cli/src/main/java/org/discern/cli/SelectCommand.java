package org.discern.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.report.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The main job. */
@Command(
    name = "select",
    description = "Find the smallest feature set of a table, with its proof.",
    footer = {
      "",
      "Examples:",
      "  discern select table.csv --output result.json",
      "  discern select table.csv --max-features 10 --output panel.csv"
    })
final class SelectCommand implements Subcommand {
  @Mixin final TableOptions input = new TableOptions();
  @Mixin final DiscretizeOptions discretize = new DiscretizeOptions();
  @Mixin final DemandOptions demand = new DemandOptions();
  @Mixin final SolverOptions solver = new SolverOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws InterruptedException {
    SelectionRequest.Builder request = SelectionRequest.builder();
    discretize.addTo(request);
    demand.addTo(request);
    solver.addTo(request);
    Path file = session.path(input.file);
    Delivery delivery = output.prepare(session, Format.TABULAR, List.of(file));

    Duration beforeReading = session.elapsed();
    Table table = session.read(file, input.readOptions());
    Duration readTime = session.elapsed().minus(beforeReading);
    demand.addNamesTo(request, table);

    Services services = session.services();
    Selection selection = session.follow(services.selector().submit(table, request.build()));
    selection.warnings().forEach(session::warn);

    Map<String, String> versions =
        Map.of("discern", services.version(), "java", Runtime.version().toString());
    Run run = new Run(selection, input.readOptions(), readTime, session.elapsed(), versions);
    int code = delivery.send(services.reports().selection(run));
    boolean cancelled = selection.ending() == Selection.Ending.CANCELLED;
    return code == ExitCode.RESULT && cancelled ? ExitCode.INTERRUPTED : code;
  }
}
