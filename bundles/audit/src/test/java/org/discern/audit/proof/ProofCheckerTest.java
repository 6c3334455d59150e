package org.discern.audit.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random steps on small problems, beside an enumeration of all sets. */
class ProofCheckerTest {
  private static final int FEATURES = 7;
  private static final int PAIRS = 6;

  /** Pair p is of the samples p and p + 1. */
  private record Multicover(List<BitSet> rows, List<Integer> demands, BitSet included)
      implements Pairs {
    static Multicover of(SplittableRandom random) {
      return new Multicover(
          random.longs(PAIRS, 1, 1 << FEATURES).mapToObj(Multicover::bits).toList(),
          random.ints(PAIRS, 1, 3).boxed().toList(),
          bits(random.nextInt(3) == 0 ? 1 : 0));
    }

    static BitSet bits(long word) {
      return BitSet.valueOf(new long[] {word});
    }

    boolean hasSet(int size) {
      return LongStream.range(0, 1 << FEATURES)
          .mapToObj(Multicover::bits)
          .filter(set -> set.cardinality() <= size && included.stream().allMatch(set::get))
          .anyMatch(
              set ->
                  IntStream.range(0, PAIRS)
                      .allMatch(
                          p -> rows.get(p).stream().filter(set::get).count() >= demands.get(p)));
    }

    @Override
    public int features() {
      return FEATURES;
    }

    @Override
    public int feature(int candidate) {
      return candidate;
    }

    @Override
    public boolean isPair(int first, int second) {
      return second == first + 1;
    }

    @Override
    public BitSet covering(int first, int second) {
      return rows.get(first);
    }

    @Override
    public int demand(int first, int second, int alpha, int beta) {
      return demands.get(first);
    }
  }

  private static boolean accepts(Pairs pairs, int size, List<String> steps) {
    List<String> lines = new ArrayList<>(List.of("claim 1 0 " + size));
    IntStream.range(0, PAIRS).forEach(p -> lines.add("pair " + p + " " + (p + 1)));
    lines.addAll(steps);
    try {
      return !ProofChecker.check(pairs, lines.iterator(), 1).isEmpty();
    } catch (Flaw flaw) {
      return false;
    }
  }

  private static String sum(SplittableRandom random, int rows, LongSupplier factor) {
    return IntStream.range(0, rows)
        .filter(row -> random.nextBoolean())
        .mapToObj(row -> " " + row + " " + factor.getAsLong())
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(strings = {"weights", "cut", "residues", "branch"})
  void noStepsShowThatThereIsNoSetIfThereIsOne(String kind) {
    int accepted = 0;
    for (int seed = 0; seed < 20_000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Multicover problem = Multicover.of(random);
      int size = random.nextInt(2, 6);
      int rows = PAIRS + (kind.equals("cut") ? 2 : 1);
      Supplier<String> weights = () -> "weights" + sum(random, rows, () -> random.nextInt(-1, 4));
      List<String> steps = new ArrayList<>(List.of("weights" + sum(random, PAIRS + 1, () -> 1)));
      switch (kind) {
        case "cut" ->
            steps.addAll(
                List.of(
                    "cut" + sum(random, PAIRS + 1, () -> -7).replace(" -7", ""), weights.get()));
        case "residues" -> {
          long part = Long.divideUnsigned(-1, random.nextInt(2, 20));
          steps.add(
              "residues " + random.nextInt(5) + sum(random, rows, () -> part * random.nextInt(20)));
        }
        case "branch" ->
            steps.addAll(
                List.of(
                    "branch " + random.nextInt(FEATURES) + " " + random.nextInt(2),
                    weights.get(),
                    "leaf",
                    weights.get()));
        default -> steps.addAll(List.of(weights.get(), weights.get()));
      }
      steps.add("leaf");
      if (accepts(problem, size, steps) && !accepts(problem, size, List.of(steps.get(0), "leaf"))) {
        accepted++;
        assertThat(problem.hasSet(size)).as("seed %s: %s", seed, steps).isFalse();
      } else if (accepts(problem, size, steps)) {
        assertThat(problem.hasSet(size)).as("seed %s", seed).isFalse();
      }
    }
    assertThat(accepted).isGreaterThan(10);
  }

  @Test
  void oneFeatureCannotCoverATriangle() {
    List<BitSet> triangle = LongStream.of(3, 5, 6).mapToObj(Multicover::bits).toList();
    Multicover problem = new Multicover(triangle, List.of(1, 1, 1), new BitSet());
    Stream<String> lines =
        Stream.of(
            "claim 1 0 1", "pair 0 1", "pair 1 2", "pair 2 3", "weights 0 2 1 1 2 1 3 1", "leaf");

    assertThat(ProofChecker.check(problem, lines.iterator(), 1))
        .containsExactly(new Claim(1, 0, 1));
  }

  @Test
  void enumerationClosesExactlyTheNodesThatHaveNoSet() {
    for (int seed = 0; seed < 3000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Multicover problem = Multicover.of(random);
      int size = random.nextInt(1, 6);
      String weights = "weights" + sum(random, PAIRS + 1, () -> random.nextInt(-1, 4));

      assertThat(accepts(problem, size, List.of(weights, "enumerate", "leaf")))
          .as("seed %s", seed)
          .isEqualTo(!problem.hasSet(size));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weights 1 9223372036854775807",
        "weights 1 1152921504606846976 2 1152921504606846976",
        "weights 9 1",
        "weights 1",
        "pair 0 3",
        "branch 0 2",
        "claim 1 0 0",
        "weights x",
        "shrug"
      })
  void aStepThatIsMalformedOrWouldOverflowIsAFlaw(String step) {
    Multicover problem = Multicover.of(new SplittableRandom(1));

    assertThat(accepts(problem, 0, List.of("enumerate", "leaf"))).isTrue();
    assertThat(accepts(problem, 0, List.of(step, "enumerate", "leaf"))).isFalse();
  }
}
