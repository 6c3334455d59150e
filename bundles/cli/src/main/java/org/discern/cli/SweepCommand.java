package org.discern.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.internal.engine.AlphaRange;
import org.discern.internal.engine.Sweep;
import org.discern.internal.engine.Undertaking;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves for a range of α. */
@Command(
    name = "sweep",
    description = "Find k and beta for a range of alpha, to see what robustness costs.",
    footer = {
      "",
      "The limits are for all points together, and --alpha is another name for --to.",
      "",
      "Example:",
      "  discern sweep table.csv --to 10 --output curve.html"
    })
final class SweepCommand implements Subcommand {
  @Mixin final SelectionOptions asked = new SelectionOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--from",
      paramLabel = "N",
      order = 25,
      description = "The lowest alpha. Default: 1.")
  Integer from = 1;

  @Option(
      names = "--to",
      paramLabel = "N",
      order = 26,
      description = "The highest alpha. Default: the greatest that is possible.")
  @Nullable Integer to;

  @Option(
      names = "--step",
      paramLabel = "N",
      order = 27,
      description =
          "The step in alpha. Default: 1, or steps that grow if there would be more than 20 points.")
  @Nullable Integer step;

  @Override
  public int run(Session session) throws InterruptedException {
    AlphaRange range = range();
    SelectionRequest.Builder request = asked.request();
    Path file = session.path(asked.input.file);
    Delivery delivery = output.prepare(session, Format.ILLUSTRATED, List.of(file));
    ReadOptions options = asked.input.readOptions();
    Table table = session.read(file, options);
    asked.demand.addNamesTo(request, table);

    Services services = session.services();
    Undertaking<Sweep> job = services.engine().sweep(table, request.build(), range);
    Sweep sweep = session.follow(job);
    sweep.warnings().forEach(session::warn);
    int code = delivery.send(services.reports().sweep(sweep, session.occasion(options)));

    return code == ExitCode.RESULT && job.cancelled() ? ExitCode.INTERRUPTED : code;
  }

  private AlphaRange range() {
    if (to != null && asked.demand.alpha != null) {
      throw DiscernException.input(
          "--alpha and --to both give the highest alpha of a sweep. Leave one out.");
    }
    OptionalInt highest =
        Stream.of(to, asked.demand.alpha)
            .filter(Objects::nonNull)
            .mapToInt(alpha -> alpha)
            .findAny();
    OptionalInt stride = step == null ? OptionalInt.empty() : OptionalInt.of(step);
    Grammar.requireRange("--from", from, 1, Integer.MAX_VALUE);
    Grammar.requireRange(
        to == null ? "--alpha" : "--to", highest.orElse(from), from, Integer.MAX_VALUE);
    Grammar.requireRange("--step", stride.orElse(1), 1, Integer.MAX_VALUE);
    return new AlphaRange(from, highest, stride);
  }
}
