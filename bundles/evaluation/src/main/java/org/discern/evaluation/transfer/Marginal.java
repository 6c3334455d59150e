package org.discern.evaluation.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Feature;
import org.discern.internal.saved.Key;

/**
 * One feature's training values, as a histogram for each class. A bin is a category of a nominal
 * feature, or else the values with the same number of cuts below them.
 *
 * @param annotations what its table said about it, by which it is found under another name
 * @param values the mean of each bin of a numeric feature
 * @param counts for each class, its samples in each bin; a missing value is in none
 * @param spread empty for a nominal feature, and where only the levels were saved
 */
public record Marginal(
    String name,
    @Key.OmitEmpty @Key.Sorted Map<String, String> annotations,
    @Key.OmitEmpty List<String> categories,
    List<Double> cuts,
    List<Double> values,
    List<List<Integer>> counts,
    Optional<Spread> spread) {
  private static final int BINS = 16;

  /** Numbers keep so many digits beyond the first of the deviation. */
  private static final int DIGITS = 4;

  /**
   * Of the finite values, with each class weighing the same.
   *
   * @param leastAboveZero where there are zeros and nothing below them; else 0
   */
  public record Spread(
      double low, double high, double leastAboveZero, double mean, double deviation) {
    /** How many deviations a value lies from all that training has; 0 among them. */
    double beyond(double value) {
      double gap =
          value > 0 && value < leastAboveZero ? Math.min(value, leastAboveZero - value) : 0;
      double distance = Math.max(gap, Math.max(low - value, value - high)) / deviation;
      return Double.isFinite(value) && distance > 0.01 ? distance : 0;
    }
  }

  /** Of a feature's values in samples of these classes. */
  static Marginal of(Feature feature, double[] values, int[] classes, int[] sizes) {
    if (feature.nominal()) {
      List<String> seen =
          DoubleStream.of(values)
              .filter(Double::isFinite)
              .distinct()
              .sorted()
              .mapToObj(code -> feature.categories().get((int) code))
              .toList();
      int[] bins =
          DoubleStream.of(values)
              .mapToInt(
                  code ->
                      Double.isNaN(code) ? -1 : seen.indexOf(feature.categories().get((int) code)))
              .toArray();
      return new Marginal(
          feature.name(),
          feature.annotations(),
          seen,
          List.of(),
          List.of(),
          counts(bins, seen.size(), classes, sizes.length),
          Optional.empty());
    }
    // The weight of each distinct value, in order.
    double[] distinct = distinct(values);
    double[] weights = new double[distinct.length];
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        weights[Arrays.binarySearch(distinct, values[i] + 0.0)] +=
            1.0 / sizes[classes[i]] / sizes.length;
      }
    }
    Spread spread = spread(distinct, weights);
    double width = Math.max(spread.high() - spread.low(), spread.deviation());
    Arrays.setAll(
        distinct,
        k ->
            Double.isFinite(distinct[k])
                ? distinct[k]
                : distinct[k] < 0 ? spread.low() - width : spread.high() + width);
    List<Double> cuts = cuts(distinct, weights, spread.deviation());
    double[] sums = new double[cuts.size() + 1];
    double[] totals = new double[sums.length];
    for (int k = 0, b = 0; k < distinct.length; k++) {
      b += b < cuts.size() && distinct[k] > cuts.get(b) ? 1 : 0;
      sums[b] += weights[k] * distinct[k];
      totals[b] += weights[k];
    }
    return new Marginal(
        feature.name(),
        feature.annotations(),
        List.of(),
        cuts,
        IntStream.range(0, sums.length)
            .mapToObj(
                b ->
                    totals[b] > 0
                        ? rounded(sums[b] / totals[b], spread.deviation())
                        : b > 0 ? cuts.get(b - 1) : spread.low())
            .toList(),
        counts(
            DoubleStream.of(values).mapToInt(value -> bin(cuts, value)).toArray(),
            sums.length,
            classes,
            sizes.length),
        Optional.of(spread));
  }

  private static double[] distinct(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (double value : sorted) {
      if (!Double.isNaN(value) && (count == 0 || value != sorted[count - 1])) {
        sorted[count++] = value + 0.0;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private static Spread spread(double[] distinct, double[] weights) {
    int from = distinct.length > 0 && distinct[0] == Double.NEGATIVE_INFINITY ? 1 : 0;
    int to =
        distinct.length
            - (distinct.length > 0 && distinct[distinct.length - 1] == Double.POSITIVE_INFINITY
                ? 1
                : 0);
    if (from >= to) {
      return new Spread(0, 0, 0, 0, 1);
    }
    double total = 0;
    double mean = 0;
    double squares = 0;
    for (int k = from; k < to; k++) {
      total += weights[k];
      double step = distinct[k] - mean;
      mean += step * weights[k] / total;
      squares += weights[k] * step * (distinct[k] - mean);
    }
    double found = Math.sqrt(squares / total);
    double deviation =
        to - from > 1 && found > 0 && Double.isFinite(found) ? found : 1 + Math.abs(mean);
    return new Spread(
        distinct[from],
        distinct[to - 1],
        distinct[from] == 0 && to - from > 1 ? distinct[from + 1] : 0,
        rounded(mean, deviation),
        rounded(deviation, deviation));
  }

  /**
   * A value that many samples share, such as 0, gets a bin of its own, and the rest share evenly.
   */
  private static List<Double> cuts(double[] distinct, double[] weights, double deviation) {
    double step = DoubleStream.of(weights).map(weight -> Math.min(weight, 1.0 / BINS)).sum() / BINS;
    List<Double> cuts = new ArrayList<>();
    double filled = 0;
    for (int k = 0; k + 1 < distinct.length; k++) {
      filled += weights[k];
      double cut = rounded(distinct[k] / 2 + distinct[k + 1] / 2, deviation);
      if ((filled >= step || weights[k + 1] >= 1.0 / BINS)
          && distinct[k] < cut
          && cut < distinct[k + 1]) {
        cuts.add(cut);
        filled = 0;
      }
    }
    return List.copyOf(cuts);
  }

  static double rounded(double value, double deviation) {
    double places = DIGITS - Math.floor(Math.log10(deviation));
    double unit = Math.pow(10, Math.abs(places));
    double rounded = places >= 0 ? Math.rint(value * unit) / unit : Math.rint(value / unit) * unit;
    return Double.isFinite(rounded) ? rounded + 0.0 : value;
  }

  /** For each class, its samples in each bin. A bin of -1 is none. */
  public static List<List<Integer>> counts(
      int[] bins, int binCount, int[] classes, int classCount) {
    int[][] counts = new int[classCount][binCount];
    for (int i = 0; i < bins.length; i++) {
      if (bins[i] >= 0) {
        counts[classes[i]][bins[i]]++;
      }
    }
    return Stream.of(counts).map(row -> IntStream.of(row).boxed().toList()).toList();
  }

  public boolean nominal() {
    return values.isEmpty();
  }

  /** A bin's value less the mean, held within two deviations so that no outlier rules. */
  double held(int bin) {
    double value = values.get(bin);
    return spread
        .map(own -> Math.max(-2, Math.min(2, (value - own.mean()) / own.deviation())))
        .orElse(value);
  }

  /** The bin of a number, or -1 if it is missing. */
  int bin(double value) {
    return bin(cuts, value);
  }

  private static int bin(List<Double> cuts, double value) {
    int low = 0;
    for (int high = cuts.size(); low < high; ) {
      int middle = (low + high) / 2;
      if (cuts.get(middle) < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Double.isNaN(value) ? -1 : low;
  }

  /** For each class, its share in each bin. One with no values has the shares of all. */
  double[][] shares() {
    double[] all = new double[counts.get(0).size()];
    counts.forEach(own -> Arrays.setAll(all, bin -> all[bin] + own.get(bin)));
    return counts.stream()
        .map(own -> own.stream().mapToDouble(count -> count).toArray())
        .map(own -> DoubleStream.of(own).sum() > 0 ? own : all)
        .map(Marginal::normalised)
        .toArray(double[][]::new);
  }

  private static double[] normalised(double[] counts) {
    double total = Math.max(1, DoubleStream.of(counts).sum());
    return DoubleStream.of(counts).map(count -> count / total).toArray();
  }

  /** The share of each bin in a mix of the classes. */
  double[] shares(double[] mix) {
    double[][] ofClasses = shares();
    double[] mixed = new double[ofClasses[0].length];
    for (int c = 0; c < mix.length; c++) {
      for (int bin = 0; bin < mixed.length; bin++) {
        mixed[bin] += mix[c] * ofClasses[c][bin];
      }
    }
    return mixed;
  }
}
