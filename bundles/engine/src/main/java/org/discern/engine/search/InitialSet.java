package org.discern.engine.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.discern.api.Budget;
import org.discern.engine.problem.BitSets;
import org.discern.engine.problem.FeatureSet;
import org.discern.engine.problem.Problem;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.Recount;
import org.discern.internal.coverage.SamplePair;

/**
 * A rough set in a few scans, so that a job that ends before its first LP has more to show than all
 * the features. It ranks the features by the tightest pairs, and bisects on how many to take.
 */
public final class InitialSet {
  private static final PairQuery TIGHTEST = new PairQuery(Double.POSITIVE_INFINITY, 200, 10);

  private static final int STEPS = 4;

  private InitialSet() {}

  /** Hands over each set that the user would accept. */
  public static void find(Problem problem, Budget budget, Consumer<FeatureSet> found) {
    Demand demand = problem.demand(problem.least());
    int[] ranked = ranked(problem, demand, budget);
    double tooFew = Math.max(demand.alpha(), demand.beta());
    double enough = ranked.length;
    for (int step = 0; step < STEPS && !budget.exhausted(); step++) {
      double size = Math.min(ranked.length, Math.sqrt(tooFew * enough));
      BitSet set = BitSets.copy(problem.included());
      Arrays.stream(ranked, 0, (int) size).forEach(set::set);
      Optional<Recount> recount = problem.recount(set, demand, budget);
      recount.flatMap(counted -> problem.assess(set, demand, counted)).ifPresent(found);
      if (recount.isPresent() && recount.get().tightest().isEmpty()) {
        enough = size;
      } else {
        tooFew = size;
      }
    }
  }

  private static int[] ranked(Problem problem, Demand demand, Budget budget) {
    CoverageModel model = problem.model();
    BitSet all = problem.allFeatures();
    long[] keys = new long[model.features()];
    Arrays.setAll(keys, feature -> feature);
    for (SamplePair pair :
        model.recount(all, demand, TIGHTEST, budget).map(Recount::tightest).orElse(List.of())) {
      BitSet covering = model.covering(pair);
      for (int feature = covering.nextSetBit(0);
          feature >= 0;
          feature = covering.nextSetBit(feature + 1)) {
        keys[feature] -= 1L << 32;
      }
      budget.spend(keys.length);
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }
}
