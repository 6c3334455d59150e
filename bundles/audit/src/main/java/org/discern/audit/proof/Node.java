package org.discern.audit.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * A part of the search: a range of whole numbers for each variable. The features come first, and
 * then each row's surplus. Every set that answers the claim's question in this part is in range.
 */
final class Node {
  /** Σ coefficient × variable = constant, which every set of the node meets. */
  static final class Equation {
    final Map<Integer, Long> coefficients = new HashMap<>();
    long constant;

    long of(int variable) {
      return coefficients.getOrDefault(variable, 0L);
    }
  }

  private final int features;
  private final List<Row> rows;
  private int[] lower;
  private int[] upper;

  /** The last sum with weights. Its coefficients are what moving each variable costs. */
  Equation costs = new Equation();

  boolean empty;

  /** The root. The list grows as rows are declared. */
  Node(int features, BitSet included, List<Row> rows) {
    this.features = features;
    this.rows = rows;
    lower = new int[features];
    upper = new int[features];
    Arrays.fill(upper, 1);
    included.stream().forEach(j -> lower[j] = 1);
  }

  /** The part of this node in which a feature is 0 or 1. */
  Node with(int feature, int value) {
    Node child = new Node(features, new BitSet(), rows);
    child.lower = lower.clone();
    child.upper = upper.clone();
    child.costs = costs;
    child.empty = empty || value < lower[feature] || value > upper[feature];
    child.lower[feature] = value;
    child.upper[feature] = value;
    return child;
  }

  BitSet taken() {
    return featuresWhere(j -> lower[j] == 1);
  }

  BitSet free() {
    return featuresWhere(j -> lower[j] < upper[j]);
  }

  private BitSet featuresWhere(IntPredicate test) {
    BitSet found = new BitSet(features);
    for (int j = 0; j < features; j++) {
      found.set(j, test.test(j));
    }
    return found;
  }

  long range(int variable) {
    return (long) upper[variable] - lower[variable];
  }

  /** The end of its range at which a variable costs least. */
  long cheapest(int variable) {
    return costs.of(variable) < 0 ? upper[variable] : lower[variable];
  }

  /** What the moves of all variables away from their cheapest values must cost together. */
  long gap() {
    long gap = costs.constant;
    for (Map.Entry<Integer, Long> term : costs.coefficients.entrySet()) {
      gap -= term.getValue() * cheapest(term.getKey());
    }
    return gap;
  }

  boolean hasNoSurplus(int row) {
    return features + row < upper.length && upper[features + row] == 0;
  }

  /**
   * Adds up rows, given by turns as a number and a factor, modulo 2^64. Fixed features are
   * constants.
   */
  Equation sum(long[] terms) {
    int known = upper.length;
    if (known < features + rows.size()) {
      lower = Arrays.copyOf(lower, features + rows.size());
      upper = Arrays.copyOf(upper, lower.length);
      Arrays.fill(upper, known, upper.length, Integer.MAX_VALUE);
    }
    BitSet taken = taken();
    int[] free = free().stream().toArray();
    long[] onFree = new long[free.length];
    Equation sum = new Equation();
    for (int at = 0; at < terms.length; at += 2) {
      Row row = rows.get(Math.toIntExact(terms[at]));
      int surplus = features + (int) terms[at];
      long factor = terms[at + 1];
      long most = row.surplus(taken);
      sum.constant += factor * most;
      sum.coefficients.merge(surplus, factor, Long::sum);
      for (int i = 0; i < free.length; i++) {
        int coefficient = row.coefficient(free[i]);
        onFree[i] -= factor * coefficient;
        most += Math.max(0, coefficient);
      }
      empty |= most < lower[surplus];
      upper[surplus] = Math.min(upper[surplus], Math.toIntExact(most));
    }
    for (int i = 0; i < free.length; i++) {
      sum.coefficients.put(free[i], onFree[i]);
    }
    return sum;
  }

  /** No variable can move further than the gap pays for, and a gap below 0 leaves no set. */
  void weigh(long[] terms) {
    long magnitude = 0;
    for (int at = 0; at < terms.length; at += 2) {
      Row row = rows.get(Math.toIntExact(terms[at]));
      long size = 1 + (long) row.parts().size() * features + Math.abs(row.demand());
      magnitude = Math.addExact(magnitude, Math.multiplyExact(Math.absExact(terms[at + 1]), size));
    }
    // The constant, the features' terms and the surpluses' are each below it, so no sum wraps
    // round.
    Flaw.unless(magnitude < 1L << 61, "the weights are too large");
    costs = sum(terms);
    long gap = gap();
    empty |= gap < 0;
    costs.coefficients.forEach(
        (variable, cost) -> {
          if (!empty && cost != 0 && gap / Math.abs(cost) < range(variable)) {
            int steps = (int) (gap / Math.abs(cost));
            if (cost > 0) {
              upper[variable] = lower[variable] + steps;
            } else {
              lower[variable] = upper[variable] - steps;
            }
          }
        });
  }
}
