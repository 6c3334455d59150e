package org.discern.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.discern.paper.EnumeratedPhase.ALL;
import static org.discern.paper.EnumeratedPhase.bits;
import static org.discern.paper.EnumeratedPhase.mask;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the paper claims of each step, against plain enumeration on seeded tables. */
class PaperMethodTest {
  private final PaperMethod method = new PaperMethod();

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  private static int common(List<Integer> sets) {
    return sets.stream().reduce(ALL, (one, other) -> one & other);
  }

  private static EnumeratedPhase withFractionalRelaxation(int seed) {
    EnumeratedPhase phase = new EnumeratedPhase(seed);
    List<Integer> sets = phase.feasible(0);
    phase.relaxed = List.of(sets.get(phase.random.nextInt(sets.size())), ALL);
    return phase;
  }

  private static EnumeratedPhase atTheLeastSize(int seed) {
    EnumeratedPhase phase = new EnumeratedPhase(seed);
    phase.seeksBeta = true;
    phase.propose(bits(phase.smallest().get(0)));
    return phase;
  }

  private static int greatestBeta(EnumeratedPhase phase, int fixed) {
    return phase.smallest().stream()
        .filter(set -> (set & fixed) == fixed)
        .mapToInt(phase::beta)
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void algorithmOneLeavesAFeasibleSetWithNoRedundantFeature(int seed) {
    EnumeratedPhase phase = withFractionalRelaxation(seed);
    int atOne = common(phase.relaxed);

    method.leastSize(phase);

    int found = phase.bestSet();
    assertThat(phase.feasible(0).stream().filter(set -> (set & found) == set))
        .containsExactly(found);
    assertThat(Integer.bitCount(found)).isLessThanOrEqualTo(phase.leastSize(atOne));
    assertThat(phase.solved).containsExactly(atOne);
    assertThat(phase.figures)
        .containsEntry("fractionalVariables", (double) Integer.bitCount(ALL & ~atOne))
        .containsKey("sizeSeconds");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void stepTwoCompletesTheFeaturesAtOneToASmallestSet(int seed) {
    EnumeratedPhase phase = new EnumeratedPhase(seed);
    phase.relaxed = phase.smallest();

    method.leastSize(phase);

    assertThat(phase.smallest()).contains(phase.bestSet());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aWholeRelaxationThatMeetsItsBoundNeedsNoSolver(int seed) {
    EnumeratedPhase phase = new EnumeratedPhase(seed);
    phase.relaxed = phase.smallest().subList(0, 1);
    phase.lowerBound = phase.leastSize(0) - 0.5;

    method.leastSize(phase);

    assertThat(phase.relaxed).containsExactly(phase.bestSet());
    assertThat(phase.solved).isEmpty();
    assertThat(phase.figures).containsEntry("lowerBound", (double) phase.leastSize(0));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void underALimitOnFeaturesASetIsFoundExactlyIfThereIsOne(int seed) {
    for (int spare : new int[] {-1, 0}) {
      EnumeratedPhase phase = withFractionalRelaxation(seed);
      phase.maxSize = phase.leastSize(0) + spare;

      method.leastSize(phase);

      assertThat(phase.best().isPresent()).isEqualTo(spare == 0);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPoolWithRoomEndsWithJustTheSmallestSetsFromAnyStart(int seed) {
    EnumeratedPhase phase = new EnumeratedPhase(seed);
    phase.propose(bits(ALL));

    SolutionPool pool = SolutionPool.gather(phase, new BitSet(), ALL, phase.budget());

    assertThat(pool.sets().stream().map(EnumeratedPhase::mask))
        .containsExactlyInAnyOrderElementsOf(phase.smallest());
    assertThat(mask(pool.common())).isEqualTo(common(phase.smallest()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void algorithmTwoStartsFromTheCommonFeaturesAndEndsAtTheGreatestBeta(int seed) {
    EnumeratedPhase phase = atTheLeastSize(seed);
    int poolSize = 1 + seed % 3;
    phase.poolSize = OptionalInt.of(poolSize);

    method.greatestBeta(phase);

    int fixed = phase.solved.get(0);
    assertThat(phase.smallest()).contains(phase.bestSet());
    assertThat(phase.beta(phase.bestSet())).isEqualTo(greatestBeta(phase, 0));
    assertThat(phase.figures)
        .containsEntry("poolSets", (double) Math.min(poolSize, phase.smallest().size()))
        .containsEntry("commonFeatures", (double) Integer.bitCount(fixed))
        .containsEntry("beta0", (double) greatestBeta(phase, fixed));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void subProblemsThatStallOnlyShrinkAndCostNoBeta(int seed) {
    EnumeratedPhase phase = atTheLeastSize(seed);
    phase.poolSize = OptionalInt.of(2);
    phase.stalls = true;

    method.greatestBeta(phase);

    assertThat(phase.solved).endsWith(0);
    assertThat(
            phase.solved.subList(0, phase.solved.size() - 1).stream()
                .map(Integer::bitCount)
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(phase.beta(phase.bestSet())).isEqualTo(greatestBeta(phase, 0));
  }
}
