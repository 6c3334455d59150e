package org.discern.grasp;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.backend.Row;
import org.discern.api.search.Search;

/** The randomised greedy construction, on the rows that the working set had when it was made. */
final class Greedy {
  /** A feature is a candidate if it scores at least this share of the best one. */
  private static final double GREED = 0.9;

  private final Search search;
  private final SplittableRandom random;
  private final List<Row> rows;

  Greedy(Search search, SplittableRandom random) {
    this.search = search;
    this.random = random;
    rows = search.rows();
  }

  /** Adds features until every row is met, then drops those that no row needs. */
  BitSet cover(BitSet start) {
    BitSet set = (BitSet) start.clone();
    int[] lack = rows.stream().mapToInt(Row::demand).toArray();
    set.stream().forEach(feature -> count(feature, lack, -1));
    // Work is counted in steps of about a nanosecond, so that --work-limit repeats a run exactly.
    search.budget().spend(10L * rows.size() * set.cardinality());
    while (search.budget().spend(10L * (search.features() + rows.size()))) {
      int[] candidates = candidates(set, lack);
      if (candidates.length == 0) {
        break;
      }
      int feature = candidates[random.nextInt(candidates.length)];
      set.set(feature);
      count(feature, lack, -1);
    }
    for (int feature : search.free().stream().filter(set::get).toArray()) {
      if (rowsOf(feature).allMatch(row -> lack[row] < 0)) {
        set.clear(feature);
        count(feature, lack, 1);
      }
    }
    return set;
  }

  /** The free features that help the most rows, with those that the LP likes counting more. */
  private int[] candidates(BitSet set, int[] lack) {
    BitSet open = search.free();
    open.andNot(set);
    double[] score = new double[search.features()];
    for (int row = 0; row < rows.size(); row++) {
      if (lack[row] > 0) {
        BitSet helpers = rows.get(row).plus();
        helpers.and(open);
        helpers.stream()
            .forEach(feature -> score[feature] += 1 + search.relaxation().value(feature));
        search.budget().spend(5L * helpers.cardinality());
      }
    }
    double best = open.stream().mapToDouble(feature -> score[feature]).max().orElse(0);
    return open.stream().filter(feature -> best > 0 && score[feature] >= GREED * best).toArray();
  }

  private void count(int feature, int[] lack, int change) {
    rowsOf(feature).forEach(row -> lack[row] += change);
  }

  private IntStream rowsOf(int feature) {
    return IntStream.range(0, rows.size()).filter(row -> rows.get(row).coefficient(feature) > 0);
  }
}
