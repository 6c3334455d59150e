package org.discern.panel.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.internal.jobs.Workers;
import org.discern.panel.classify.Scores;
import org.discern.panel.classify.Softmax;
import org.discern.panel.data.Indices;
import org.discern.panel.data.Kernels;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kernel against its plain twin. */
class KernelsTest {
  private final Random random = new Random(1);

  @Test
  void exponentialsAreThoseOfTheLibrary() {
    double[] exponents = random.doubles(5000, -100, 100).toArray();
    double[] values = exponents.clone();
    Kernels.exp(values, values.length);
    for (int i = 0; i < values.length; i++) {
      assertThat(values[i] / Math.exp(exponents[i])).isCloseTo(1, within(1e-11));
    }
    double[] low = {-800, -1e9, Double.NEGATIVE_INFINITY};
    Kernels.exp(low, low.length);
    assertThat(DoubleStream.of(low)).allMatch(value -> value > 0 && value < 1e-300);
  }

  @Test
  void logarithmsOfRunningProductsAreTheSumOfLogarithms() {
    double[] logs = random.doubles(5000, -200, 200).toArray();
    assertThat(Kernels.sumOfLogs(DoubleStream.of(logs).map(Math::exp).toArray()))
        .isCloseTo(DoubleStream.of(logs).sum(), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void trialsAndGainsAgreeWithWholeLosses(int classes) {
    // More than one tile of residuals, even with two classes.
    int size = 26_000;
    List<Feature> features = new ArrayList<>();
    for (int f = 0; f < 6; f++) {
      int marked = f % classes;
      int[] held =
          IntStream.range(0, size)
              .filter(i -> random.nextInt(10) < (i % classes == marked ? 6 : 2))
              .toArray();
      double[] values = random.doubles(held.length, 1, 4).toArray();
      features.add(Feature.sparse("g" + f, size, held, values, 0, held.length));
    }
    Samples rows =
        Samples.of(
                IntStream.range(0, size).mapToObj(i -> "s" + i).toList(),
                IntStream.range(0, size).mapToObj(i -> "c" + i % classes).toList())
            .withAnnotation(
                "site", IntStream.range(0, size).mapToObj(i -> "b" + i / 20_000).toList());
    SampleSet samples =
        SampleSet.of("test", rows, Optional.of("site"), random.longs(size).toArray());
    List<FeatureMoments> evidence =
        features.stream()
            .map(feature -> new FeatureMoments(samples, Variable.of(feature)))
            .toList();
    try (Workers workers = new Workers(2)) {
      Loss loss = new Loss(samples, evidence, 3, workers, Budget.unlimited());
      Softmax at = loss.at(loss.scores(0, 1));
      int[] others = {2, 3, 4, 5};
      double[] trials = loss.withEach(at, others);
      double[] gains = new double[features.size()];
      loss.gains(at, others, gains);
      for (int j = 0; j < others.length; j++) {
        assertThat(trials[j]).isCloseTo(loss.of(0, 1, others[j]), within(1e-10));
        assertThat(at.ceiling().of(evidence.get(others[j])))
            .isGreaterThanOrEqualTo(at.residuals().gains(List.of(evidence.get(others[j])), 0)[0]);
        Scores alone = loss.scores(others[j]);
        double slope =
            (loss.at(at.scores().plus(alone, -1e-4)).loss()
                    - loss.at(at.scores().plus(alone, 1e-4)).loss())
                / 2e-4;
        assertThat(gains[others[j]]).isCloseTo(slope, within(1e-6));
      }
    }
  }

  @Test
  void screeningKeepsTheGreatestGainsExactAndBoundsTheRest() {
    int size = 400;
    Samples rows =
        Samples.of(
            Collections.nCopies(size, "s"),
            IntStream.range(0, size).mapToObj(i -> "c" + i % 4).toList());
    SampleSet samples = SampleSet.of("test", rows, Optional.empty(), random.longs(size).toArray());
    List<FeatureMoments> evidence = new ArrayList<>();
    for (int f = 0; f < 300; f++) {
      int marked = f % 4;
      double shift = 30.0 / (10 + f);
      double[] values =
          IntStream.range(0, size)
              .mapToDouble(i -> Math.max(0, random.nextGaussian() + (i % 4 == marked ? shift : 0)))
              .toArray();
      evidence.add(new FeatureMoments(samples, Variable.of(Feature.numeric("g" + f, values))));
    }
    Loss loss = new Loss(samples, evidence, 8, new Workers(1), Budget.unlimited());
    Softmax at = loss.at(loss.scores(0, 1, 2));
    int[] all = IntStream.range(0, evidence.size()).toArray();
    double[] exact = new double[all.length];
    double[] screened = new double[all.length];

    loss.gains(at, all, exact);
    loss.greatestGains(at, all, 5, screened);

    assertThat(Indices.top(all, 5, f -> screened[f])).isEqualTo(Indices.top(all, 5, f -> exact[f]));
    assertThat(IntStream.of(Indices.top(all, 5, f -> exact[f])))
        .allMatch(f -> screened[f] == exact[f]);
    assertThat(IntStream.of(all))
        .allMatch(f -> screened[f] >= exact[f])
        .anyMatch(f -> screened[f] > exact[f]);
  }
}
