package org.discern.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.discern.api.selection.Job;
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
      "  discern select table.csv --output result.json --output report.html",
      "  discern select table.csv --max-features 10 --output panel.csv"
    })
final class SelectCommand implements Subcommand {
  @Mixin final SelectionOptions asked = new SelectionOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  /** Mixed in by a shell alone. */
  final BackgroundOption background = new BackgroundOption();

  @Override
  public int run(Session session) throws InterruptedException {
    background.refuse(output);
    SelectionRequest.Builder request = asked.request();
    Path file = session.path(asked.input.file);
    Delivery delivery = output.prepare(session, Format.ILLUSTRATED, List.of(file));

    Duration beforeReading = session.elapsed();
    Table table = session.read(file, asked.input.readOptions());
    Duration readTime = session.elapsed().minus(beforeReading);
    asked.demand.addNamesTo(request, table);

    Services services = session.services();
    if (background.wanted) {
      Job job =
          services
              .selector()
              .submitInBackground(table, request.build(), asked.input.readOptions(), readTime);
      session.tell(
          "job " + job.id() + " is submitted. 'discern:result " + job.id() + "' waits for it.");
      return output.json
          ? delivery.send(Jobs.report(session, List.of(job)))
          : session.print(job.id() + "\n");
    }
    Selection selection = session.follow(services.selector().submit(table, request.build()));
    selection.warnings().forEach(session::warn);

    Run run =
        new Run(
            selection, asked.input.readOptions(), readTime, session.elapsed(), services.versions());
    int code = delivery.send(services.reports().selection(run));
    boolean cancelled = selection.ending() == Selection.Ending.CANCELLED;
    return code == ExitCode.RESULT && cancelled ? ExitCode.INTERRUPTED : code;
  }
}
