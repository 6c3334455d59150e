package org.discern.evaluation.transfer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Samples;

/**
 * How far new values lie from the nearest mix of the training classes. A distance is the sum over
 * the cuts of the squared difference in the shares below them, over the sum of those shares'
 * binomial variances. It is about {@link #chance} on the training scale, and at most about 2.
 *
 * @param mix the share of each class that fits best
 * @param features the distance in the result's features
 * @param controls that in the controls; empty if the table lacks them
 * @param chance 1/n + 1/m, for n new and m training samples
 * @param farOut whether the values leave the training ranges as no sample of that scale would
 */
@SuppressWarnings("ArrayRecordComponent") // These are never compared.
record Misfit(
    double[] mix, double features, OptionalDouble controls, double chance, boolean farOut) {
  private static final int MIX_STEPS = 200;

  /** Of so many numeric features, at even steps, the mix is estimated. */
  private static final int MOST_FOR_MIX = 100;

  /**
   * Compares values with a reference.
   *
   * @param values of its numeric features and then, if the table has them, of its controls
   * @param independent as how many independent samples they count
   */
  static Misfit of(TrainingReference reference, double[][] values, double independent) {
    List<Marginal> own = reference.numeric();
    double[][] ofOwn = Arrays.copyOf(values, own.size());
    double[][] ofControls = Arrays.copyOfRange(values, own.size(), values.length);
    List<Marginal> controls = reference.controls().subList(0, ofControls.length);
    double[] mix = nearestMix(reference, own, ofOwn);
    double trained =
        1
            / IntStream.range(0, mix.length)
                .mapToDouble(
                    c -> mix[c] == 0 ? 0 : mix[c] * mix[c] / reference.independent().get(c))
                .sum();
    double all = reference.independent().stream().mapToDouble(each -> each).sum();
    List<TrainingReference.Range> ranges = reference.summaries();
    boolean farOut =
        shareOutside(Stream.concat(own.stream(), controls.stream()).toList(), values)
                > 0.15 + 12 / all
            || (!ranges.isEmpty()
                && Math.max(
                        Summaries.beyond(ranges.subList(0, 2), own, ofOwn),
                        Summaries.beyond(ranges.subList(2, 4), controls, ofControls))
                    > 0.5 + 10 / all);
    return new Misfit(
        mix,
        distance(own, ofOwn, mix, trained),
        controls.isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(distance(controls, ofControls, mix, trained)),
        1 / independent + 1 / trained,
        farOut);
  }

  /** Whether the values can be on the training scale. */
  boolean fits() {
    return !farOut
        && features <= 2 * chance + 0.03
        && (controls.orElse(0) <= 2.4 * chance + 0.06 || features <= 0.02);
  }

  /** Whether there are enough samples for the controls alone to show the training scale. */
  boolean controlsFit() {
    return chance < 0.15 && controls.orElse(Double.NaN) <= 1.5 * chance + 0.03;
  }

  double total() {
    return features + controls.orElse(features);
  }

  /** The rows count as fewer where they are replicates. */
  static double independent(Samples samples, int[] rows, double clustering) {
    List<String> groups = samples.groups().values();
    long units =
        IntStream.of(rows)
            .mapToObj(row -> groups.get(row).isEmpty() ? row : groups.get(row))
            .distinct()
            .count();
    return rows.length == 0 ? 0 : 1 / ((1 - clustering) / rows.length + clustering / units);
  }

  static double median(double[] values) {
    double[] sorted =
        DoubleStream.of(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
  }

  private static double shareOutside(List<Marginal> features, double[][] values) {
    long outside = 0;
    long known = 0;
    for (int f = 0; f < values.length; f++) {
      Optional<Marginal.Spread> spread = features.get(f).spread();
      for (double value : values[f]) {
        known += Double.isNaN(value) ? 0 : 1;
        outside += spread.isPresent() && spread.get().beyond(value) > 0 ? 1 : 0;
      }
    }
    return (double) outside / Math.max(1, known);
  }

  static double distance(List<Marginal> features, double[][] values, double[] mix, double trained) {
    double squares = 0;
    double variance = 0;
    for (int f = 0; f < values.length; f++) {
      double[] found = below(features.get(f), values[f]);
      double[] expected = below(features.get(f).shares(mix));
      // A feature that is missing in most samples has more noise than chance allows for.
      double weight =
          DoubleStream.of(values[f]).filter(value -> !Double.isNaN(value)).count()
              / (double) values[f].length;
      for (int cut = 0; cut < found.length; cut++) {
        double share = (expected[cut] * trained + 0.5) / (trained + 1);
        squares += weight * weight * Math.pow(found[cut] - expected[cut], 2);
        variance += weight * share * (1 - share);
      }
    }
    return variance > 0 ? squares / variance : 0;
  }

  /** The share of the values below each cut; none if all are missing. */
  private static double[] below(Marginal feature, double[] values) {
    double[] counts = new double[feature.values().size()];
    DoubleStream.of(values)
        .mapToInt(feature::bin)
        .filter(bin -> bin >= 0)
        .forEach(bin -> counts[bin]++);
    double known = DoubleStream.of(counts).sum();
    return known == 0
        ? new double[0]
        : below(DoubleStream.of(counts).map(count -> count / known).toArray());
  }

  private static double[] below(double[] shares) {
    double[] below = Arrays.copyOf(shares, shares.length - 1);
    for (int cut = 1; cut < below.length; cut++) {
      below[cut] += below[cut - 1];
    }
    return below;
  }

  /** Least squares over all mixes, by pairwise Frank-Wolfe steps from the training mix. */
  private static double[] nearestMix(
      TrainingReference reference, List<Marginal> features, double[][] values) {
    double[] mix = reference.mix();
    List<DoubleStream.Builder> columns =
        Stream.generate(DoubleStream::builder).limit(mix.length).toList();
    for (int f :
        TrainingReference.evenly(IntStream.range(0, values.length).toArray(), MOST_FOR_MIX)) {
      double[] found = below(features.get(f), values[f]);
      double[][] shares = features.get(f).shares();
      for (int c = 0; c < mix.length; c++) {
        double[] expected = below(shares[c]);
        for (int cut = 0; cut < found.length; cut++) {
          columns.get(c).add(expected[cut] - found[cut]);
        }
      }
    }
    double[][] errors =
        columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
    double[] residual = new double[errors[0].length];
    Arrays.setAll(
        residual,
        k -> IntStream.range(0, mix.length).mapToDouble(c -> mix[c] * errors[c][k]).sum());
    for (int step = 0; step < MIX_STEPS + mix.length; step++) {
      double[] slopes = Stream.of(errors).mapToDouble(error -> dot(error, residual)).toArray();
      Comparator<Integer> bySlope = Comparator.comparingDouble(c -> slopes[c]);
      int to =
          IntStream.range(0, mix.length)
              .filter(c -> reference.sizes().get(c) > 0)
              .boxed()
              .min(bySlope)
              .orElseThrow();
      int from =
          IntStream.range(0, mix.length).filter(c -> mix[c] > 0).boxed().max(bySlope).orElseThrow();
      double[] direction =
          IntStream.range(0, residual.length)
              .mapToDouble(k -> errors[to][k] - errors[from][k])
              .toArray();
      if (slopes[from] - slopes[to] < 1e-6) {
        break;
      }
      double moved = Math.min(mix[from], (slopes[from] - slopes[to]) / dot(direction, direction));
      mix[to] += moved;
      mix[from] -= moved;
      Arrays.setAll(residual, k -> residual[k] + moved * direction[k]);
    }
    return mix;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int k = 0; k < one.length; k++) {
      sum += one[k] * other[k];
    }
    return sum;
  }

  static double mean(double[] values) {
    return DoubleStream.of(values).filter(Double::isFinite).average().orElse(0);
  }

  static double deviation(double[] values) {
    double mean = mean(values);
    return Math.sqrt(
        mean(DoubleStream.of(values).map(value -> Math.pow(value - mean, 2)).toArray()));
  }
}
