package org.discern.panel.model;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.discern.panel.data.Indices;
import org.discern.panel.data.Kernels;
import org.discern.panel.data.SampleSet;

/**
 * The pairs of classes that a panel must set apart, and the loss of their squared distances.
 * Immutable.
 */
public final class ClassPairs {
  /**
   * Each class has so many rivals, divided by the number of classes. Up to 63 classes, that is all.
   */
  private static final int MOST_RIVALS = 4000;

  private static final int FEWEST_RIVALS = 4;

  /** Rivals are the classes that are nearest in so many of the strongest features. */
  private static final int JUDGING_FEATURES = 500;

  /** What confusing two lineages costs, beside two classes of one. */
  private static final double ACROSS_LINEAGES = 3;

  final int[] first;
  final int[] second;
  private final double[] weights;
  private final int classes;
  private final boolean all;

  /**
   * The pairs that share a batch. Of very many classes, each is paired with those that are nearest
   * to it.
   *
   * @param lineages the coarse class of each class; empty if there is no hierarchy
   */
  public ClassPairs(
      SampleSet samples, List<FeatureMoments> features, Map<String, String> lineages) {
    classes = samples.classCount();
    int rivals = Math.max(FEWEST_RIVALS, MOST_RIVALS / classes);
    all = rivals >= classes - 1;
    double[][] places = places(all ? List.of() : features);
    BitSet paired = new BitSet();
    for (int c = 0; c < classes; c++) {
      int a = c;
      int[] met = IntStream.range(0, classes).filter(b -> b != a && meet(samples, a, b)).toArray();
      for (int b :
          Indices.top(
              met,
              rivals,
              other ->
                  2 * Kernels.dot(places[a], places[other])
                      - Kernels.dot(places[other], places[other]))) {
        paired.set(Math.min(a, b) * classes + Math.max(a, b));
      }
    }
    first = paired.stream().map(pair -> pair / classes).toArray();
    second = paired.stream().map(pair -> pair % classes).toArray();
    IntFunction<String> lineage = c -> lineages.getOrDefault(samples.classNames().get(c), "");
    weights =
        IntStream.range(0, first.length)
            .mapToDouble(
                p -> lineage.apply(first[p]).equals(lineage.apply(second[p])) ? 1 : ACROSS_LINEAGES)
            .toArray();
  }

  /** For an outcome that is no class: one pair, its high values and its low ones. */
  ClassPairs() {
    classes = 2;
    all = true;
    first = new int[] {0};
    second = new int[] {1};
    weights = new double[] {1};
  }

  private static boolean meet(SampleSet samples, int a, int b) {
    return IntStream.range(0, samples.batchCount())
        .anyMatch(batch -> samples.has(batch, a) && samples.has(batch, b));
  }

  private double[][] places(List<FeatureMoments> features) {
    List<Moments> columns =
        IntStream.of(
                Indices.top(
                    IntStream.range(0, features.size()).toArray(),
                    JUDGING_FEATURES,
                    f -> features.get(f).strength()))
            .boxed()
            .flatMap(f -> features.get(f).tellingColumns().stream())
            .toList();
    return IntStream.range(0, classes)
        .mapToObj(
            c ->
                columns.stream()
                    .mapToDouble(
                        column -> column.classMean(c) / Math.sqrt(column.guardedVariance()))
                    .toArray())
        .toArray(double[][]::new);
  }

  public int count() {
    return first.length;
  }

  /** The number of a pair's first class. */
  public int first(int pair) {
    return first[pair];
  }

  public int second(int pair) {
    return second[pair];
  }

  /** Whether no pair was left out for being far apart. */
  public boolean all() {
    return all;
  }

  /** The mean over the classes of log(1 + Σ weight × exp(−τ d²)). */
  double loss(double[] squaredDistances, double tau) {
    double sum = 0;
    for (double odds : ofClasses(odds(squaredDistances, tau))) {
      sum += Math.log1p(odds);
    }
    return sum / classes;
  }

  /** How fast that falls as each squared distance grows. */
  double[] slopes(double[] squaredDistances, double tau) {
    double[] slopes = odds(squaredDistances, tau);
    double[] sums = ofClasses(slopes);
    for (int p = 0; p < slopes.length; p++) {
      slopes[p] *= tau / classes * (1 / (1 + sums[first[p]]) + 1 / (1 + sums[second[p]]));
    }
    return slopes;
  }

  private double[] odds(double[] squaredDistances, double tau) {
    double[] odds = squaredDistances.clone();
    Kernels.scale(odds, -tau);
    Kernels.exp(odds, odds.length);
    Kernels.multiply(odds, weights);
    return odds;
  }

  private double[] ofClasses(double[] odds) {
    double[] sums = new double[classes];
    for (int p = 0; p < odds.length; p++) {
      sums[first[p]] += odds[p];
      sums[second[p]] += odds[p];
    }
    return sums;
  }
}
