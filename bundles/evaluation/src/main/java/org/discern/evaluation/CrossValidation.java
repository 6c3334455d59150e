package org.discern.evaluation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.FoldResult;
import org.discern.internal.evaluation.Protocol;
import org.discern.internal.jobs.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Runs the folds and then the permutations of a procedure. Each is a task that is given by plain
 * data, a split or a number, and that shares nothing with the others. So the outcomes do not depend
 * on where or when the tasks run. Used once.
 */
final class CrossValidation<F extends FoldResult> {
  private final Table table;
  private final Resampling resampling;
  private final Procedure<F> procedure;
  private final BooleanSupplier cancelled;
  private final Consumer<String> progress;
  private final AtomicInteger foldsRun = new AtomicInteger();

  /** What broke a task down, after which no other is begun. */
  private final AtomicReference<@Nullable DiscernException> breakdown = new AtomicReference<>();

  CrossValidation(
      Table table,
      Resampling resampling,
      Procedure<F> procedure,
      BooleanSupplier cancelled,
      Consumer<String> progress) {
    this.table = table;
    this.resampling = resampling;
    this.procedure = procedure;
    this.cancelled = cancelled;
    this.progress = progress;
  }

  /** Throws a DiscernException if no fold ends, or if all refuse the request. */
  Outcomes<F> run(int threads) {
    ExecutorService pool =
        Executors.newFixedThreadPool(threads, work -> Threads.daemon("discern-fold", work));
    try {
      List<Procedure.Outcome<F>> folds = all(resampling.splits(table.samples()), this::fold, pool);
      requireAnOutcome(folds);
      List<Integer> numbers =
          IntStream.rangeClosed(1, resampling.protocol.permutations()).boxed().toList();
      List<Outcomes.Permuted> permutations = all(numbers, this::permutation, pool);
      return new Outcomes<>(
          folds, permutations, Optional.ofNullable(breakdown.get()).map(DiscernException::text));
    } finally {
      pool.shutdownNow();
    }
  }

  /** The task of one fold. */
  Procedure.Outcome<F> fold(Split split) {
    return fit(table, split, true);
  }

  /** The task of one permutation, from 1: the same cross-validation on shuffled classes. */
  Outcomes.Permuted permutation(int number) {
    Table permuted = new Table(resampling.permuted(number), table.features(), table.origin());
    List<Procedure.Outcome<F>> folds =
        resampling.splits(permuted.samples()).stream()
            .map(split -> fit(permuted, split, false))
            .toList();
    double best =
        IntStream.range(0, folds.get(0).results().size())
            .mapToObj(variant -> folds.stream().map(fold -> fold.results().get(variant)).toList())
            .mapToDouble(results -> Statistics.accuracy(permuted.samples(), results))
            .max()
            .orElseThrow();
    return new Outcomes.Permuted(
        best,
        folds.stream()
            .filter(fold -> fold.results().stream().allMatch(each -> each.failure().isPresent()))
            .count(),
        folds.stream().anyMatch(Procedure.Outcome::timedOut),
        folds.stream().flatMap(fold -> fold.warnings().stream()).collect(Collectors.toSet()));
  }

  private Procedure.Outcome<F> fit(Table labelled, Split split, boolean withBaselines) {
    if (stopped()) {
      throw Procedure.interrupted();
    }
    Protocol protocol = resampling.protocol;
    long total = (long) protocol.folds() * protocol.repeats() * (1 + protocol.permutations());
    progress.accept("Fold " + foldsRun.incrementAndGet() + " of " + total);
    return procedure.run(labelled, split, withBaselines);
  }

  /** The outcomes of those tasks that ran to their end, in the tasks' order. */
  private <T, R> List<R> all(List<T> tasks, Function<T, R> work, Executor executor) {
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
    return cancelled.getAsBoolean() || breakdown.get() != null;
  }

  /** Wrong usage that every fold refuses, such as a misspelt name, is no finding about the data. */
  private void requireAnOutcome(List<Procedure.Outcome<F>> folds) {
    if (folds.isEmpty()) {
      throw Objects.requireNonNullElseGet(breakdown.get(), Procedure::interrupted);
    }
    List<F> results = folds.stream().flatMap(fold -> fold.results().stream()).toList();
    List<FoldResult.Failure> refusals =
        results.stream()
            .flatMap(result -> result.failure().stream())
            .filter(failure -> failure.kind() == DiscernException.Kind.INPUT)
            .toList();
    if (refusals.size() == results.size()) {
      throw DiscernException.input(refusals.get(0).reason());
    }
  }
}
