package org.discern.panel.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.discern.internal.saved.Key;

/**
 * A multinomial logistic regression on a panel's features. A class's score is its intercept plus
 * each term's weight times its standardised value, and the probabilities are the scores' softmax.
 *
 * @param classes sorted by name; the intercepts and each term's weights are in this order
 * @param features the panel's names, sorted
 * @param batch the annotation whose values are the keys of the terms' batch offsets
 */
public record PanelClassifier(
    List<String> classes,
    List<String> features,
    List<Double> intercepts,
    List<Term> terms,
    @Key.After("features") Optional<String> batch) {
  /** The table's features that it reads, each once. */
  public List<String> inputs() {
    return terms.stream()
        .flatMap(term -> Stream.concat(Stream.of(term.feature()), term.subtracted().stream()))
        .distinct()
        .toList();
  }

  /**
   * One input: a numeric feature, a difference, or whether a nominal feature has one category.
   *
   * @param batchOffsets what is taken from the standardised value in each batch
   */
  public record Term(
      String feature,
      @Key.OmitEmpty Optional<String> subtracted,
      @Key.OmitEmpty Optional<String> category,
      @Key.Inline Standardization standardization,
      @Key.OmitEmpty @Key.Sorted Map<String, Double> batchOffsets,
      List<Double> weights) {}

  /** Holds a value between two finite limits, and then centres and scales it. */
  public record Standardization(double low, double high, double mean, double deviation) {
    /** A missing value counts as the mean. */
    public double apply(double value) {
      return Double.isNaN(value) ? 0 : (Math.min(high, Math.max(low, value)) - mean) / deviation;
    }
  }
}
