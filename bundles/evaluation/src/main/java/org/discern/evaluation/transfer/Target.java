package org.discern.evaluation.transfer;

import java.util.function.Function;
import org.discern.api.table.Table;

/**
 * A classifier, as far as rescaling needs one.
 *
 * @param classify gives the number of each sample's class, or -1 for none
 * @param weak whether it does so little better than chance that no table can show its classes, nor
 *     its probabilities be misled by another mix of them
 */
public record Target(TrainingReference reference, Function<Table, int[]> classify, boolean weak) {}
