package org.discern.evaluation.folds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.evaluation.checkpoint.CheckpointFolder;
import org.discern.evaluation.checkpoint.JsonText;
import org.discern.evaluation.result.Execution;
import org.discern.evaluation.result.FoldResult;
import org.discern.internal.evaluation.Cluster;
import org.discern.internal.jobs.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Gets the outcomes of a cross-validation's tasks: from a checkpoint, from a cluster, or by running
 * them on threads. Used once.
 */
public final class TaskRunner<F extends FoldResult> {
  /** What a runner has of its job. */
  public record Surroundings(
      Execution execution,
      Optional<Cluster> cluster,
      int threads,
      BooleanSupplier cancelled,
      Consumer<String> progress) {}

  private final CrossValidation<F> validation;
  private final Surroundings job;
  private final Optional<CheckpointFolder> checkpoint;
  private final Map<Integer, Procedure.Outcome<F>> folds = new ConcurrentSkipListMap<>();
  private final Map<Integer, Outcomes.Permuted> permutations = new ConcurrentSkipListMap<>();

  /** What broke a task down, after which no other is begun. */
  private final AtomicReference<@Nullable DiscernException> breakdown = new AtomicReference<>();

  public TaskRunner(CrossValidation<F> validation, Surroundings job) {
    this.validation = validation;
    this.job = job;
    checkpoint =
        job.execution()
            .checkpoint()
            .map(
                asked ->
                    new CheckpointFolder(
                        asked,
                        validation.table,
                        validation.procedure.plan(),
                        job.execution().notices()));
  }

  /** Throws a DiscernException if no fold ends, or if all refuse the request. */
  public Procedure.Conclusion conclude() {
    return validation.procedure.conclude(
        new Summary(validation.table, validation.resampling), all());
  }

  private Outcomes<F> all() {
    List<Integer> missing = missing(IntStream.range(0, validation.tasks()).boxed().toList());
    TimeEstimate estimate = estimate(missing);
    run(missing.stream().filter(task -> task < validation.folds()).toList(), estimate);
    requireAnOutcome();
    run(missing.stream().filter(task -> task >= validation.folds()).toList(), estimate);
    return new Outcomes<>(
        List.copyOf(folds.values()),
        List.copyOf(permutations.values()),
        Optional.ofNullable(breakdown.get()).map(DiscernException::text));
  }

  public Execution.PartOutcome part(Execution.Part part) {
    List<Integer> tasks = IntStream.range(0, validation.tasks()).filter(part::has).boxed().toList();
    complete(tasks);
    return new Execution.PartOutcome(part, tasks.size(), folds.size() + permutations.size());
  }

  /** The outcomes as {@link Cluster} hands them on. */
  public Map<Integer, String> asText(List<Integer> tasks) {
    complete(tasks);
    Map<Integer, String> texts = new HashMap<>();
    tasks.stream().filter(this::ended).forEach(task -> texts.put(task, JsonText.of(json(task))));
    return texts;
  }

  private void complete(List<Integer> tasks) {
    List<Integer> missing = missing(tasks);
    run(missing, estimate(missing));
    DiscernException failure = breakdown.get();
    if (failure != null) {
      throw failure;
    }
  }

  private List<Integer> missing(List<Integer> tasks) {
    for (int task : tasks) {
      try {
        checkpoint
            .flatMap(folder -> folder.read(validation.name(task)))
            .ifPresent(json -> take(task, json));
      } catch (ClassCastException
          | IllegalArgumentException
          | IndexOutOfBoundsException
          | NoSuchElementException damaged) {
        job.execution()
            .notices()
            .accept(
                Message.of(
                    validation.name(task), " is damaged in the checkpoint, and is done again."));
      }
    }
    List<Integer> missing = tasks.stream().filter(task -> !ended(task)).toList();
    if (missing.size() < tasks.size()) {
      job.execution()
          .notices()
          .accept(
              Message.of(
                  "the checkpoint has ",
                  tasks.size() - missing.size(),
                  " of the ",
                  tasks.size(),
                  " tasks."));
    }
    return missing;
  }

  private TimeEstimate estimate(List<Integer> tasks) {
    return new TimeEstimate(
        tasks.stream().mapToLong(this::foldsOf).sum(),
        System::nanoTime,
        job.execution().notices(),
        checkpoint.isPresent() || job.cluster().isPresent());
  }

  private int foldsOf(int task) {
    return task < validation.folds() ? 1 : validation.folds();
  }

  private void run(List<Integer> tasks, TimeEstimate estimate) {
    if (tasks.isEmpty() || stopped()) {
      return;
    }
    job.progress().accept(estimate.advance(0));
    if (job.cluster().isPresent()) {
      attempt(() -> runOn(job.cluster().get(), tasks, estimate));
      return;
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(job.threads(), work -> Threads.daemon("discern-fold", work));
    try {
      tasks.stream()
          .map(task -> CompletableFuture.runAsync(() -> attempt(() -> run(task, estimate)), pool))
          .toList()
          .forEach(CompletableFuture::join);
    } finally {
      pool.shutdownNow();
    }
  }

  private void runOn(Cluster cluster, List<Integer> tasks, TimeEstimate estimate) {
    cluster.run(
        validation.table,
        validation.procedure.plan(),
        tasks,
        (task, text) -> {
          if (!ended(task)) {
            take(task, JsonText.parse(text).orElseThrow());
            save(task);
            job.progress().accept(estimate.advance(foldsOf(task)));
          }
        },
        job.cancelled());
  }

  private void run(int task, TimeEstimate estimate) {
    Runnable advance = () -> job.progress().accept(estimate.advance(1));
    if (task < validation.folds()) {
      folds.put(task, validation.fold(task));
      advance.run();
    } else {
      permutations.put(
          task,
          validation.permutation(
              task,
              () -> {
                advance.run();
                if (stopped()) {
                  throw Procedure.interrupted();
                }
              }));
    }
    save(task);
  }

  private void attempt(Runnable work) {
    try {
      if (!stopped()) {
        work.run();
      }
    } catch (DiscernException e) {
      if (e.kind() != DiscernException.Kind.CANCELLED) {
        breakdown.compareAndSet(null, e);
      }
    }
  }

  private void save(int task) {
    checkpoint.ifPresent(folder -> folder.write(validation.name(task), json(task)));
  }

  private Map<String, Object> json(int task) {
    return task < validation.folds()
        ? OutcomeJson.of(Objects.requireNonNull(folds.get(task)), validation.procedure::write)
        : OutcomeJson.of(Objects.requireNonNull(permutations.get(task)));
  }

  private void take(int task, Map<String, Object> json) {
    if (task < validation.folds()) {
      folds.put(task, OutcomeJson.fold(json, validation.procedure::read));
    } else {
      permutations.put(task, OutcomeJson.permuted(json));
    }
  }

  private boolean ended(int task) {
    return folds.containsKey(task) || permutations.containsKey(task);
  }

  private boolean stopped() {
    return job.cancelled().getAsBoolean() || breakdown.get() != null;
  }

  /** Wrong usage that every fold refuses, such as a misspelt name, is no finding about the data. */
  private void requireAnOutcome() {
    if (folds.isEmpty()) {
      throw Objects.requireNonNullElseGet(breakdown.get(), Procedure::interrupted);
    }
    List<F> results = folds.values().stream().flatMap(fold -> fold.results().stream()).toList();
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
