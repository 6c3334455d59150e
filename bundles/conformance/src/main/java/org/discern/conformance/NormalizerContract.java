package org.discern.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.Plugin;
import org.discern.api.table.Feature;
import org.discern.api.table.Normalizer;
import org.junit.jupiter.api.Test;

/** What a normaliser must do. */
public abstract class NormalizerContract extends PluginContract {
  private static final int FEATURES = 30;
  private static final double[] COUNTS = {0, 0, 0, 1, 1, 2, 3, 0.25, 7.5, 40, 1e7, Double.NaN};

  protected abstract Normalizer normalizer();

  @Override
  final Plugin plugin() {
    return normalizer();
  }

  @Test
  void givesFiniteValuesWhetherTheFeaturesAreSparseOrNot() {
    forSeeds(
        100,
        seed ->
            assertThat(values(normalizer(), counts(seed), true))
                .isDeepEqualTo(values(normalizer(), counts(seed), false)));
  }

  /** Otherwise held-out samples leak into training, and new ones get another scale. */
  @Test
  void givesASampleTheSameValuesWithoutTheOthers() {
    forSeeds(
        100,
        seed -> {
          double[][] counts = counts(seed);
          double[][] together = values(normalizer(), counts, true);
          for (int sample = 0; sample < counts.length; sample++) {
            assertThat(values(normalizer(), new double[][] {counts[sample]}, true)[0])
                .as("sample %d alone", sample)
                .containsExactly(together[sample]);
          }
        });
  }

  @Test
  void givesTheSameValuesWhateverElseItIsAsked() {
    Normalizer shared = normalizer();
    forSeedsAtOnce(
        100,
        seed ->
            assertThat(values(shared, counts(seed), true))
                .isDeepEqualTo(values(shared, counts(seed), true)));
  }

  /** A row for each sample. The first has no count at all. */
  private static double[][] counts(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] counts = new double[random.nextInt(2, 20)][FEATURES];
    for (int sample = 1; sample < counts.length; sample++) {
      Arrays.setAll(counts[sample], feature -> COUNTS[random.nextInt(COUNTS.length)]);
    }
    return counts;
  }

  /** As the importer asks for them: on several threads, and only for counts above 0. */
  private static double[][] values(Normalizer normalizer, double[][] counts, boolean sparse) {
    List<Feature> features =
        IntStream.range(0, FEATURES).mapToObj(f -> feature(counts, f, sparse)).toList();
    double[] totals =
        Arrays.stream(counts)
            .mapToDouble(row -> Arrays.stream(row).filter(count -> count > 0).sum())
            .toArray();
    Normalizer.Scaling scaling = normalizer.prepare(features, totals);
    double[][] values = new double[counts.length][FEATURES];
    IntStream.range(0, FEATURES)
        .parallel()
        .forEach(
            f -> {
              for (int sample = 0; sample < counts.length; sample++) {
                if (counts[sample][f] > 0) {
                  values[sample][f] = (float) scaling.value(f, sample, counts[sample][f]);
                  assertThat(values[sample][f])
                      .as("the value for %s", counts[sample][f])
                      .isFinite();
                }
              }
            });
    return values;
  }

  private static Feature feature(double[][] counts, int f, boolean sparse) {
    int[] stored =
        IntStream.range(0, counts.length)
            .filter(sample -> !sparse || counts[sample][f] != 0)
            .toArray();
    double[] values = IntStream.of(stored).mapToDouble(sample -> counts[sample][f]).toArray();
    return sparse
        ? Feature.sparse("g" + f, counts.length, stored, values, 0, stored.length)
        : Feature.numeric("g" + f, values);
  }
}
