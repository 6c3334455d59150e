package org.discern.internal.evaluation;

import java.io.Serializable;
import java.util.Map;
import org.discern.internal.option.OptionValues;

/**
 * What is cross-validated. With the table, it is all that any of its tasks needs. The tasks are
 * numbered from 0: first the folds of each repeat, and then the permutations.
 *
 * @param kind of the results that the folds make
 * @param values of the options, with the features' own names in their lists
 * @param files what the files that options name hold, a number for each feature, by the option's
 *     name
 */
public record EvaluationPlan(
    String kind, OptionValues values, Map<String, Map<String, Double>> files)
    implements Serializable {
  public EvaluationPlan with(OptionValues more) {
    return new EvaluationPlan(kind, values.and(more), files);
  }
}
