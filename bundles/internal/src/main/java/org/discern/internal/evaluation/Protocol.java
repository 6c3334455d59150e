package org.discern.internal.evaluation;

import java.util.Optional;

/**
 * How a cross-validation splits the samples.
 *
 * @param permutations how often the whole is run again with shuffled classes
 * @param group the annotation whose equal values keep samples in one fold
 */
public record Protocol(int folds, int repeats, int permutations, Optional<String> group) {}
