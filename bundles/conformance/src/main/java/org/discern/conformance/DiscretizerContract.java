package org.discern.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.discern.api.Plugin;
import org.discern.api.discretize.Discretizer;
import org.junit.jupiter.api.Test;

/** What a discretizer must do. */
public abstract class DiscretizerContract extends PluginContract {
  private static final double[] AWKWARD = {
    -Double.MAX_VALUE,
    Math.nextUp(-Double.MAX_VALUE),
    -1,
    -Double.MIN_VALUE,
    0,
    Double.MIN_VALUE,
    1,
    Math.nextUp(1.0),
    Math.nextDown(Double.MAX_VALUE),
    Double.MAX_VALUE
  };

  protected abstract Discretizer discretizer();

  @Override
  final Plugin plugin() {
    return discretizer();
  }

  @Test
  void givesFiniteAscendingCutsAndLeavesItsInputAlone() {
    forSeeds(500, seed -> cuts(discretizer(), seed));
  }

  /** The midpoint of two values can overflow, or round to the upper one. */
  @Test
  void splitsAFeatureThatTellsTwoClassesApart() {
    for (int i = 1; i < AWKWARD.length; i++) {
      double low = AWKWARD[i - 1];
      double high = AWKWARD[i];
      int[] classes = IntStream.range(0, 40).map(sample -> sample / 20).toArray();
      double[] values = Arrays.stream(classes).mapToDouble(c -> c == 0 ? low : high).toArray();

      assertThat(Arrays.stream(cuts(discretizer(), values, classes, 2)))
          .as("cuts for %s and %s", low, high)
          .anyMatch(cut -> low <= cut && cut < high);
    }
  }

  @Test
  void givesTheSameCutsWhateverElseItIsAsked() {
    Discretizer shared = discretizer();
    Map<Integer, double[]> first = new ConcurrentHashMap<>();
    forSeedsAtOnce(500, seed -> first.put(seed, cuts(shared, seed)));

    first.forEach(
        (seed, cuts) -> assertThat(cuts(shared, seed)).as("seed %d", seed).isEqualTo(cuts));
  }

  /** The cuts of a column with ties, awkward values or absent classes, as the seed has it. */
  private static double[] cuts(Discretizer discretizer, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int classCount = random.nextInt(2, 6);
    int samples = random.nextInt(2, seed % 3 == 0 ? 6 : 200);
    int[] ranks = random.ints(samples, 0, seed % 2 == 0 ? AWKWARD.length : 1000).toArray();
    ranks[0] = 0;
    ranks[1] = Math.max(1, ranks[1]);
    int greatest = Arrays.stream(ranks).max().orElseThrow();
    int[] sorted =
        Arrays.stream(ranks)
            .map(
                rank ->
                    rank * classCount
                        + (random.nextInt(5) == 0
                            ? random.nextInt(classCount)
                            : rank * classCount / (greatest + 1)))
            .sorted()
            .toArray();
    double[] values =
        Arrays.stream(sorted)
            .map(key -> key / classCount)
            .mapToDouble(rank -> seed % 4 == 0 ? AWKWARD[rank] : rank / 7.0 - 1)
            .toArray();
    int[] classes = Arrays.stream(sorted).map(key -> key % classCount).toArray();
    return cuts(discretizer, values, classes, classCount);
  }

  private static double[] cuts(
      Discretizer discretizer, double[] values, int[] classes, int classCount) {
    double[] lentValues = values.clone();
    int[] lentClasses = classes.clone();
    double[] cuts = discretizer.cuts(lentValues, lentClasses, classCount).clone();

    assertThat(lentValues).as("the values after the call").isEqualTo(values);
    assertThat(lentClasses).as("the classes after the call").isEqualTo(classes);
    for (int i = 0; i < cuts.length; i++) {
      assertThat(Double.isFinite(cuts[i]) && (i == 0 || cuts[i - 1] < cuts[i]))
          .withFailMessage(() -> "not finite and strictly ascending: " + Arrays.toString(cuts))
          .isTrue();
    }
    return cuts;
  }
}
