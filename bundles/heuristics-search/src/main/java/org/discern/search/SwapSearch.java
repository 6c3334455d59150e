package org.discern.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.backend.Row;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Relaxation;
import org.discern.api.search.Search;
import org.osgi.service.component.annotations.Component;

/**
 * Local search from the rounded LP point, on one {@link Core} after another: swap one feature for
 * another, and let the rows that stay unmet weigh more and more.
 */
@Component(property = "service.ranking:Integer=30")
public final class SwapSearch implements Heuristic {
  // The size of a core beyond the fractional features. The weaker the LP bound, the less its
  // reduced costs say, so it grows with the gap.
  private static final int SMALLEST = 25;
  private static final int SMALLEST_PER_GAP = 1000;
  private static final int LARGEST = 160;
  private static final int LARGEST_PER_GAP = 10_000;

  /** Up to this share of the size, a gap does not count. */
  private static final double TIGHT_GAP = 0.03;

  private static final long WORK = 150_000_000;
  private static final int SHARE = 1;

  @Override
  public String id() {
    return "swap";
  }

  @Override
  public String description() {
    return "Swaps one feature for another, with weights on the pairs that stay short";
  }

  @Override
  public int share() {
    return SHARE;
  }

  @Override
  public void search(Search search) {
    SplittableRandom random = new SplittableRandom(search.seed());
    double gap =
        Math.max(
            0,
            1 - TIGHT_GAP - search.relaxation().bound() / Math.max(1, search.question().maxSize()));
    double smallest = SMALLEST + SMALLEST_PER_GAP * gap;
    double largest = LARGEST + LARGEST_PER_GAP * gap;
    while (!search.budget().exhausted()) {
      int more = (int) (smallest * Math.pow(largest / smallest, random.nextDouble()));
      swapWithin(Core.around(search, more, random), search, search.budget().portion(WORK), random);
    }
  }

  private static void swapWithin(Core core, Search search, Budget budget, SplittableRandom random) {
    CoreRows rows = new CoreRows(core);
    int size = Math.min(rows.columns.length, search.question().maxSize() - core.in().cardinality());
    boolean possible = size >= 0 && search.rows().stream().allMatch(rows::add);
    Relaxation relaxation = search.relaxation();
    int[] order =
        IntStream.range(0, rows.columns.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(j -> -relaxation.value(rows.feature(j)))
                    .thenComparingDouble(j -> relaxation.reducedCost(rows.feature(j))))
            .mapToInt(Integer::intValue)
            .toArray();
    WeightedCover cover = new WeightedCover(rows, order, Math.max(0, size), random);
    while (budget.spend(rows.takeOperations()) && possible) {
      if (cover.met()) {
        BitSet set = (BitSet) core.in().clone();
        cover.features().forEach(set::set);
        List<Row> missed = search.propose(set);
        possible = !missed.isEmpty() && missed.stream().allMatch(rows::add);
        cover.countNewRows();
      }
      for (int steps = 0; steps < 16 && !cover.met(); steps++) {
        cover.swap();
      }
    }
  }
}
