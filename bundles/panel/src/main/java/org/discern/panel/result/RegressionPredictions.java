package org.discern.panel.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.api.table.Table;
import org.discern.evaluation.outcome.OutcomeFigures;
import org.discern.evaluation.transfer.Scale;

/**
 * What a panel for a number or for survival made of a table.
 *
 * @param scores one for each sample; empty for one that lacks a covariate, or all features
 * @param figures of the samples whose outcome is known, if any is
 */
public record RegressionPredictions(
    RegressionPanel panel,
    Table table,
    Scale scale,
    List<String> absent,
    List<OptionalDouble> scores,
    Optional<OutcomeFigures> figures,
    List<String> warnings) {
  /** For survival, "high" or "low". */
  public Optional<String> risk(int sample) {
    return scores.get(sample).stream()
        .filter(any -> panel.outcome().survival())
        .mapToObj(score -> score > panel.model().cut() ? "high" : "low")
        .findAny();
  }
}
