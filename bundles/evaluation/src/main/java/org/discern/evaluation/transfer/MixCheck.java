package org.discern.evaluation.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Whether a table has a mix of the classes, without which mapping each feature by its ranks would
 * spread one class over all. Both figures are about 1 for a whole cohort. For a single class they
 * were mostly under 0.5 and 0.65, and seldom near those together.
 */
final class MixCheck {
  private static final double LEAST_LIKENESS = 0.45;
  private static final double LEAST_SUM = 1.35;
  private static final double LEAST_SEPARATION_ALONE = 0.7;

  private MixCheck() {}

  /**
   * The correlations of a weak panel's training table are mostly those of its own choosing.
   *
   * @param values of the numeric features, mapped onto the training mix
   * @param classes as the target predicts them from those values
   */
  static boolean passes(Target target, double[][] values, int[] classes, double independent) {
    TrainingReference reference = target.reference();
    List<Marginal> features = reference.numeric();
    double likeness =
        reference.correlations().orElseThrow().likeness(features, values, independent);
    double found = 0;
    double trained = 0;
    for (int f = 0; f < values.length; f++) {
      Marginal feature = features.get(f);
      int[] bins = IntStream.range(0, classes.length).toArray();
      double[] own = values[f];
      Arrays.setAll(bins, i -> classes[i] < 0 ? -1 : feature.bin(own[i]));
      if (IntStream.of(bins).anyMatch(bin -> bin >= 0)) {
        found +=
            explained(
                feature,
                Marginal.counts(bins, feature.values().size(), classes, reference.sizes().size()));
        trained += explained(feature, feature.counts());
      }
    }
    double separation = found / trained;
    return (likeness >= LEAST_LIKENESS && likeness + separation >= LEAST_SUM)
        || (target.weak() && separation >= LEAST_SEPARATION_ALONE);
  }

  /** The share of a feature's variance that lies between the classes of these counts. */
  private static double explained(Marginal feature, List<List<Integer>> counts) {
    double all = 0;
    double sum = 0;
    double squares = 0;
    double ofClasses = 0;
    for (List<Integer> own : counts) {
      double size = 0;
      double ownSum = 0;
      for (int bin = 0; bin < own.size(); bin++) {
        double value = feature.held(bin);
        size += own.get(bin);
        ownSum += own.get(bin) * value;
        squares += own.get(bin) * value * value;
      }
      all += size;
      sum += ownSum;
      ofClasses += size > 0 ? ownSum * ownSum / size : 0;
    }
    double variance = squares - sum * sum / all;
    return variance > 0 ? (ofClasses - sum * sum / all) / variance : 0;
  }
}
