package org.discern.engine.result;

import java.util.OptionalInt;

/**
 * The values of α that a sweep is asked for. Both ends are among them.
 *
 * @param to empty for α*
 * @param step empty for every α of a short range, and some of a long one, closer at its low end
 */
public record AlphaRange(int from, OptionalInt to, OptionalInt step) {}
