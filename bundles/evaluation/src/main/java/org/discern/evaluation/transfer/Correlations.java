package org.discern.evaluation.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How the first numeric features go together in training. Rescaling each feature leaves that as it
 * is, so it shows whether a table on any scale has the classes or only one of them.
 *
 * @param overall for each two features, by the later one and then the earlier
 * @param withinClasses the same about each class's mean
 */
public record Correlations(List<Double> overall, List<Double> withinClasses) {
  static final int MOST_FEATURES = 40;

  /** Of features' values in samples of these classes. */
  public static Correlations of(List<Marginal> features, double[][] values, int[] classes) {
    return new Correlations(
        correlations(features, values, new int[classes.length]),
        correlations(features, values, classes));
  }

  /**
   * How values that were mapped onto the training distribution go together: 1 if as the training
   * values do, and 0 if as those of one class. It is 0 too unless it is beyond chance.
   */
  double likeness(List<Marginal> features, double[][] values, double independent) {
    List<Double> found = correlations(features, values, new int[values[0].length]);
    double product = 0;
    double squares = 0;
    for (int pair = 0; pair < found.size(); pair++) {
      double ofClasses = overall.get(pair) - withinClasses.get(pair);
      // A feature that the table lacks goes with none.
      if (found.get(pair) != 0) {
        product += (found.get(pair) - withinClasses.get(pair)) * ofClasses;
        squares += ofClasses * ofClasses;
      }
    }
    return product > 2 * Math.sqrt(squares / independent) ? product / squares : 0;
  }

  private static List<Double> correlations(
      List<Marginal> features, double[][] values, int[] classes) {
    double[][] centred = new double[Math.min(MOST_FEATURES, values.length)][];
    Arrays.setAll(centred, f -> centred(features.get(f), values[f], classes));
    List<Double> pairs = new ArrayList<>();
    for (int f = 0; f < centred.length; f++) {
      for (int g = 0; g < f; g++) {
        double sum = 0;
        for (int i = 0; i < classes.length; i++) {
          sum += centred[f][i] * centred[g][i];
        }
        pairs.add(Math.rint(1000 * sum) / 1000 + 0.0);
      }
    }
    return List.copyOf(pairs);
  }

  /** Each value stands for its bin. The result has length 1. */
  private static double[] centred(Marginal feature, double[] values, int[] classes) {

    double[] sums = new double[IntStream.of(classes).max().orElse(0) + 1];
    int[] counts = new int[sums.length];
    double[] centred = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        centred[i] = feature.held(feature.bin(values[i]));
        sums[classes[i]] += centred[i];
        counts[classes[i]]++;
      }
    }
    Arrays.setAll(
        centred,
        i -> Double.isNaN(values[i]) ? 0 : centred[i] - sums[classes[i]] / counts[classes[i]]);
    double length = Math.sqrt(DoubleStream.of(centred).map(value -> value * value).sum());
    Arrays.setAll(centred, i -> length > 0 && Double.isFinite(length) ? centred[i] / length : 0);
    return centred;
  }
}
