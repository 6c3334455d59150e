package org.discern.importing.features;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;

/** What one pass shows of the numeric values of a table in which none is negative or infinite. */
final class CountSummary {
  /** The totals of so many samples stay in the cache. */
  private static final int SAMPLES_AT_ONCE = 1 << 15;

  /** Of each sample, in their order. */
  final double[] totals;

  private final double[] featureTotals;
  private long cells;
  private long positive;
  private long whole;
  double least = Double.POSITIVE_INFINITY;
  double greatest;

  private CountSummary(double[] totals, int features) {
    this.totals = totals;
    featureTotals = new double[features];
  }

  /**
   * Empty if some value cannot be a count. Each thread takes its own samples, so every total is
   * summed in the order of the features.
   */
  static Optional<CountSummary> of(int samples, List<Feature> features) {
    double[] totals = new double[samples];
    List<Optional<CountSummary>> parts =
        IntStream.rangeClosed(0, samples / SAMPLES_AT_ONCE)
            .parallel()
            .mapToObj(part -> of(totals, features, part * SAMPLES_AT_ONCE))
            .toList();
    if (parts.contains(Optional.empty())) {
      return Optional.empty();
    }
    CountSummary all = new CountSummary(totals, features.size());
    parts.forEach(part -> all.add(part.orElseThrow()));
    all.cells = samples * features.stream().filter(feature -> !feature.nominal()).count();
    return Optional.of(all);
  }

  private static Optional<CountSummary> of(double[] totals, List<Feature> features, int first) {
    CountSummary part = new CountSummary(totals, features.size());
    for (int f = 0; f < features.size(); f++) {
      Feature feature = features.get(f);
      if (!feature.nominal()
          && !part.add(
              f,
              feature,
              storedBefore(feature, first),
              storedBefore(feature, first + SAMPLES_AT_ONCE))) {
        return Optional.empty();
      }
    }
    return Optional.of(part);
  }

  private static int storedBefore(Feature feature, int sample) {
    int low = 0;
    int high = feature.stored();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (feature.storedSample(middle) < sample) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  static boolean isNoCount(double value) {
    return value < 0 || value == Double.POSITIVE_INFINITY;
  }

  private void add(CountSummary part) {
    Arrays.setAll(featureTotals, f -> featureTotals[f] + part.featureTotals[f]);
    positive += part.positive;
    whole += part.whole;
    least = Math.min(least, part.least);
    greatest = Math.max(greatest, part.greatest);
  }

  private boolean add(int number, Feature feature, int from, int to) {
    for (int j = from; j < to; j++) {
      double value = feature.storedValue(j);
      if (isNoCount(value)) {
        return false;
      } else if (value > 0) {
        totals[feature.storedSample(j)] += value;
        featureTotals[number] += value;
        positive++;
        whole += value == Math.rint(value) ? 1 : 0;
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
      }
    }
    return true;
  }

  /** Among the values above 0. */
  double shareOfWholeNumbers() {
    return (double) whole / positive;
  }

  boolean hasZeros() {
    return positive < cells;
  }

  /** The total that this share of the samples lies below. */
  double total(double share) {
    return DoubleStream.of(totals)
        .sorted()
        .skip(Math.round(share * (totals.length - 1)))
        .findFirst()
        .orElse(0);
  }

  /** The share of all counts that the most abundant hundredth of the features has. */
  double shareOfAbundant() {
    return DoubleStream.of(featureTotals).sorted().skip(featureTotals.length * 99L / 100).sum()
        / DoubleStream.of(featureTotals).sum();
  }
}
