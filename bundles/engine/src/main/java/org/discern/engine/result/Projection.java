package org.discern.engine.result;

import java.util.List;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Origin;
import org.discern.evaluation.transfer.Scale;

/**
 * A table cut down to the features of a set, and discretized by that set's cuts.
 *
 * @param training the set, with its levels in the samples that it was chosen from
 * @param levels the same features in the table's samples
 * @param absent the features that the set needs and the table lacks. What needs them is missing in
 *     every sample.
 * @param scale what was done about the scale of the values
 * @param warnings what the user should look at, each a full sentence
 */
public record Projection(
    DiscreteTable training,
    Origin origin,
    int featuresRead,
    DiscreteTable levels,
    List<String> absent,
    Scale scale,
    List<String> warnings) {
  public Projection {
    absent = List.copyOf(absent);
    warnings = List.copyOf(warnings);
  }
}
