package org.discern.engine.result;

import java.util.List;
import java.util.Optional;
import org.discern.evaluation.result.Confusion;

/**
 * The predicted classes of a table's samples.
 *
 * @param predictions in the table's order
 * @param confusion of the samples that have one of the training classes, if any do
 * @param warnings those of the projection and more, each a full sentence
 */
public record Classification(
    Projection projection,
    List<NearestMatch> predictions,
    Optional<Confusion> confusion,
    List<String> warnings) {
  public Classification {
    predictions = List.copyOf(predictions);
    warnings = List.copyOf(warnings);
  }
}
