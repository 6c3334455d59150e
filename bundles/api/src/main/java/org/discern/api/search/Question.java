package org.discern.api.search;

/** Is there a set of at most {@code maxSize} features that reaches α and β? */
public record Question(int alpha, int beta, int maxSize) {}
