package org.discern.dense;

/** The two branches on a column. The higher the score, the smaller the tree is expected to be. */
record Fork(Branch down, Branch up, double score) {}
