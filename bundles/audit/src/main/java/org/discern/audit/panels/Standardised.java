package org.discern.audit.panels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A column as z, by the four steps of the manual, with its moments. Immutable. */
final class Standardised {
  /** Values are clipped so many deviations beyond where a perfect marker of one class lies. */
  private static final double CLIP_MARGIN = 1;

  /** Without classes, they are clipped at so many deviations. */
  private static final double POOLED_LIMIT = 3;

  private static final int OFFSET_ROUNDS = 10;

  /** A deviation this small beside the mean is rounding, and the column is constant. */
  private static final double ROUNDING = 1e-13;

  /** Class means that are closer than this tie, since the solver rounds them otherwise. */
  private static final double TIE = 1e-6;

  /** Over the values that are not missing. The deviation of a constant column is 0. */
  private record Spread(double mean, double deviation) {
    static Spread of(Column column) {
      double[] x = column.values();
      double weight = 0;
      double sum = 0;
      for (int i = 0; i < x.length; i++) {
        if (!Double.isNaN(x[i])) {
          weight += column.weight(i);
          sum += column.weight(i) * x[i];
        }
      }
      double mean = sum / weight;
      double squares = 0;
      for (int i = 0; i < x.length; i++) {
        squares += Double.isNaN(x[i]) ? 0 : column.weight(i) * (x[i] - mean) * (x[i] - mean);
      }
      return new Spread(mean, column.varies() ? Math.sqrt(squares / weight) : 0);
    }

    double scaled(double x) {
      return deviation > 0 ? (x - mean) / deviation : 0;
    }
  }

  /** For each entry of the column. */
  final double[] z;

  /** μ, for each class. */
  final double[] means;

  /** V, for each class. */
  final double[] variances;

  /** Halves of the least and the greatest finite value, whose difference cannot overflow. */
  private final double least;

  private final double most;
  private final double limit;
  private final Spread whole;
  private final Spread clipped;
  private final boolean constant;

  Standardised(Column column) {
    PanelSamples samples = column.samples();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double x : column.values()) {
      if (Double.isFinite(x)) {
        low = Math.min(low, x / 2);
        high = Math.max(high, x / 2);
      }
    }
    least = low;
    most = high;
    limit =
        samples.classes.size() == 1
            ? POOLED_LIMIT
            : CLIP_MARGIN + Math.sqrt(samples.classes.size() - 1.0);
    Column mapped = column.map(this::mapped);
    whole = Spread.of(mapped);
    Column held = mapped.map(this::held);
    clipped = Spread.of(held);
    double halfMean = least + (most - least) * (whole.mean + whole.deviation * clipped.mean);
    constant = most > least && deviation() / 2 <= ROUNDING * Math.abs(halfMean);
    z = held.map(this::scaled).values();

    int[] classOf = new int[z.length];
    int[] batchOf = new int[z.length];
    Arrays.setAll(classOf, i -> column.cell(i).label());
    Arrays.setAll(batchOf, i -> column.cell(i).batch());
    int classes = samples.classes.size();
    double[] offsets = new double[samples.batches];
    for (int round = 0; samples.batched() && round < OFFSET_ROUNDS; round++) {
      double[] effects = means(column, minus(offsets, batchOf), classOf, classes);
      offsets = means(column, minus(effects, classOf), batchOf, samples.batches);
    }
    for (int i = 0; i < z.length; i++) {
      z[i] -= offsets[batchOf[i]];
    }
    means = means(column, z, classOf, classes);
    double[] squares = minus(means, classOf);
    Arrays.setAll(squares, i -> squares[i] * squares[i]);
    variances = means(column, squares, classOf, classes);
  }

  /** The class in which one of a feature's columns is highest. */
  static int markerClass(List<Column> columns) {
    List<double[]> means = columns.stream().map(column -> new Standardised(column).means).toList();
    double top = means.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
    return means.stream()
        .flatMapToInt(mu -> IntStream.range(0, mu.length).filter(c -> mu[c] >= top - TIE))
        .min()
        .orElse(0);
  }

  /** The z of any value, before a batch's offset is taken away. */
  double of(double value) {
    return scaled(held(mapped(value)));
  }

  /** That of the clipped values, in the table's units. */
  double deviation() {
    return (most > least ? most - least : 0.5) * whole.deviation * clipped.deviation * 2;
  }

  /** W. */
  double within() {
    return Arrays.stream(variances).average().orElseThrow();
  }

  /** B. */
  double between() {
    double centre = Arrays.stream(means).average().orElseThrow();
    return Arrays.stream(means).map(mu -> (mu - centre) * (mu - centre)).average().orElseThrow();
  }

  /** Finite values go to between 0 and 1, which changes no z and lets no square overflow. */
  private double mapped(double x) {
    if (Double.isFinite(x)) {
      return most > least ? (x / 2 - least) / (most - least) : 0;
    }
    return Double.isNaN(x) ? x : x < 0 ? -1 : most > least ? 2 : 1;
  }

  private double held(double mapped) {
    return Math.max(-limit, Math.min(limit, whole.scaled(mapped)));
  }

  private double scaled(double held) {
    return Double.isNaN(held) || constant ? 0 : clipped.scaled(held);
  }

  private double[] minus(double[] ofGroup, int[] groupOf) {
    double[] rest = new double[z.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = z[i] - ofGroup[groupOf[i]];
    }
    return rest;
  }

  private static double[] means(Column column, double[] x, int[] groupOf, int groups) {
    double[] sums = new double[groups];
    double[] totals = new double[groups];
    for (int i = 0; i < x.length; i++) {
      sums[groupOf[i]] += column.weight(i) * x[i];
      totals[groupOf[i]] += column.weight(i);
    }
    Arrays.setAll(sums, group -> sums[group] / totals[group]);
    return sums;
  }
}
