package org.discern.evaluation.result;

import java.util.Optional;

/**
 * How a cross-validation splits the samples.
 *
 * @param permutations how often the whole is run again with shuffled classes
 * @param group what the samples share that stay in one fold; the samples themselves say which do
 */
public record Protocol(int folds, int repeats, int permutations, Optional<String> group) {}
