package org.discern.evaluation.transfer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words how the features that fit worst differ from the training table's. */
final class ScaleEvidence {
  private static final int SHOWN = 3;

  private ScaleEvidence() {}

  /** An indented line for each, with a line feed before it. */
  static String of(TrainingReference reference, double[][] values, double[] mix, int samples) {
    List<Marginal> all =
        Stream.concat(reference.numeric().stream(), reference.controls().stream()).toList();
    double[] distances =
        IntStream.range(0, values.length)
            .mapToDouble(
                f -> Misfit.distance(List.of(all.get(f)), new double[][] {values[f]}, mix, samples))
            .toArray();
    return IntStream.range(0, values.length)
        .filter(
            f ->
                !Double.isNaN(Misfit.median(values[f]))
                    && (all.get(f).spread().isPresent() || distances[f] > 0))
        .boxed()
        .sorted(Comparator.comparingDouble(f -> -distances[f]))
        .limit(SHOWN)
        .map(f -> "\n  " + evidence(all.get(f), values[f]))
        .collect(Collectors.joining());
  }

  private static String evidence(Marginal feature, double[] values) {
    return "%s has %s here, and %s in training"
        .formatted(
            feature.name(),
            shown(Misfit.mean(values), Misfit.deviation(values)),
            feature
                .spread()
                .map(spread -> shown(spread.mean(), spread.deviation()))
                .orElseGet(() -> "was cut at " + shown(feature.cuts().get(0))));
  }

  private static String shown(double mean, double deviation) {
    return "a mean of " + shown(mean) + " (SD " + shown(deviation) + ")";
  }

  private static String shown(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
