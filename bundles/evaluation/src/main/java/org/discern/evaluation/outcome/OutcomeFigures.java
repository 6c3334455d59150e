package org.discern.evaluation.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.discern.internal.saved.Key;

/**
 * How well scores predict a number or survival. A figure is empty if it is for the other kind, or
 * the samples allow none.
 *
 * @param error the root of the mean squared error, in the outcome's units
 * @param hazardRatio of the group of high risk to that of low risk
 * @param points some samples' observed and predicted number
 */
public record OutcomeFigures(
    int samples,
    @Key.OmitEmpty Optional<Interval> rSquared,
    @Key.OmitEmpty Optional<Interval> error,
    @Key.OmitEmpty Optional<Interval> concordance,
    @Key.OmitEmpty Optional<Interval> hazardRatio,
    @Key.OmitEmpty List<SurvivalCurve> curves,
    @Key.OmitEmpty List<Point> points) {
  private static final int MOST_POINTS = 300;

  public record Point(double observed, double predicted) {}

  /**
   * One sample's prediction.
   *
   * @param unit the same for samples that are not independent, such as a donor's
   * @param model the same for samples whose scores can be compared
   */
  public record Scored(int row, double score, boolean highRisk, int unit, int model) {}

  /**
   * Of one or more samples whose outcome is known.
   *
   * @param dependence by which the variances are multiplied. It is 1 for a new cohort.
   */
  public static OutcomeFigures of(Outcome all, List<Scored> scored, double dependence) {
    Outcome outcome = all.select(scored.stream().mapToInt(Scored::row).toArray());
    ToDoubleFunction<double[]> error =
        influences -> standardError(scored, influences) * Math.sqrt(dependence);
    if (!outcome.survival()) {
      return ofNumber(outcome.values(), scored, error);
    }
    List<SurvivalCurve> curves = new ArrayList<>();
    for (boolean high : new boolean[] {false, true}) {
      int[] group =
          IntStream.range(0, scored.size()).filter(i -> scored.get(i).highRisk() == high).toArray();
      if (group.length > 0) {
        curves.add(SurvivalCurve.of(high ? "high risk" : "low risk", outcome.select(group)));
      }
    }
    Optional<Interval> ratio = Optional.empty();
    if (curves.size() == 2 && curves.stream().allMatch(curve -> curve.events() > 0)) {
      RidgeRegression cox =
          new RidgeRegression(
              outcome,
              List.of(scored.stream().mapToDouble(each -> each.highRisk() ? 1 : 0).toArray()),
              new double[1]);
      double perUnit =
          (double) scored.size() / scored.stream().mapToInt(Scored::unit).distinct().count();
      ratio =
          Optional.of(
                  Interval.ofLogarithm(
                      Math.exp(cox.weight(0)),
                      cox.standardError(0) * Math.sqrt(dependence * perUnit)))
              .filter(found -> Double.isFinite(found.high()));
    }
    return new OutcomeFigures(
        scored.size(),
        Optional.empty(),
        Optional.empty(),
        concordance(outcome, scored, error),
        ratio,
        curves,
        List.of());
  }

  /** From each sample's influence on a figure. Those of one unit vary together. */
  private static double standardError(List<Scored> scored, double[] influences) {
    Map<Integer, Double> sums = new TreeMap<>();
    IntStream.range(0, influences.length)
        .forEach(i -> sums.merge(scored.get(i).unit(), influences[i], Double::sum));
    return sums.size() < 2
        ? Double.NaN
        : Math.sqrt(sums.values().stream().mapToDouble(sum -> sum * sum).sum());
  }

  private static OutcomeFigures ofNumber(
      double[] observed, List<Scored> scored, ToDoubleFunction<double[]> error) {
    int count = observed.length;
    double mean = StatUtils.mean(observed);
    double[] squares =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.pow(observed[i] - scored.get(i).score(), 2))
            .toArray();
    double[] spreads =
        DoubleStream.of(observed).map(value -> (value - mean) * (value - mean)).toArray();
    double left = StatUtils.sum(squares);
    double total = StatUtils.sum(spreads);
    // Influences understate the error of few samples, as the normal interval does beside Student's.
    double few =
        count < 3
            ? Double.NaN
            : new TDistribution(null, count - 2).inverseCumulativeProbability(0.975)
                / Interval.Z
                * Math.sqrt(count / (count - 2.0));
    Interval share =
        Interval.ofLogarithm(
            left / total,
            few
                * error.applyAsDouble(
                    IntStream.range(0, count)
                        .mapToDouble(i -> squares[i] / left - spreads[i] / total)
                        .toArray()));
    Interval root =
        Interval.ofLogarithm(
            Math.sqrt(left / count),
            few
                * error.applyAsDouble(
                    DoubleStream.of(squares)
                        .map(square -> (square / left - 1.0 / count) / 2)
                        .toArray()));
    int shown = Math.min(count, MOST_POINTS);
    return new OutcomeFigures(
        count,
        finite(new Interval(1 - share.value(), 1 - share.high(), 1 - share.low())),
        finite(root),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        IntStream.range(0, shown)
            .map(k -> (int) ((long) k * count / shown))
            .mapToObj(i -> new Point(observed[i], scored.get(i).score()))
            .toList());
  }

  private static Optional<Interval> finite(Interval interval) {
    return Optional.of(interval).filter(any -> Double.isFinite(interval.low() + interval.high()));
  }

  /**
   * Harrell's: the share of pairs in which the one with the earlier event has the higher score. A
   * tie in the scores counts half.
   */
  private static Optional<Interval> concordance(
      Outcome outcome, List<Scored> scored, ToDoubleFunction<double[]> error) {
    double[] times = outcome.values();
    double[] right = new double[times.length];
    double[] pairs = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      for (int j = 0; j < times.length && outcome.event(i); j++) {
        if ((times[i] < times[j] || (times[i] == times[j] && !outcome.event(j)))
            && scored.get(i).model() == scored.get(j).model()) {
          double credit = (1 + Math.signum(scored.get(i).score() - scored.get(j).score())) / 2;
          right[i] += credit;
          right[j] += credit;
          pairs[i]++;
          pairs[j]++;
        }
      }
    }
    double count = StatUtils.sum(pairs) / 2;
    double value = StatUtils.sum(right) / 2 / count;
    double reach =
        Interval.Z
            * error.applyAsDouble(
                IntStream.range(0, times.length)
                    .mapToDouble(i -> (right[i] - value * pairs[i]) / count)
                    .toArray());
    // A perfect order has no variance to show, so the rule of three sets its interval.
    reach = reach == 0 && value != 0.5 ? 3.0 / outcome.eventCount() : reach;
    return finite(new Interval(value, Math.max(0, value - reach), Math.min(1, value + reach)));
  }

  /** R² or the concordance. */
  public Optional<Interval> main() {
    return rSquared.or(() -> concordance);
  }

  /** Whether the interval lies above what guessing gives. */
  public boolean beatsChance() {
    return main().filter(figure -> figure.low() > (rSquared.isPresent() ? 0 : 0.5)).isPresent();
  }
}
