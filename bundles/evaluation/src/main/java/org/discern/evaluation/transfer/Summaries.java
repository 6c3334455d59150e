package org.discern.evaluation.transfer;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Each sample's mean over some features, and the logarithm of their deviation. These tell even one
 * sample on another scale, of which histograms can say little.
 */
final class Summaries {
  private static final int FEWEST_FEATURES = 5;

  private Summaries() {}

  /** The range of each of the two over the samples. */
  static List<TrainingReference.Range> ranges(List<Marginal> features, double[][] values) {
    return Stream.of(of(features, values))
        .map(all -> DoubleStream.of(all).summaryStatistics())
        .map(
            all ->
                all.getCount() == 0
                    ? new TrainingReference.Range(0, 0)
                    : new TrainingReference.Range(all.getMin(), all.getMax()))
        .toList();
  }

  /** How far the median sample lies outside those two ranges, as a share of the range. */
  static double beyond(
      List<TrainingReference.Range> ranges, List<Marginal> features, double[][] values) {
    double[][] summaries = of(features, values);
    double beyond = 0;
    for (int kind = 0; kind < ranges.size() && summaries[kind].length > 0; kind++) {
      TrainingReference.Range range = ranges.get(kind);
      double median = Misfit.median(summaries[kind]);
      if (range.high() > range.low()) {
        beyond =
            Math.max(
                beyond,
                Math.max(range.low() - median, median - range.high())
                    / (range.high() - range.low()));
      }
    }
    return beyond;
  }

  /** A missing value counts as the training mean, and a sample with no spread has no summary. */
  private static double[][] of(List<Marginal> features, double[][] values) {
    DoubleStream.Builder means = DoubleStream.builder();
    DoubleStream.Builder deviations = DoubleStream.builder();
    for (int i = 0; values.length >= FEWEST_FEATURES && i < values[0].length; i++) {
      double mean = 0;
      double squares = 0;
      int known = 0;
      for (int f = 0; f < values.length; f++) {
        boolean finite = Double.isFinite(values[f][i]);
        double value = finite ? values[f][i] : features.get(f).spread().orElseThrow().mean();
        double step = value - mean;
        known += finite ? 1 : 0;
        mean += step / (f + 1);
        squares += step * (value - mean);
      }
      if (2 * known > values.length && squares > 0 && Double.isFinite(squares)) {
        means.add((float) mean);
        deviations.add((float) (Math.log(squares / values.length) / 2));
      }
    }
    return new double[][] {means.build().toArray(), deviations.build().toArray()};
  }
}
