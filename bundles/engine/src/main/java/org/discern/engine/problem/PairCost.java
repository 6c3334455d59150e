package org.discern.engine.problem;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.internal.config.Limits;

/** Refuses, before the cuts are fitted, a table whose pairs cannot be counted once in the time. */
public final class PairCost {
  /** With fewer pairs, trying costs little. */
  private static final double MANY_PAIRS = 2e6;

  /** The best pace of the pair scan on one core, where a word holds 64 features. */
  private static final double WORDS_PER_SECOND = 1e9;

  private static final int PROBED_FEATURES = 100;

  private PairCost() {}

  /**
   * Estimates the candidates from some features, if all of them would be too many.
   *
   * @param discretize fits the cuts of a table
   */
  public static void requireTime(
      Table table,
      SelectionRequest request,
      Limits limits,
      Function<Table, DiscreteTable> discretize) {
    double pairs =
        new Batches(table, request.batch())
            .ofSample.stream()
                .collect(Collectors.groupingBy(batch -> batch, Collectors.counting()))
                .values()
                .stream()
                .mapToDouble(size -> size * (size - 1.0) / 2)
                .sum();
    Set<String> excluded = Set.copyOf(request.exclude());
    List<Feature> allowed =
        table.features().stream().filter(each -> !excluded.contains(each.name())).toList();
    DoubleUnaryOperator seconds =
        candidates ->
            pairs * Math.ceil(candidates / Long.SIZE) / WORDS_PER_SECOND / limits.threads();
    double limit = limits.time().toMillis() / 1000.0;
    if (pairs < MANY_PAIRS || seconds.applyAsDouble(allowed.size()) <= limit) {
      return;
    }
    int count = Math.min(PROBED_FEATURES, allowed.size());
    List<Feature> probed =
        IntStream.range(0, count)
            .mapToObj(i -> allowed.get((int) ((long) i * allowed.size() / count)))
            .toList();
    int kept =
        discretize.apply(new Table(table.samples(), probed, table.origin())).features().size();
    double pass = seconds.applyAsDouble(Math.max(1, (double) kept * allowed.size() / count));
    if (pass > limit) {
      throw DiscernException.input(
          String.format(
              Locale.ROOT,
              "%s: %,d samples make %,.0f pairs. One pass over them would take about %,.0f s, which is past the time limit, and a set needs dozens.\nUse '",
              table.origin().name(),
              table.samples().size(),
              pairs,
              Math.ceil(pass)),
          Message.command("panel"),
          " TABLE ",
          Message.option("size", "K"),
          "', whose time grows only with the samples, or raise ",
          Message.option("time-limit"),
          ".");
    }
  }
}
