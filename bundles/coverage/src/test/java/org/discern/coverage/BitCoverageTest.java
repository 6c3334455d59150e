package org.discern.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.backend.Row;
import org.discern.internal.coverage.Capacity;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.Recount;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.Shortfall;
import org.discern.internal.coverage.WorkingSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BitCoverageTest {
  private static final Budget BUDGET = Budget.unlimited();

  private SplittableRandom random;
  private PlainCoverage twin;
  private CoverageModel model;
  private Demand demand;

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  private void draw(int seed) {
    random = new SplittableRandom(seed);
    twin = new PlainCoverage(random);
    model = twin.model;
    demand =
        new Demand(
            random.nextInt(1, 2 + model.features() / 2),
            random.nextInt(1 + model.features() / 3),
            random.nextBoolean());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void knowsWhatAllTheFeaturesCover(int seed) {
    draw(seed);

    Capacity capacity = model.capacity(BUDGET).orElseThrow();

    assertThat(IntStream.range(0, model.samples()).map(model::row).sorted().toArray())
        .isEqualTo(IntStream.range(0, twin.table.samples().size()).toArray());
    assertThat(IntStream.range(0, model.features()).map(model::column).sorted().toArray())
        .isEqualTo(
            IntStream.range(0, twin.table.features().size())
                .filter(j -> !twin.excluded.get(j))
                .toArray());
    assertThat(IntStream.range(0, model.samples()).map(a -> model.batchEnd(a) - a - 1).sum())
        .isEqualTo(twin.pairs.size());
    assertThat(twin.pairs)
        .allMatch(pair -> pair.second() < model.batchEnd(pair.first()))
        .allMatch(pair -> model.sameClass(pair) == twin.sameClass(pair))
        .allMatch(
            pair ->
                Arrays.equals(
                    model.covering(pair).stream().toArray(), twin.covering(pair).toArray()));
    assertThat(capacity.alpha()).isEqualTo(twin.counts(false, j -> true).min().orElseThrow());
    assertThat(capacity.widest()).isEqualTo(twin.counts(false, j -> true).max().orElseThrow());
    assertThat(capacity.beta())
        .isEqualTo(twin.counts(true, j -> true).min().orElse(model.features()));
    assertThat(capacity.leastAlike() == null ? model.features() : twin.count(capacity.leastAlike()))
        .isEqualTo(capacity.beta());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void countsThePairsThatFallShort(int seed) {
    draw(seed);
    List<SamplePair> lacking =
        twin.pairs.stream().filter(pair -> twin.count(pair) < twin.need(pair, demand)).toList();
    int[] bySample = new int[model.samples()];
    for (SamplePair pair : lacking) {
      bySample[pair.first()]++;
      bySample[pair.second()]++;
    }

    Shortfall shortfall = model.shortfall(demand, BUDGET).orElseThrow();

    assertThat(shortfall.pairs()).isEqualTo(lacking.size());
    assertThat(shortfall.bySample()).isEqualTo(Arrays.stream(bySample).boxed().toList());
    assertTightest(shortfall.worst(), point(j -> true), new PairQuery(0, 5, 5));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void recountsASet(int seed) {
    draw(seed);
    for (double density : new double[] {0, 0.6, 1}) {
      BitSet set = set(density);
      PairQuery wanted = new PairQuery(0, random.nextInt(1, 40), random.nextInt(1, 4));

      Recount recount = model.recount(set, demand, wanted, BUDGET).orElseThrow();

      assertThat(recount.alpha()).isEqualTo(twin.counts(false, set::get).min().orElseThrow());
      assertThat(recount.beta())
          .isEqualTo(twin.counts(true, set::get).min().orElse(set.cardinality()));
      assertTightest(recount.tightest(), point(set::get), wanted);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsTheTightestPairsAtAFractionalPoint(int seed) {
    draw(seed);
    // Sixteenths add up exactly, so ties are ties in both twins.
    double[] point =
        random
            .ints(model.features(), -3, 22)
            .mapToDouble(n -> Math.max(0, Math.min(16, n)) / 16.0)
            .toArray();
    for (PairQuery wanted :
        List.of(
            new PairQuery(-1e-4, 30, 2), new PairQuery(2, Integer.MAX_VALUE, model.samples()))) {
      assertTightest(model.tightest(point, demand, wanted, BUDGET).orElseThrow(), point, wanted);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void forcesTheFeaturesThatAPairCannotSpare(int seed) {
    draw(seed);
    List<SamplePair> pairs =
        random.ints(4, 0, twin.pairs.size()).distinct().mapToObj(twin.pairs::get).toList();
    BitSet allowed = set(0.7);
    WorkingSet working = model.workingSet();

    assertThat(working.add(pairs)).isEqualTo(pairs);
    assertThat(working.add(pairs)).isEmpty();
    working.copy().add(twin.pairs);

    assertThat(working.pairs()).isEqualTo(pairs);
    assertThat(working.rows(demand).stream().map(Row::demand))
        .isEqualTo(pairs.stream().map(pair -> twin.need(pair, demand)).toList());
    assertThat(working.forced(allowed, demand).stream().toArray())
        .isEqualTo(
            allowed.stream()
                .filter(j -> pairs.stream().anyMatch(pair -> cannotSpare(pair, j, allowed)))
                .toArray());
  }

  @Test
  void aScanStopsForACancellationButNotForWork() {
    draw(0);
    Budget cancelled = Budget.unlimited();
    cancelled.cancel();
    PairQuery wanted = new PairQuery(0, 1, 1);

    assertThat(model.capacity(cancelled)).isEmpty();
    assertThat(model.shortfall(demand, cancelled)).isEmpty();
    assertThat(model.recount(set(1), demand, wanted, cancelled)).isEmpty();
    assertThat(model.tightest(point(j -> true), demand, wanted, cancelled)).isEmpty();
    assertThat(model.capacity(BUDGET.fork(1))).isEqualTo(model.capacity(BUDGET));
  }

  private boolean cannotSpare(SamplePair pair, int feature, BitSet allowed) {
    return twin.covering(pair).anyMatch(j -> j == feature)
        && twin.covering(pair).filter(j -> j != feature && allowed.get(j)).count()
            < twin.need(pair, demand);
  }

  /** With no β to meet, a pair of one class is never tight. */
  private void assertTightest(List<SamplePair> found, double[] point, PairQuery wanted) {
    List<Double> all =
        twin.pairs.stream()
            .filter(pair -> demand.beta() > 0 || !twin.sameClass(pair))
            .map(pair -> twin.surplus(pair, point, demand))
            .filter(surplus -> surplus < wanted.below())
            .sorted()
            .toList();
    List<Double> surpluses = found.stream().map(pair -> twin.surplus(pair, point, demand)).toList();
    Map<Integer, Long> uses =
        found.stream()
            .flatMap(pair -> Stream.of(pair.first(), pair.second()))
            .collect(Collectors.groupingBy(a -> a, Collectors.counting()));

    assertThat(Set.copyOf(found)).hasSameSizeAs(found).hasSizeLessThanOrEqualTo(wanted.most());
    assertThat(uses.values()).allMatch(count -> count <= wanted.perSample());
    assertThat(surpluses).isSorted().allMatch(surplus -> surplus < wanted.below());
    assertThat(surpluses.stream().findFirst()).isEqualTo(all.stream().findFirst());
    if (wanted.perSample() >= model.samples() && wanted.most() >= all.size()) {
      assertThat(surpluses).isEqualTo(all);
    }
  }

  private BitSet set(double density) {
    BitSet set = new BitSet();
    IntStream.range(0, model.features())
        .filter(j -> random.nextDouble() < density)
        .forEach(set::set);
    return set;
  }

  private double[] point(IntPredicate set) {
    return IntStream.range(0, model.features()).mapToDouble(j -> set.test(j) ? 1 : 0).toArray();
  }
}
