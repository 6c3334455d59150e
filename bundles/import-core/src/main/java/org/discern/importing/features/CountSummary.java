package org.discern.importing.features;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.discern.api.table.Feature;

/** What one pass shows of the numeric values of a table in which none is negative or infinite. */
final class CountSummary {
  /** Of each sample, in their order. */
  final double[] totals;

  private final double[] featureTotals;
  private long cells;
  private long positive;
  private long whole;
  double least = Double.POSITIVE_INFINITY;
  double greatest;

  private CountSummary(int samples, int features) {
    totals = new double[samples];
    featureTotals = new double[features];
  }

  /** Empty if some value cannot be a count. */
  static Optional<CountSummary> of(int samples, List<Feature> features) {
    CountSummary summary = new CountSummary(samples, features.size());
    for (int f = 0; f < features.size(); f++) {
      if (!features.get(f).nominal() && !summary.add(f, features.get(f))) {
        return Optional.empty();
      }
    }
    return Optional.of(summary);
  }

  static boolean isNoCount(double value) {
    return value < 0 || value == Double.POSITIVE_INFINITY;
  }

  private boolean add(int number, Feature feature) {
    cells += feature.samples();
    for (int j = 0; j < feature.stored(); j++) {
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
