package org.discern.panel.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.discern.internal.jobs.JobProgress;
import org.discern.panel.data.Indices;
import org.discern.panel.model.Loss;
import org.discern.panel.model.Softmax;

/** Builds a panel greedily, and improves it by swaps. */
public final class LocalSearch {
  /** Of the features with the greatest gains, this many are tried exactly, a block at a time. */
  private static final int TRIALS = 24;

  private static final int BLOCK = 8;

  /**
   * All features are priced once in so many steps, and less often as the panel grows: each addition
   * changes the gains less than the one before, and a swap least.
   */
  private static final int GREEDY_PERIOD = 3;

  private static final int SWAP_PERIOD = 20;

  private static final int MOST_PASSES = 2;

  /** A smaller fall in loss is rounding. */
  public static final double TOLERANCE = 1e-9;

  /** A feature, and the loss once it is added. */
  public record Addition(int feature, double loss) {}

  private final Loss loss;
  private final Constraints constraints;
  private final Consumer<JobProgress> progress;
  private final Shortlist shortlist;
  private final double[] gains;

  public LocalSearch(
      Loss loss, Constraints constraints, Shortlist shortlist, Consumer<JobProgress> progress) {
    this.shortlist = shortlist;
    this.loss = loss;
    this.constraints = constraints;
    this.progress = progress;
    gains = new double[loss.features()];
  }

  /** A panel, even if the budget of time or work runs out. The constraints must allow one. */
  public int[] find() {
    return swap(greedy());
  }

  private int[] greedy() {
    int[] panel = constraints.included();
    Softmax at = loss.at(loss.scores(panel));
    while (panel.length < constraints.size()) {
      progress.accept(
          JobProgress.of("Choosing feature " + (panel.length + 1)).with("loss", at.loss()));
      boolean late = loss.budget().exhausted();
      int[] others = priced(at, panel, late ? 1 : GREEDY_PERIOD + panel.length / 4);
      double price = 0;
      if (constraints.budgeted() || late) {
        LinearOptimum rest = LinearOptimum.of(constraints, panel, others, gains).orElseThrow();
        if (late && panel.length + rest.feasible.length > 0) {
          return Indices.with(panel, rest.feasible);
        }
        price = rest.price;
      }
      double cutoff = constraints.metBy(panel) ? at.loss() - TOLERANCE : Double.POSITIVE_INFINITY;
      List<Addition> best = best(at, panel, others, price, cutoff, 1, TRIALS);
      if (best.isEmpty()) {
        break;
      }
      panel = Indices.with(panel, best.get(0).feature());
      at = loss.moved(at, best.get(0).feature(), 1);
    }
    return panel;
  }

  /** Puts the best other feature in each one's place in turn, until a whole round gains nothing. */
  int[] swap(int[] start) {
    int[] panel = start;
    Softmax at = loss.at(loss.scores(panel));
    Deque<Integer> turns =
        new ArrayDeque<>(
            IntStream.of(Indices.without(panel, constraints.included())).boxed().toList());
    for (int step = 0, vain = 0;
        vain < turns.size() && step < MOST_PASSES * turns.size() && !loss.budget().exhausted();
        step++) {
      progress.accept(JobProgress.of("Swapping").with("loss", at.loss()));
      int leaving = turns.remove();
      Softmax without = loss.moved(at, leaving, -1);
      List<Addition> best = replacements(without, panel, leaving, at.loss() - TOLERANCE, 1);
      int entering = best.isEmpty() ? leaving : best.get(0).feature();
      vain = entering == leaving ? vain + 1 : 1;
      turns.add(entering);
      if (entering != leaving) {
        panel = Indices.with(Indices.without(panel, leaving), entering);
        at = loss.moved(without, entering, 1);
      }
    }
    return panel;
  }

  /**
   * The best features to put in one's place, given the scores without it, with a loss below the
   * cutoff.
   */
  public List<Addition> replacements(
      Softmax without, int[] panel, int leaving, double cutoff, int count) {
    int[] kept = Indices.without(panel, leaving);
    return best(without, kept, priced(without, panel, SWAP_PERIOD), 0, cutoff, count, TRIALS)
        .stream()
        .filter(addition -> constraints.metBy(Indices.with(kept, addition.feature())))
        .toList();
  }

  /** The best of all candidates to add, if it gives a loss below the cutoff. */
  Optional<Addition> bestAddition(int[] chosen, int[] candidates, double cutoff) {
    Softmax at = loss.at(loss.scores(chosen));
    loss.gains(at, candidates, gains);
    return best(at, chosen, candidates, 0, cutoff, 1, candidates.length).stream().findFirst();
  }

  /**
   * Features outside the panel, with their gains set. Under demands the best may not be allowed, so
   * it takes all.
   */
  private int[] priced(Softmax at, int[] panel, int period) {
    if (constraints.sizeAlone() && period > 1) {
      return shortlist.price(loss, at, constraints, panel, period, TRIALS, gains);
    }
    int[] others = constraints.others(panel);
    loss.gains(at, others, gains);
    return others;
  }

  private List<Addition> best(
      Softmax at,
      int[] chosen,
      int[] candidates,
      double price,
      double cutoff,
      int count,
      int trials) {
    IntPredicate addable = constraints.addable(chosen, candidates);
    IntToDoubleFunction promise =
        feature ->
            at.loss() - gains[feature] < cutoff && addable.test(feature)
                ? gains[feature] - price * constraints.cost(feature)
                : Double.NEGATIVE_INFINITY;
    ToDoubleFunction<Addition> priced =
        addition -> addition.loss() + price * constraints.cost(addition.feature());
    int[] order = Indices.top(candidates, trials, promise);
    List<Addition> best = new ArrayList<>();
    for (int from = 0; from < order.length; from += BLOCK) {
      // No feature lowers the loss by more than its gain, so none of the rest can win.
      if (best.size() >= count
          && at.loss() - promise.applyAsDouble(order[from])
              >= priced.applyAsDouble(best.get(count - 1))) {
        break;
      }
      int[] block = Arrays.copyOfRange(order, from, Math.min(order.length, from + BLOCK));
      double[] losses = loss.withEach(at, block);
      for (int j = 0; j < block.length; j++) {
        if (losses[j] < cutoff) {
          best.add(new Addition(block[j], losses[j]));
        }
      }
      best.sort(Comparator.comparingDouble(priced));
    }
    return best.subList(0, Math.min(count, best.size()));
  }
}
