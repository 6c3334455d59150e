package org.discern.filter;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.Discretizer;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;

/**
 * One pass over a table's features and differences, of which only the survivors are kept.
 *
 * <p>The work is a fixed list of tasks: blocks of features, and then for each feature its
 * differences with those after it. Threads take the tasks in order and finish each that they take,
 * so neither the result nor the first fault in it depends on the number of threads.
 */
final class FilterPass {
  private static final int BLOCK = 128;

  /** What a candidate takes beside its levels and cuts, with room for its name. */
  private static final int CANDIDATE_BYTES = 240;

  private static final int CUT_BYTES = 28;

  private final Table table;
  private final Optional<IntFunction<int[]>> orders;
  private final List<Feature> paired;
  private final Discretizer discretizer;
  private final long maxBytes;
  private final Budget budget;
  private final int blocks;
  private final AtomicReferenceArray<List<DiscreteFeature>> survivors;
  private final AtomicInteger nextTask = new AtomicInteger();
  private final AtomicLong bytes = new AtomicLong();
  private final NavigableMap<Integer, Throwable> faults =
      Collections.synchronizedNavigableMap(new TreeMap<>());

  /** A pass that also tries the difference of each two of the {@code paired} features. */
  FilterPass(
      Table table,
      Optional<IntFunction<int[]>> orders,
      List<Feature> paired,
      Discretizer discretizer,
      long maxBytes,
      Budget budget) {
    this.table = table;
    this.orders = orders;
    this.paired = paired;
    this.discretizer = discretizer;
    this.maxBytes = maxBytes;
    this.budget = budget;
    blocks = (table.features().size() + BLOCK - 1) / BLOCK;
    survivors = new AtomicReferenceArray<>(blocks + paired.size());
  }

  /** Works on the calling thread and on workers, all of which have ended when it returns. */
  List<DiscreteFeature> run(int threads) {
    List<Thread> workers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, survivors.length()); i++) {
      Thread worker = new Thread(this::work, "discern-discretize");
      worker.setDaemon(true);
      worker.start();
      workers.add(worker);
    }
    work();
    awaitAll(workers);
    if (!faults.isEmpty()) {
      Throwable first = faults.firstEntry().getValue();
      if (first instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first;
    }
    List<DiscreteFeature> all = new ArrayList<>();
    for (int task = 0; task < survivors.length(); task++) {
      all.addAll(survivors.get(task));
    }
    return all;
  }

  private void work() {
    int task = -1;
    try {
      FeatureFitter fitter = new FeatureFitter(table.samples(), discretizer);
      while (faults.isEmpty() && (task = nextTask.getAndIncrement()) < survivors.length()) {
        survivors.set(
            task, task < blocks ? fitBlock(task, fitter) : fitDifferences(task - blocks, fitter));
      }
    } catch (RuntimeException | Error fault) {
      faults.put(task, fault);
    }
  }

  private List<DiscreteFeature> fitBlock(int block, FeatureFitter fitter) {
    List<Feature> features = table.features();
    List<DiscreteFeature> kept = new ArrayList<>();
    for (int i = block * BLOCK; i < Math.min(features.size(), (block + 1) * BLOCK); i++) {
      keep(fitter.fit(features.get(i), orders.isPresent() ? orders.get().apply(i) : null), kept);
    }
    return kept;
  }

  private List<DiscreteFeature> fitDifferences(int first, FeatureFitter fitter) {
    List<DiscreteFeature> kept = new ArrayList<>();
    for (int second = first + 1; second < paired.size(); second++) {
      keep(fitter.fitDifference(paired.get(first), paired.get(second)), kept);
    }
    return kept;
  }

  private void keep(Optional<DiscreteFeature> fitted, List<DiscreteFeature> kept) {
    if (budget.cancelled()) {
      throw new DiscernException(
          DiscernException.Kind.CANCELLED, "cancelled while the features were being discretized.");
    }
    if (fitted.isEmpty()) {
      return;
    }
    DiscreteFeature feature = fitted.get();
    long size =
        CANDIDATE_BYTES
            + (long) Short.BYTES * feature.samples()
            + (long) CUT_BYTES * feature.candidate().cuts().size();
    if (bytes.addAndGet(size) > maxBytes) {
      throw DiscernException.input(
          "the candidates need more than the ",
          maxBytes >> 20,
          " MB of memory that they may use. ",
          paired.isEmpty()
              ? "Choose a discretizer that keeps fewer features and levels"
              : Message.of("Leave out ", option("differences")),
          ", or give Java a larger heap, as with JAVA_OPTS=-Xmx8g. For many samples, use ",
          Message.command("panel"),
          ".");
    }
    kept.add(feature);
  }

  /** Cancelling is the budget's job, so an interrupt is only passed on. */
  private static void awaitAll(List<Thread> workers) {
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
