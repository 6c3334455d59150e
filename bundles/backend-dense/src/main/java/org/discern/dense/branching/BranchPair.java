package org.discern.dense.branching;

/** The two branches on a column. The higher the score, the smaller the tree is expected to be. */
public record BranchPair(Branch down, Branch up, double score) {}
