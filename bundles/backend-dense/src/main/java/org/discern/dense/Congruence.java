package org.discern.dense;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Closes a node by showing that no point within its room makes the basic columns whole.
 *
 * <p>Add up the tight rows with any multipliers, modulo 1. With multipliers from a random whole
 * combination of the basic columns' responses, those columns drop out, and what is left says that
 * the moves of the other variables must add up to a given residue. Each move also costs its reduced
 * cost. So a node is closed if no {@link Moves} that fit in the room reach that residue. This is
 * Gomory's group relaxation.
 *
 * <p>Residues are multiples of 2^-64 in a long, so the sums are exact. What the basic columns still
 * contribute, through the tableau's rounding, is measured and allowed for.
 */
final class Congruence {
  private static final int MOST_MOVES = 220;
  private static final int GREATEST_FACTOR = 8;
  private static final long MOST_PROBES = 100_000;

  private final Moves moves = new Moves(MOST_MOVES);
  private final SplittableRandom random;
  private final double[] highParts;
  private final double[] lowParts;
  private double[] factors = new double[0];
  private double[] high = new double[0];
  private double[] low = new double[0];
  private long[] multipliers = new long[0];

  Congruence(int columns, long seed) {
    random = new SplittableRandom(seed);
    highParts = new double[columns];
    lowParts = new double[columns];
  }

  /** Another, for another thread. */
  Congruence split() {
    return new Congruence(highParts.length, random.nextLong());
  }

  /** Whether a solved node, whose reduced costs the safe bound holds, has no integer point. */
  boolean refutes(Tableau tableau, SafeBound bound, double cutoff) {

    double room = bound.room(cutoff);
    if (movable(tableau) > MOST_MOVES) {
      return false;
    }
    weighRows(tableau);
    long wanted = 0;
    for (int t = 0; t < tableau.tight; t++) {
      wanted += multipliers[t] * (long) (tableau.tightRow[t].demand + tableau.slack(t));
    }
    double drift = 0;
    double[] point = tableau.point();
    for (int i = 0; i < tableau.rows; i++) {
      int j = tableau.basic[i];
      if (j >= 0) {
        // Any whole value within its bounds will do.
        wanted -= residue(j) * ((long) tableau.lower[j] - (long) point[j]);
        drift += Math.abs((double) residue(j)) * (tableau.upper[j] - tableau.lower[j]);
      }
    }
    moves.clear(room, drift);
    for (int j = 0; j < tableau.columns.count; j++) {
      wanted -= residue(j) * (long) point[j];
      double side = tableau.side[j];
      if (side != 0) {
        moves.add(
            residue(j) * (long) side,
            bound.reducedCost(j) * side,
            tableau.upper[j] - tableau.lower[j]);
      }
    }
    for (int t = 0; t < tableau.tight; t++) {
      double side = tableau.tightSide[t];
      if (side != 0) {
        moves.add(
            -multipliers[t] * (long) side,
            tableau.dual[t] * side,
            tableau.tightCeiling[t] - tableau.tightFloor[t]);
      }
    }
    boolean refuted = moves.plan() <= MOST_PROBES && !moves.reach(wanted);
    tableau.columns.pool.operations += moves.takeOperations();
    return refuted;
  }

  private static int movable(Tableau tableau) {
    int count = 0;
    for (int j = 0; j < tableau.columns.count; j++) {
      count += tableau.side[j] != 0 ? 1 : 0;
    }
    for (int t = 0; t < tableau.tight; t++) {
      count += tableau.tightSide[t] != 0 ? 1 : 0;
    }
    return count;
  }

  /**
   * Chooses the multipliers, and sums the rows with them in two halves that doubles hold exactly.
   */
  private void weighRows(Tableau tableau) {
    if (factors.length < tableau.rows) {
      factors = new double[2 * tableau.rows];
      high = new double[factors.length];
      low = new double[factors.length];
      multipliers = new long[factors.length];
    }
    for (int i = 0; i < tableau.rows; i++) {
      factors[i] = tableau.basic[i] < 0 ? 0 : random.nextInt(-GREATEST_FACTOR, GREATEST_FACTOR + 1);
    }
    Arrays.fill(multipliers, 0);
    addResponses(tableau);
    // A second step takes back what the tableau's rounding has left in the basic columns.
    for (int i = 0; i < tableau.rows; i++) {
      long left = 0;
      for (int t = 0; t < tableau.tight && tableau.basic[i] >= 0; t++) {
        left += multipliers[t] * (long) tableau.coefficients[t][tableau.basic[i]];
      }
      factors[i] = -(double) left * 0x1p-64;
    }
    addResponses(tableau);
    for (int t = 0; t < tableau.tight; t++) {
      high[t] = (double) (multipliers[t] >> 32);
      low[t] = (double) (multipliers[t] & 0xFFFF_FFFFL);
    }
    int count = tableau.columns.count;
    Arrays.fill(highParts, 0, count, 0);
    Arrays.fill(lowParts, 0, count, 0);
    Vectors.addAll(highParts, 1, high, tableau.coefficients, tableau.tight, count);
    Vectors.addAll(lowParts, 1, low, tableau.coefficients, tableau.tight, count);
    tableau.columns.pool.operations +=
        tableau.tight * (16L + 2L * tableau.rows + count / 4) + 3L * count;
  }

  private void addResponses(Tableau tableau) {
    for (int t = 0; t < tableau.tight; t++) {
      double multiplier = Vectors.dot(factors, tableau.response[t], tableau.rows);
      multipliers[t] += (long) ((multiplier - Math.rint(multiplier)) * 0x1p64);
    }
  }

  private long residue(int column) {
    return ((long) highParts[column] << 32) + (long) lowParts[column];
  }
}
