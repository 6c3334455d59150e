package org.discern.internal.coverage;

/** Two samples by their numbers in a model, the lower first. */
public record SamplePair(int first, int second) {}
