package org.discern.panel.result;

import java.util.List;
import java.util.Optional;
import org.discern.evaluation.outcome.Covariate;
import org.discern.internal.saved.Key;
import org.discern.panel.result.PanelClassifier.Term;

/**
 * A score: the intercept, plus each term's one weight times its standardised value, plus each
 * covariate's weight times its value. It is the predicted number, or the logarithm of the relative
 * hazard.
 *
 * @param cut the median score of the training samples. Above it, the risk is high.
 * @param middle the median of the terms' part alone
 */
public record LinearModel(
    double intercept,
    List<Term> terms,
    List<Adjustment> covariates,
    Optional<String> batch,
    double cut,
    double middle) {
  /** The two halves of the training samples, by the terms' part of their score. */
  public static final List<String> HALVES = List.of("high", "low");

  /** A covariate and its weight. */
  public record Adjustment(@Key.Inline Covariate covariate, double weight) {}

  /** What tells those halves apart. The check of a new table's scale asks for that. */
  public PanelClassifier halves() {
    return new PanelClassifier(
        HALVES,
        terms.stream().map(Term::feature).distinct().toList(),
        List.of(-middle, 0.0),
        terms.stream().map(term -> withWeights(term, List.of(term.weights().get(0), 0.0))).toList(),
        batch);
  }

  /** With each score drawn towards a centre, to this share of its distance. */
  public LinearModel shrunk(double centre, double share) {
    return new LinearModel(
        centre + share * (intercept - centre),
        terms.stream()
            .map(term -> withWeights(term, List.of(share * term.weights().get(0))))
            .toList(),
        covariates.stream()
            .map(each -> new Adjustment(each.covariate(), share * each.weight()))
            .toList(),
        batch,
        centre + share * (cut - centre),
        share * middle);
  }

  private static Term withWeights(Term term, List<Double> weights) {
    return new Term(
        term.feature(),
        term.subtracted(),
        term.category(),
        term.standardization(),
        term.batchOffsets(),
        weights);
  }
}
