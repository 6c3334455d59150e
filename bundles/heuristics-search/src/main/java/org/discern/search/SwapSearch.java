package org.discern.search;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.backend.Row;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Search;
import org.osgi.service.component.annotations.Component;

/**
 * Local search from the rounded LP point: swap one feature for another, and let the rows that stay
 * unmet weigh more and more.
 */
@Component(property = "service.ranking:Integer=30")
public final class SwapSearch implements Heuristic {
  /** A step costs time in proportion to the features in play. */
  private static final int MOST_FEATURES = 3000;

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
    return 1;
  }

  @Override
  public void search(Search search) {
    SplittableRandom random = new SplittableRandom(search.seed());
    Core core = Core.around(search, MOST_FEATURES >> random.nextInt(5), random);
    int[] features = core.open().stream().toArray();
    int size = Math.min(features.length, search.question().maxSize() - core.in().cardinality());
    WeightedCover cover = new WeightedCover(features, core.in(), random);
    if (size < 0 || !cover.addRows(search.rows())) {
      return;
    }
    Comparator<Integer> byLp =
        Comparator.<Integer>comparingDouble(j -> -search.relaxation().value(features[j]))
            .thenComparingDouble(j -> search.relaxation().reducedCost(features[j]));
    IntStream.range(0, features.length).boxed().sorted(byLp).limit(size).forEach(cover::flip);
    while (search.budget().spend(cover.takeOperations())) {
      if (cover.met()) {
        List<Row> missed = search.propose(cover.set());
        if (missed.isEmpty() || !cover.addRows(missed)) {
          return;
        }
      } else if (!cover.swap()) {
        return;
      }
    }
  }
}
