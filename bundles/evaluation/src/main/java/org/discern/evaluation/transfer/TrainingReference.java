package org.discern.evaluation.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.internal.saved.Key;

/**
 * What a result keeps of its training samples, to tell whether a new table is on their scale.
 *
 * @param features those that the result reads
 * @param controls other features, which hardly differ between the classes, and so show a table's
 *     scale whatever its classes are
 * @param sizes the samples of each class that the histograms count
 * @param independent as how many independent samples those count, where some are replicates
 * @param clustering the share of a class's variance that lies between groups of replicates
 * @param summaries the range over the samples of each {@link Summaries summary}, of the features
 *     and then of the controls; empty if that was not saved
 */
public record TrainingReference(
    @Key.After("depth") List<Marginal> features,
    @Key.After("features") List<Marginal> controls,
    List<Integer> sizes,
    List<Double> independent,
    double clustering,
    List<Range> summaries,
    Optional<Correlations> correlations,
    Optional<Depth> depth) {
  /** From the least to the greatest. */
  public record Range(double low, double high) {}

  /** One that has no more than the features' histograms, as results of version 0.1 allow. */
  public static TrainingReference ofHistograms(
      List<Marginal> features,
      List<Integer> sizes,
      Optional<Correlations> correlations,
      Optional<Depth> depth) {
    return new TrainingReference(
        features,
        List.of(),
        sizes,
        sizes.stream().map(Integer::doubleValue).toList(),
        0,
        List.of(),
        correlations,
        depth);
  }

  List<Marginal> numeric() {
    return features.stream().filter(feature -> !feature.nominal()).toList();
  }

  /** The share of each class among the training samples. */
  double[] mix() {
    double all = sizes.stream().mapToInt(size -> size).sum();
    return sizes.stream().mapToDouble(size -> size / all).toArray();
  }

  /** At most so many of the rows, at even steps. */
  static int[] evenly(int[] rows, int most) {
    int count = Math.min(most, rows.length);
    return IntStream.range(0, count)
        .map(i -> rows[(int) ((long) i * rows.length / count)])
        .toArray();
  }

  /** A feature's values in these rows. */
  static double[] at(Feature feature, int[] rows) {
    double[] values = new double[rows.length];
    if (feature.sparse() && feature.samples() <= 16L * rows.length) {
      // A copy is quicker than a search for each.
      double[] all = feature.values();
      Arrays.setAll(values, i -> all[rows[i]]);
    } else {
      Arrays.setAll(values, i -> feature.value(rows[i]));
    }
    return values;
  }
}
