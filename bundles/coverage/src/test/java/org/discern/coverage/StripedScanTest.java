package org.discern.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.backend.Row;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Samples;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.Recount;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.Shortfall;
import org.discern.internal.coverage.SwapResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table with enough pairs for its scans to be cut into stripes. */
class StripedScanTest {
  private static final int SAMPLES = 1500;
  private static final int FEATURES = 600;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Samples samples =
      Samples.of(
          IntStream.range(0, SAMPLES).mapToObj(i -> "s" + i).toList(),
          IntStream.range(0, SAMPLES).mapToObj(i -> "c" + i % 3).toList());
  private final DiscreteTable table =
      new DiscreteTable(samples, IntStream.range(0, FEATURES).mapToObj(this::feature).toList());

  @Test
  void findsWhatAPlainLoopFindsOnAnyNumberOfThreads() {
    BitSet all = new BitSet();
    all.set(0, FEATURES);
    Demand demand = new Demand(260, 255, false);
    List<Object> outcomes = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      CoverageModel model = new BitCoverage().model(table, new BitSet(), threads);
      Budget budget = Budget.unlimited();
      Recount recount = model.recount(all, demand, new PairQuery(0, 50, 3), budget).orElseThrow();
      Shortfall shortfall = model.shortfall(demand, budget).orElseThrow();
      outcomes.add(List.of(recount, shortfall, budget.spent()));

      int[] least = {FEATURES, FEATURES};
      long lacking = 0;
      for (int a = 0; a < SAMPLES; a++) {
        for (int b = a + 1; b < SAMPLES; b++) {
          SamplePair pair = new SamplePair(a, b);
          int count = model.covering(pair).cardinality();
          int kind = model.sameClass(pair) ? 1 : 0;
          least[kind] = Math.min(least[kind], count);
          lacking += count < (kind == 1 ? demand.beta() : demand.alpha()) ? 1 : 0;
        }
      }
      assertThat(new int[] {recount.alpha(), recount.beta()}).isEqualTo(least);
      assertThat(shortfall.pairs()).isPositive().isEqualTo(lacking);
      Row worst = model.workingSet().row(recount.tightest().get(0), demand);
      assertThat(worst.plus().cardinality() - worst.demand())
          .isEqualTo(Math.min(least[0] - demand.alpha(), least[1] - demand.beta()));
    }
    assertThat(outcomes.get(1)).isEqualTo(outcomes.get(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, LowSurplusPairs.MOST})
  void strengthensAlikeOnAnyNumberOfThreads(int watched) {
    BitSet half = new BitSet();
    half.set(0, 450);
    List<Object> outcomes = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      BitModel model = (BitModel) new BitCoverage().model(table, new BitSet(), threads);
      Budget budget = Budget.unlimited();
      PairQuery none = new PairQuery(0, 1, 1);
      Recount before = model.recount(half, new Demand(1, 0, false), none, budget).orElseThrow();
      Demand demand = new Demand(before.alpha(), before.beta(), false);
      SwapResult result = model.strengthen(half, new BitSet(), demand, watched, budget);
      Recount after = model.recount(result.set(), demand, none, budget).orElseThrow();

      assertThat(result.set()).isNotEqualTo(half);
      assertThat(after.tightest()).isEmpty();
      assertThat(after.beta()).isEqualTo(result.beta());
      assertThat(result.substitutes().values())
          .hasSize(450)
          .allMatch(each -> each.names().size() == Math.min(each.count(), 10_000 / 450));
      outcomes.add(List.of(result, model.capacity(budget), budget.spent()));
    }
    assertThat(outcomes.get(1)).isEqualTo(outcomes.get(0));
  }

  private DiscreteFeature feature(int index) {
    short[] levels = new short[SAMPLES];
    for (int sample = 0; sample < SAMPLES; sample++) {
      levels[sample] = (short) random.nextInt(2);
    }
    return new DiscreteFeature(
        new Candidate("f" + index, null, List.of(0.5), List.of(), Map.of()), levels);
  }
}
