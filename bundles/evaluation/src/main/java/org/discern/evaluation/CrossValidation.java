package org.discern.evaluation;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.engine.RepeatedSelection;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.Protocol;
import org.discern.internal.option.Frontend;
import org.jspecify.annotations.Nullable;

/**
 * Runs the folds and then the permutations, each a task of its own, and sums them up in their
 * order. So the outcome does not depend on the executor. Used once.
 */
final class CrossValidation {
  /** In thousands of operations, as a request counts them. */
  private static final long LEAST_WORK = 100_000;

  /** A scan takes an operation for each pair and each 64 features. A first LP takes some dozens. */
  private static final int SCANS = 100;

  private record Shuffled(double score, long unanswered) {}

  private final Table table;
  private final Resampling resampling;
  private final RepeatedSelection series;
  private final Executor executor;
  private final Set<String> warnings = new ConcurrentSkipListSet<>();
  private final AtomicInteger foldsRun = new AtomicInteger();

  /** What broke a selection down, after which no other is begun. */
  private final AtomicReference<@Nullable DiscernException> breakdown = new AtomicReference<>();

  CrossValidation(Table table, Resampling resampling, RepeatedSelection series, Executor executor) {
    this.table = table;
    this.resampling = resampling;
    this.series = series;
    this.executor = executor;
  }

  /**
   * The request with a work limit: its own, or a small one that still gives a large table an LP.
   */
  static SelectionRequest limited(SelectionRequest request, Table table) {
    double pairs = Math.pow(table.samples().size(), 2) / 2;
    long work = (long) (SCANS * pairs * table.features().size() / Long.SIZE / 1000);
    return request.toBuilder()
        .workLimit(request.workLimit().orElse(Math.max(LEAST_WORK, work)))
        .build();
  }

  Evaluation run() {
    long start = System.nanoTime();
    Protocol protocol = resampling.protocol;
    List<Split> splits = resampling.splits(table.samples());
    List<Fold> folds = all(splits, split -> split.run(table, this::select));
    requireAnOutcome(folds);
    List<Double> permuted = permutedScores();

    Confusion confusion = Statistics.confusion(table.samples(), folds);
    List<Double> repeats =
        folds.stream()
            .collect(Collectors.groupingBy(Fold::repeat, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(repeat -> repeat.size() == protocol.folds())
            .map(repeat -> Statistics.confusion(table.samples(), repeat).balancedAccuracy())
            .toList();
    // A fold with no answer chose the empty set. Left out, it would make noise look stable.
    List<List<String>> sets =
        folds.stream()
            .map(fold -> fold.set().map(Fold.ChosenSet::features).orElse(List.of()))
            .toList();
    return new Evaluation(
        series.request(),
        protocol,
        table.origin(),
        table.samples(),
        table.features().size(),
        folds,
        confusion,
        repeats,
        Statistics.deviation(repeats),
        Statistics.frequencies(sets),
        Statistics.stability(sets, pool()),
        Statistics.test(confusion.balancedAccuracy(), permuted),
        folds.size() == splits.size() && permuted.size() == protocol.permutations(),
        Duration.ofNanos(System.nanoTime() - start),
        warnings());
  }

  private List<Double> permutedScores() {
    Protocol protocol = resampling.protocol;
    List<Shuffled> runs =
        all(IntStream.rangeClosed(1, protocol.permutations()).boxed().toList(), this::shuffled);
    long unanswered = runs.stream().mapToLong(Shuffled::unanswered).sum();
    if (unanswered > 0) {
      warnings.add(
          "With shuffled classes, %d of %d folds had no answer and scored as chance, so the p-value also reflects that the real classes allow a set."
              .formatted(unanswered, (long) runs.size() * protocol.folds() * protocol.repeats()));
    }
    return runs.stream().map(Shuffled::score).toList();
  }

  /** The same cross-validation on shuffled classes. */
  private Shuffled shuffled(int permutation) {
    Table permuted = new Table(resampling.permuted(permutation), table.features(), table.origin());
    List<Fold> folds =
        resampling.splits(permuted.samples()).stream()
            .map(split -> split.run(permuted, this::select))
            .toList();
    return new Shuffled(
        Statistics.confusion(permuted.samples(), folds).balancedAccuracy(),
        folds.stream().filter(fold -> fold.set().isEmpty()).count());
  }

  /** A set that was cut short by anything but a limit is not the pipeline's answer. */
  private Selection select(Table training) {
    if (stopped()) {
      throw interrupted();
    }
    Protocol protocol = resampling.protocol;
    long total = (long) protocol.folds() * protocol.repeats() * (1 + protocol.permutations());
    series.announce("Fold " + foldsRun.incrementAndGet() + " of " + total);
    Selection selection = series.select(training);
    warnings.addAll(selection.warnings());
    if (selection.ending() == Selection.Ending.CANCELLED) {
      throw interrupted();
    }
    if (selection.ending() == Selection.Ending.TIME_LIMIT) {
      warnings.add(
          "The time limit ended a fold before its work limit, so another run may differ. Raise --time-limit, or lower --work-limit.");
    }
    return selection;
  }

  /** The outcomes of those tasks that ran to their end, in the tasks' order. */
  private <T, R> List<R> all(List<T> tasks, Function<T, R> work) {
    List<CompletableFuture<Optional<R>>> outcomes =
        tasks.stream()
            .map(task -> CompletableFuture.supplyAsync(() -> attempt(task, work), executor))
            .toList();
    return outcomes.stream().flatMap(outcome -> outcome.join().stream()).toList();
  }

  private <T, R> Optional<R> attempt(T task, Function<T, R> work) {
    try {
      return stopped() ? Optional.empty() : Optional.of(work.apply(task));
    } catch (DiscernException e) {
      if (e.kind() != DiscernException.Kind.CANCELLED) {
        breakdown.compareAndSet(null, e);
      }
      return Optional.empty();
    }
  }

  private boolean stopped() {
    return series.cancelled() || breakdown.get() != null;
  }

  /** Wrong usage that every fold refuses, such as a misspelt name, is no finding about the data. */
  private void requireAnOutcome(List<Fold> folds) {
    if (folds.isEmpty()) {
      throw Objects.requireNonNullElseGet(breakdown.get(), CrossValidation::interrupted);
    }
    if (folds.stream()
        .allMatch(
            fold ->
                fold.failure()
                    .filter(why -> why.kind() == DiscernException.Kind.INPUT)
                    .isPresent())) {
      throw DiscernException.input(folds.get(0).failure().orElseThrow().reason());
    }
  }

  private static DiscernException interrupted() {
    return new DiscernException(
        DiscernException.Kind.CANCELLED, "interrupted before any fold had ended.");
  }

  /** The number of features and differences from which a fold's filter starts. */
  private long pool() {
    long numeric =
        series.request().differences()
            ? table.features().stream().filter(feature -> !feature.nominal()).count()
            : 0;
    return table.features().size() + numeric * (numeric - 1) / 2;
  }

  private List<String> warnings() {
    Stream<String> cause =
        Stream.ofNullable(breakdown.get())
            .map(
                e ->
                    "The cross-validation ended early: "
                        + e.text().spell(Frontend.COMMAND_LINE).replace('\n', ' '));
    return Stream.of(resampling.warnings.stream(), warnings.stream(), cause)
        .flatMap(each -> each)
        .toList();
  }
}
