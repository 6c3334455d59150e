package org.discern.evaluation.transfer;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Gives a value the training value that has its rank. It keeps the order, and missing values. */
final class RankMap implements DoubleUnaryOperator {
  private final double[] sorted;
  private final double[] targets;
  private final double[] below;

  /** Maps the values of some features, taken together, onto their training values in a mix. */
  RankMap(List<Marginal> features, double[][] values, double[] mix) {
    sorted =
        Stream.of(values)
            .flatMapToDouble(DoubleStream::of)
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    NavigableMap<Double, Double> weights = new TreeMap<>();
    for (int f = 0; f < values.length; f++) {
      double known = DoubleStream.of(values[f]).filter(value -> !Double.isNaN(value)).count();
      double[] shares = features.get(f).shares(mix);
      for (int bin = 0; bin < shares.length; bin++) {
        weights.merge(features.get(f).values().get(bin), known * shares[bin], Double::sum);
      }
    }
    targets = weights.keySet().stream().mapToDouble(value -> value).toArray();
    below = weights.values().stream().mapToDouble(weight -> weight).toArray();
    for (int k = 1; k < below.length; k++) {
      below[k] += below[k - 1];
    }
  }

  @Override
  public double applyAsDouble(double value) {
    double rank = (countBelow(sorted, value) + countBelow(sorted, Math.nextUp(value))) / 2.0;
    return Double.isNaN(value)
        ? value
        : targets[Math.min(targets.length - 1, countBelow(below, Math.max(rank, 0.5)))];
  }

  private static int countBelow(double[] ascending, double value) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
