package org.discern.filter;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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
import org.discern.internal.jobs.Workers;

/**
 * One pass over a table's features and differences, of which only the survivors are kept.
 *
 * <p>The work is a fixed list of tasks: blocks of features, and then for each feature its
 * differences with those after it. Neither the result nor the first fault in it depends on the
 * number of threads.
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

  private final AtomicLong bytes = new AtomicLong();
  private final Map<Thread, FeatureFitter> fitters = new ConcurrentHashMap<>();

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

  List<DiscreteFeature> run(int threads) {
    Workers.loop(threads, survivors.length(), this::fit);
    List<DiscreteFeature> all = new ArrayList<>();
    for (int task = 0; task < survivors.length(); task++) {
      all.addAll(survivors.get(task));
    }
    return all;
  }

  private void fit(int task) {
    FeatureFitter fitter =
        fitters.computeIfAbsent(
            Thread.currentThread(), own -> new FeatureFitter(table.samples(), discretizer));
    survivors.set(
        task, task < blocks ? fitBlock(task, fitter) : fitDifferences(task - blocks, fitter));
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
}
