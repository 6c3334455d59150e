package org.discern.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.discern.api.table.Samples;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;

/** What the folds say together. */
final class Statistics {
  /** Equal scores may differ by the order in which they were summed. */
  private static final double ROUNDING = 1e-12;

  private Statistics() {}

  static Confusion confusion(Samples samples, List<Fold> folds) {
    return Confusion.of(
        samples.classNames(),
        samples,
        folds.stream().flatMap(fold -> fold.predictions().stream()).toList());
  }

  static OptionalDouble deviation(List<Double> values) {
    return values.size() < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(new StandardDeviation().evaluate(array(values)));
  }

  /** The most frequent first, and equals by name. */
  static List<Evaluation.Frequency> frequencies(List<List<String>> sets) {
    Map<String, Integer> counts = new TreeMap<>();
    sets.forEach(set -> set.forEach(name -> counts.merge(name, 1, Integer::sum)));
    return counts.entrySet().stream()
        .map(entry -> new Evaluation.Frequency(entry.getKey(), entry.getValue()))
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
  static Optional<Evaluation.PermutationTest> test(double real, List<Double> permuted) {
    if (permuted.isEmpty()) {
      return Optional.empty();
    }
    long asGood = permuted.stream().filter(score -> score >= real - ROUNDING).count();
    return Optional.of(
        new Evaluation.PermutationTest(
            permuted, StatUtils.mean(array(permuted)), (1.0 + asGood) / (1 + permuted.size())));
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
