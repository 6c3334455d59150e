package org.discern.panel.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.evaluation.result.ClassFigures;

/**
 * How common the positive class is, and the predictive values that follow where they are defined.
 */
public record Prevalence(
    String positive,
    double share,
    OptionalDouble positivePredictiveValue,
    OptionalDouble negativePredictiveValue) {
  /**
   * By the table's own sensitivity and specificity if it has both classes, and else by the held-out
   * ones.
   */
  public static Prevalence of(double share, PanelResult panel, PanelPredictions predictions) {
    String positive =
        panel
            .request()
            .positive()
            .orElseThrow(
                () ->
                    DiscernException.input(
                        Message.option("prevalence"),
                        " needs a panel with a positive class. Make it again with ",
                        PanelOptions.POSITIVE.mention(),
                        "."));
    Function<List<ClassFigures>, Optional<Prevalence>> by =
        figures ->
            figures.stream()
                .filter(each -> each.name().equals(positive))
                .findAny()
                .map(
                    each ->
                        at(
                            positive,
                            share,
                            each.sensitivity().value(),
                            each.specificity().value()));
    return by.apply(predictions.figures())
        .or(
            () ->
                predictions
                    .threshold()
                    .map(it -> at(positive, share, it.sensitivity(), it.specificity())))
        .or(() -> panel.checks().heldOut().map(HeldOut::figures).flatMap(by))
        .orElseGet(() -> at(positive, share, Double.NaN, Double.NaN));
  }

  private static Prevalence at(
      String positive, double share, double sensitivity, double specificity) {
    return new Prevalence(
        positive,
        share,
        part(share * sensitivity, (1 - share) * (1 - specificity)),
        part((1 - share) * specificity, share * (1 - sensitivity)));
  }

  private static OptionalDouble part(double right, double wrong) {
    return right + wrong > 0 ? OptionalDouble.of(right / (right + wrong)) : OptionalDouble.empty();
  }

  /** Bayes' rule, for probabilities that took both classes as equally common. */
  double[] adjust(double[] probabilities, List<String> classes) {
    double[] odds =
        IntStream.range(0, probabilities.length)
            .mapToDouble(
                c -> probabilities[c] * (classes.get(c).equals(positive) ? share : 1 - share))
            .toArray();
    double sum = DoubleStream.of(odds).sum();
    return DoubleStream.of(odds).map(each -> each / sum).toArray();
  }
}
