package org.discern.audit.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Decides whether moves that fit in a node's gap can meet an equation modulo 2^64. The sums of the
 * cheapest moves are put in a sorted table, and each sum of the others is looked up there.
 */
final class Residues {
  private static final long NEGLIGIBLE = 1 << 16;
  private static final int LONGEST_PERIOD = 12;
  private static final int MOST_SUMS = 1 << 22;

  /** A variable's step from its cheapest value, which it can take so many times. */
  private record Move(long residue, long cost, long times) {}

  private record Sum(long residue, long cost) {}

  private final List<Move> moves = new ArrayList<>();
  private final long gap;
  private long wanted;
  private long tolerance;
  private Sum[] table = {};
  private long[] keys = {};

  Residues(Node node, Node.Equation equation) {
    gap = node.gap();
    wanted = equation.constant;
    equation.coefficients.forEach(
        (variable, residue) -> {
          long cost = node.costs.of(variable);
          long times =
              cost == 0
                  ? node.range(variable)
                  : Math.min(node.range(variable), gap / Math.abs(cost));
          wanted -= residue * node.cheapest(variable);
          add(cost < 0 ? -residue : residue, Math.abs(cost), times);
        });
    moves.sort(Comparator.comparingLong(Move::cost));
  }

  /** If a few steps come round to nearly nothing, all full rounds of them go into the tolerance. */
  private void add(long residue, long cost, long times) {
    long left = times;
    for (int period = 1; period <= Math.min(LONGEST_PERIOD, left); period++) {
      long round = residue * period;
      if (round > -NEGLIGIBLE && round < NEGLIGIBLE) {
        tolerance = Math.addExact(tolerance, Math.abs(round) * (times / period));
        left = period - 1L;
      }
    }
    if (left > 0) {
      moves.add(new Move(residue, cost, left));
    }
  }

  /** Any number of tabled moves gives the same answer, and the right one gives it soonest. */
  boolean reachable(long tabled) {
    int cheap = (int) Math.max(0, Math.min(tabled, moves.size()));
    List<Sum> sums = new ArrayList<>();
    anySum(
        0,
        cheap,
        0,
        0,
        (residue, cost) -> {
          Flaw.unless(sums.size() < MOST_SUMS, "the table of sums is too large");
          return !sums.add(new Sum(residue, cost));
        });
    table = sums.toArray(Sum[]::new);
    Arrays.sort(table, Comparator.comparingLong(Sum::residue));
    keys = Arrays.stream(table).mapToLong(Sum::residue).toArray();
    return gap >= 0 && anySum(cheap, moves.size(), 0, 0, this::completed);
  }

  private interface Test {
    boolean passes(long residue, long cost);
  }

  /** Whether the test passes this sum, or any that adds moves of this range and fits in the gap. */
  private boolean anySum(int from, int to, long residue, long cost, Test test) {
    if (test.passes(residue, cost)) {
      return true;
    }
    for (int i = from; i < to && moves.get(i).cost() <= gap - cost; i++) {
      Move move = moves.get(i);
      for (long n = 1; n <= move.times() && n * move.cost() <= gap - cost; n++) {
        if (anySum(i + 1, to, residue + n * move.residue(), cost + n * move.cost(), test)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether a sum in the table brings this one within the tolerance. The table is read as a ring.
   */
  private boolean completed(long residue, long cost) {
    long least = wanted - residue - tolerance;
    int first = 0;
    for (int end = keys.length; first < end; ) {
      int middle = (first + end) >>> 1;
      if (keys[middle] < least) {
        first = middle + 1;
      } else {
        end = middle;
      }
    }
    for (int n = 0; n < keys.length; n++) {
      int at = (first + n) % keys.length;
      if (Long.compareUnsigned(keys[at] - least, 2 * tolerance) > 0) {
        return false;
      } else if (table[at].cost() <= gap - cost) {
        return true;
      }
    }
    return false;
  }
}
