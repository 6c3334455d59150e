package org.discern.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.selection.Substitutes;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.SwapResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each claim of the swaps against trying every swap on every pair. */
class StrengtheningSwapsTest {
  private PlainCoverage twin;
  private BitSet start;
  private BitSet fixed;
  private Demand demand;
  private long[] covered;

  private void draw(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    twin = new PlainCoverage(random);
    int features = twin.model.features();
    start = new BitSet();
    random.ints(random.nextInt(1, features + 1), 0, features).forEach(start::set);
    fixed = new BitSet();
    start.stream().filter(j -> random.nextInt(8) == 0).forEach(fixed::set);
    // A capped demand is met by each pair that has all its features in the set.
    int alpha =
        twin.pairs.stream()
            .filter(pair -> !twin.sameClass(pair) && count(pair, start) < twin.count(pair))
            .mapToInt(pair -> count(pair, start))
            .min()
            .orElse(features);
    demand = new Demand(Math.max(0, alpha - random.nextInt(3)), beta(start), true);
    covered =
        IntStream.range(0, features)
            .mapToLong(j -> twin.pairs.stream().filter(pair -> twin.covers(j, pair)).count())
            .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 40, LowSurplusPairs.MOST})
  void endsWhereNoSwapIsStrongerHoweverFewPairsItWatches(int watched) {
    int changed = 0;
    int raised = 0;
    for (int seed = 0; seed < 40; seed++) {
      draw(seed);
      SwapResult result = twin.model.strengthen(start, fixed, demand, watched, Budget.unlimited());

      check(result);
      assertThat(result.swapOptimal()).as("seed %s", seed).isTrue();
      changed += result.set().equals(start) ? 0 : 1;
      raised += result.beta() > demand.beta() ? 1 : 0;
    }
    assertThat(changed).isGreaterThan(15);
    assertThat(raised).isPositive();
  }

  @Test
  void listsSomeSubstitutesOnAnyWorkAndClaimsNothingFalse() {
    Set<String> outcomes = new HashSet<>();
    for (int seed = 0; seed < 40; seed++) {
      draw(seed);
      Budget whole = Budget.unlimited();
      twin.model.strengthen(start, fixed, demand, whole);
      Budget budget = whole.fork(1 + whole.spent() * (seed % 4) * 2 / 3);
      SwapResult result = twin.model.strengthen(start, fixed, demand, budget);

      check(result);
      assertThat(result.substitutes()).isNotEmpty();
      assertThat(budget.spent()).isPositive();
      outcomes.add(
          result.swapOptimal() ? "done" : result.set().equals(start) ? "not begun" : "begun");
    }
    assertThat(outcomes).hasSize(3);
  }

  @Test
  void leavesTheSetAloneOnceCancelled() {
    draw(1);
    Budget budget = Budget.unlimited();
    budget.cancel();

    assertThat(twin.model.strengthen(start, fixed, demand, budget))
        .isEqualTo(new SwapResult(start, demand.beta(), Map.of(), false));
  }

  private void check(SwapResult result) {
    BitSet set = result.set();
    assertThat(set.cardinality()).isEqualTo(start.cardinality());
    assertThat(fixed.stream().allMatch(set::get)).isTrue();
    assertThat(strength(set)).isGreaterThanOrEqualTo(strength(start) + (set.equals(start) ? 0 : 1));
    assertThat(result.beta()).isEqualTo(beta(set)).isGreaterThanOrEqualTo(demand.beta());
    Demand reached = new Demand(demand.alpha(), result.beta(), true);
    int[] surplus =
        twin.pairs.stream().mapToInt(pair -> count(pair, set) - twin.need(pair, reached)).toArray();
    assertThat(Arrays.stream(surplus).min().orElseThrow()).isNotNegative();
    // One swap takes at most one feature from a pair.
    List<SamplePair> tight =
        IntStream.range(0, surplus.length)
            .filter(at -> surplus[at] == 0)
            .mapToObj(twin.pairs::get)
            .toList();

    boolean stronger = false;
    for (int out :
        set.stream().filter(j -> result.substitutes().containsKey(twin.name(j))).toArray()) {
      List<Integer> fitting =
          IntStream.range(0, covered.length)
              .filter(in -> !set.get(in) && !fixed.get(out))
              .filter(
                  in ->
                      tight.stream()
                          .allMatch(pair -> twin.covers(in, pair) || !twin.covers(out, pair)))
              .boxed()
              .sorted(Comparator.comparingLong(in -> -covered[in]))
              .toList();
      assertThat(result.substitutes().get(twin.name(out)))
          .isEqualTo(new Substitutes(fitting.size(), fitting.stream().map(twin::name).toList()));
      stronger |= !fitting.isEmpty() && covered[fitting.get(0)] > covered[out];
    }
    assertThat(result.swapOptimal())
        .isEqualTo(!stronger && result.substitutes().size() == set.cardinality());
  }

  private int count(SamplePair pair, BitSet set) {
    return (int) twin.covering(pair).filter(set::get).count();
  }

  private int beta(BitSet set) {
    return twin.counts(true, set::get).min().orElse(set.cardinality());
  }

  private long strength(BitSet set) {
    return set.stream().mapToLong(j -> covered[j]).sum();
  }
}
