package org.discern.coverage;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.internal.jobs.Workers;

/**
 * One pass over all pairs. A long one is cut into stripes of samples, each with a tally of its own,
 * which several threads take. The stripes depend on the table alone, and so does the result.
 */
final class PairScan {
  /** What a scan gathers. */
  interface Tally<T> {
    /**
     * Looks at one sample's pairs with the later samples before {@code end}, and returns the
     * operations that took.
     */
    long visit(int a, int[] counts, int end);

    /** Takes in the tally of another stripe. */
    void merge(T other);
  }

  private static final long WORK_FOR_A_STRIPE = 4_000_000;
  private static final int MOST_STRIPES = 8;

  private final int[] classEnd;
  private final int[] batchEnd;
  private final long pairs;
  private final int threads;

  PairScan(CanonicalOrder order, int threads) {
    classEnd = order.classEnd;
    batchEnd = order.batchEnd;
    pairs = IntStream.range(0, batchEnd.length).mapToLong(a -> batchEnd[a] - a - 1L).sum();
    this.threads = threads;
  }

  /** The merged tally, or empty if the deadline or a cancellation came first. */
  <T extends Tally<T>> Optional<T> run(SampleBits chosen, Supplier<T> newTally, Budget budget) {
    long samples = classEnd.length;
    budget.spend(samples * (200 + 20 * chosen.pairCost()));
    int stripes =
        (int) Math.max(1, Math.min(MOST_STRIPES, pairs * chosen.pairCost() / WORK_FOR_A_STRIPE));
    List<T> tallies = Stream.generate(newTally).limit(stripes).toList();
    Workers.loop(
        threads, stripes, stripe -> scan(chosen, stripe, stripes, tallies.get(stripe), budget));
    if (budget.expired()) {
      return Optional.empty();
    }
    tallies.subList(1, stripes).forEach(tallies.get(0)::merge);
    return Optional.of(tallies.get(0));
  }

  private void scan(SampleBits chosen, int stripe, int stripes, Tally<?> tally, Budget budget) {
    int[] counts = new int[classEnd.length];
    long[] scratch = new long[classEnd.length];
    for (int a = stripe; a < counts.length - 1 && !budget.expired(); a += stripes) {
      int end = batchEnd[a];
      chosen.countPartners(a, classEnd[a], end, counts, scratch);
      budget.spend((end - a) * chosen.pairCost() + tally.visit(a, counts, end));
    }
  }
}
