package org.discern.panel.model;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A fractional panel: how much of each feature it has. Those that are not listed have 0. */
public record Point(SortedMap<Integer, Double> amounts) {
  public static final Point ZERO = new Point(Collections.emptySortedMap());

  public static Point of(int[] features) {
    SortedMap<Integer, Double> amounts = new TreeMap<>();
    IntStream.of(features).forEach(feature -> amounts.put(feature, 1.0));
    return new Point(amounts);
  }

  public Point plus(Point other, double factor) {
    SortedMap<Integer, Double> sum = new TreeMap<>(amounts);
    other.amounts.forEach((feature, amount) -> sum.merge(feature, factor * amount, Double::sum));
    sum.values().removeIf(amount -> Math.abs(amount) < 1e-12);
    return new Point(sum);
  }

  public double amount(int feature) {
    return amounts.getOrDefault(feature, 0.0);
  }

  public double dot(double[] values) {
    double sum = 0;
    for (Map.Entry<Integer, Double> entry : amounts.entrySet()) {
      sum += entry.getValue() * values[entry.getKey()];
    }
    return sum;
  }

  public int[] support() {
    return amounts.keySet().stream().mapToInt(feature -> feature).toArray();
  }
}
