package org.discern.api.selection;

/** The steps of a job, in their order. Later releases may add steps. */
public enum Phase {
  /** Fitting the cuts. */
  DISCRETIZE,
  /** Finding the greatest α. */
  ALPHA,
  /** Finding the least k at that α. */
  SIZE,
  /** Finding the greatest β at that α and k. */
  BETA
}
