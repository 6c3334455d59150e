package org.discern.evaluation.folds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.discern.api.table.Samples;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.result.FoldResult;
import org.discern.evaluation.result.Performance;
import org.discern.evaluation.result.Prediction;

/** What the folds say together. */
public final class Statistics {
  /** Equal scores may differ by the order in which they were summed. */
  private static final double ROUNDING = 1e-12;

  private Statistics() {}

  static Confusion confusion(Samples samples, List<? extends FoldResult> folds) {
    return Confusion.of(
        samples.classNames(),
        samples,
        folds.stream().flatMap(fold -> fold.predictions().stream()).toList());
  }

  static double accuracy(Samples samples, List<? extends FoldResult> folds) {
    return confusion(samples, folds).balancedAccuracy();
  }

  /**
   * The standard error of the balanced accuracy. A sample counts once, with the share of its
   * predictions that are right, since repeats bring no new samples. The samples of a unit vary
   * together, so their deviations are summed before they are squared.
   */
  public static double standardError(
      Samples samples, List<List<Integer>> units, List<? extends Prediction> predictions) {
    int classes = samples.classNames().size();
    int[] right = new int[samples.size()];
    int[] guessed = new int[samples.size()];
    int[] made = new int[samples.size()];
    for (Prediction prediction : predictions) {
      int row = prediction.row();
      made[row]++;
      guessed[row] += prediction.predicted().isEmpty() ? 1 : 0;
      right[row] += prediction.predicted().equals(Optional.ofNullable(samples.label(row))) ? 1 : 0;
    }
    IntToDoubleFunction score = row -> (right[row] + (double) guessed[row] / classes) / made[row];
    List<int[]> tested =
        units.stream()
            .map(unit -> unit.stream().mapToInt(row -> row).filter(row -> made[row] > 0).toArray())
            .toList();

    double[] sums = new double[classes];
    int[] sizes = new int[classes];
    int[] unitsOf = new int[classes];
    for (int[] unit : tested) {
      for (int row : unit) {
        sums[samples.classOf(row)] += score.applyAsDouble(row);
        sizes[samples.classOf(row)]++;
      }
      Arrays.stream(unit).map(samples::classOf).distinct().forEach(c -> unitsOf[c]++);
    }
    double variance = 0;
    for (int[] unit : tested) {
      double deviation = 0;
      for (int row : unit) {
        int c = samples.classOf(row);
        double bessel = Math.sqrt(unitsOf[c] / Math.max(1.0, unitsOf[c] - 1));
        deviation += bessel * (score.applyAsDouble(row) - sums[c] / sizes[c]) / sizes[c];
      }
      variance += deviation * deviation;
    }
    return Math.sqrt(variance) / Arrays.stream(sizes).filter(size -> size > 0).count();
  }

  /**
   * How often a sample of a class has a greater probability of it than a sample of another, with a
   * tie as half, averaged over the classes. Ranks give that without counting pairs.
   */
  public static <P extends Prediction> double auc(
      Samples samples, List<P> rows, Function<P, List<Double>> probabilities) {
    NaturalRanking ranking = new NaturalRanking(TiesStrategy.AVERAGE);
    DoubleStream.Builder areas = DoubleStream.builder();
    for (int index = 0; index < samples.classNames().size(); index++) {
      int c = index;
      double[] ranks =
          ranking.rank(rows.stream().mapToDouble(row -> probabilities.apply(row).get(c)).toArray());
      double[] own =
          IntStream.range(0, ranks.length)
              .filter(i -> samples.classOf(rows.get(i).row()) == c)
              .mapToDouble(i -> ranks[i])
              .toArray();
      double pairs = (double) own.length * (ranks.length - own.length);
      if (pairs > 0) {
        areas.add((StatUtils.sum(own) - own.length * (own.length + 1.0) / 2) / pairs);
      }
    }
    return areas.build().average().orElse(0.5);
  }

  static OptionalDouble deviation(List<Double> values) {
    return values.size() < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(new StandardDeviation().evaluate(array(values)));
  }

  /** The most frequent first, and equals by name. */
  static List<Performance.Frequency> frequencies(List<List<String>> sets) {
    Map<String, Integer> counts = new TreeMap<>();
    sets.forEach(set -> set.forEach(name -> counts.merge(name, 1, Integer::sum)));
    return counts.entrySet().stream()
        .map(entry -> new Performance.Frequency(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingInt(frequency -> -frequency.folds()))
        .toList();
  }

  /**
   * The index of Nogueira, Sechidis and Brown (JMLR 18, 2018): one less the variance of being
   * chosen, over what it would be for sets of the same mean size drawn at random.
   *
   * @param pool the number of features that could have been chosen
   */
  static OptionalDouble stability(List<List<String>> sets, long pool) {
    double size = StatUtils.mean(sets.stream().mapToDouble(List::size).toArray());
    if (sets.size() < 2 || size == 0 || size >= pool) {
      return OptionalDouble.empty();
    }
    double count = sets.size();
    double variances =
        StatUtils.sum(
            frequencies(sets).stream()
                .mapToDouble(each -> each.folds() * (count - each.folds()) / (count * (count - 1)))
                .toArray());
    return OptionalDouble.of(1 - variances / (size * (1 - size / pool)));
  }

  /** The real classes count as one of the permutations, so the p-value is never 0. */
  static Optional<Performance.PermutationTest> test(double real, List<Double> permuted) {
    if (permuted.isEmpty()) {
      return Optional.empty();
    }
    long asGood = permuted.stream().filter(score -> score >= real - ROUNDING).count();
    return Optional.of(
        new Performance.PermutationTest(
            permuted, StatUtils.mean(array(permuted)), (1.0 + asGood) / (1 + permuted.size())));
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
