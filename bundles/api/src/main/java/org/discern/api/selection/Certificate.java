package org.discern.api.selection;

import java.util.List;

/**
 * Dual values that bound from below the size of every set that reaches α and β.
 *
 * <p>Give each pair p its weight y(p) and its demand d(p): β within a class, and α between classes,
 * or under a capped demand the number of allowed features that separate p if that is less. Let s(j)
 * be the total weight of the pairs that feature j separates (between classes) or joins (within
 * one). Then no such set is smaller than the sum of y(p)·d(p), plus 1 − s(j) for each included
 * feature, plus min(0, 1 − s(j)) for each other feature that is not excluded.
 */
public record Certificate(int alpha, int beta, List<Dual> duals) {
  public Certificate {
    duals = List.copyOf(duals);
  }

  /** The weight, never negative, of the pair of two samples given by their rows from 0. */
  public record Dual(int first, int second, double weight) {}
}
