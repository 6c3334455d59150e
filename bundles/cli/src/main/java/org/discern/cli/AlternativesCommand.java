package org.discern.cli;

import java.nio.file.Path;
import java.util.List;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.engine.Alternatives;
import org.discern.internal.engine.Survey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists several sets where {@code select} gives one. */
@Command(
    name = "alternatives",
    description = "List several smallest sets, ranked by beta, and the features common to them.")
final class AlternativesCommand implements Subcommand {
  @Mixin final SelectionOptions asked = new SelectionOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 36,
      description = "The most sets to list. Default: 20.")
  Integer count = 20;

  @Override
  public int run(Session session) throws InterruptedException {
    Grammar.requireRange("--count", count, 1, Integer.MAX_VALUE);
    SelectionRequest.Builder request = asked.request();
    Path file = session.path(asked.input.file);
    Delivery delivery = output.prepare(session, Format.TABULAR, List.of(file));
    Table table = session.read(file, asked.input.readOptions());
    asked.demand.addNamesTo(request, table);

    Survey survey = session.services().engine().survey(table, request.build(), count);
    session.follow(survey.job()).warnings().forEach(session::warn);
    Alternatives alternatives = survey.result();
    int code = delivery.send(session.services().reports().alternatives(alternatives));
    boolean cancelled = alternatives.ending() == Selection.Ending.CANCELLED;
    return code == ExitCode.RESULT && cancelled ? ExitCode.INTERRUPTED : code;
  }
}
