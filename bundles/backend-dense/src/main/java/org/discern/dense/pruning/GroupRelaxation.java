package org.discern.dense.pruning;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.discern.api.backend.ProofLog;
import org.discern.dense.simplex.BasicVariables;
import org.discern.dense.simplex.SafeBound;
import org.discern.dense.simplex.StructuralVariables;
import org.discern.dense.simplex.Tableau;
import org.discern.dense.simplex.TightRows;

/**
 * Closes a node by showing that no point within its gap, the cutoff less the bound, makes the basic
 * columns whole.
 *
 * <p>Add up the tight rows with any multipliers, modulo 1. With multipliers from a random whole
 * combination of the basic columns' rows of the basis inverse, those columns drop out, and what is
 * left says that the moves of the other variables must add up to a given residue. Each move also
 * costs its reduced cost. So a node is closed if no moves that fit in the gap reach that residue,
 * which {@link ResidueSums} decides. This is Gomory's group relaxation.
 *
 * <p>Residues are multiples of 2^-64 in a long, so the sums are exact. What the basic columns still
 * contribute, through the tableau's rounding, is measured and allowed for.
 */
public final class GroupRelaxation {
  private static final int MOST_MOVES = 220;
  private static final int GREATEST_FACTOR = 8;
  private static final long MOST_PROBES = 100_000;

  private final ResidueSums sums = new ResidueSums(MOST_MOVES);
  private final SplittableRandom random;
  private final double[] highParts;
  private final double[] lowParts;
  private double[] factors = new double[0];
  private double[] high = new double[0];
  private double[] low = new double[0];
  private long[] multipliers = new long[0];
  private double drift;

  public GroupRelaxation(int columns, long seed) {
    random = new SplittableRandom(seed);
    highParts = new double[columns];
    lowParts = new double[columns];
  }

  /** Another, for another thread. */
  public GroupRelaxation split() {
    return new GroupRelaxation(highParts.length, random.nextLong());
  }

  /** Whether a solved node, whose reduced costs the safe bound holds, has no integer point. */
  public boolean refutes(Tableau tableau, SafeBound bound, double cutoff) {
    StructuralVariables structural = tableau.structural();
    TightRows tight = tableau.tight();

    double gap = bound.gap(cutoff);
    if (movable(tableau) > MOST_MOVES) {
      return false;
    }
    weighRows(tableau);
    long wanted = 0;
    for (int t = 0; t < tight.count(); t++) {
      wanted += multipliers[t] * (long) (tight.row(t).demand() + tight.slack(t));
    }
    drift = 0;
    double[] point = tableau.point();
    for (int i = 0; i < tableau.basic().count(); i++) {
      int j = tableau.basic().column(i);
      if (j >= 0) {
        // Any whole value within its bounds will do.
        wanted -= residue(j) * ((long) structural.lower(j) - (long) point[j]);
        drift += Math.abs((double) residue(j)) * structural.range(j);
      }
    }
    sums.clear(gap, drift);
    for (int j = 0; j < tableau.columns().count(); j++) {
      wanted -= residue(j) * (long) point[j];
      double side = structural.side(j);
      if (side != 0) {
        sums.add(residue(j) * (long) side, bound.reducedCost(j) * side, structural.range(j));
      }
    }
    for (int t = 0; t < tight.count(); t++) {
      double side = tight.side(t);
      if (side != 0) {
        sums.add(-multipliers[t] * (long) side, bound.dual(t) * side, tight.range(t));
      }
    }
    boolean refuted = sums.plan() <= MOST_PROBES && !sums.reach(wanted);
    tableau.work().add(sums.takeOperations());
    return refuted;
  }

  /**
   * Logs the last refutation, and says whether a checker can follow it: the basic columns must have
   * dropped out so well that it neglects them too.
   */
  public boolean log(TightRows tight, ProofLog log) {
    if (drift < ResidueSums.NEGLIGIBLE) {
      log.residues(tight.indices(), Arrays.copyOf(multipliers, tight.count()), sums.cheap());
    }
    return drift < ResidueSums.NEGLIGIBLE;
  }

  private static int movable(Tableau tableau) {
    int count = 0;
    for (int j = 0; j < tableau.columns().count(); j++) {
      count += tableau.structural().side(j) != 0 ? 1 : 0;
    }
    for (int t = 0; t < tableau.tight().count(); t++) {
      count += tableau.tight().side(t) != 0 ? 1 : 0;
    }
    return count;
  }

  /**
   * Chooses the multipliers, and sums the rows with them in two halves that doubles hold exactly.
   */
  private void weighRows(Tableau tableau) {
    BasicVariables basic = tableau.basic();
    TightRows tight = tableau.tight();
    if (factors.length < basic.count()) {
      factors = new double[2 * basic.count()];
      high = new double[factors.length];
      low = new double[factors.length];
      multipliers = new long[factors.length];
    }
    for (int i = 0; i < basic.count(); i++) {
      factors[i] = basic.isSlack(i) ? 0 : random.nextInt(-GREATEST_FACTOR, GREATEST_FACTOR + 1);
    }
    Arrays.fill(multipliers, 0);
    addInverseRows(tableau);
    // A second step takes back what the tableau's rounding has left in the basic columns.
    for (int i = 0; i < basic.count(); i++) {
      long left = 0;
      for (int t = 0; t < tight.count() && basic.isColumn(i); t++) {
        left += multipliers[t] * (long) tight.coefficient(t, basic.column(i));
      }
      factors[i] = -(double) left * 0x1p-64;
    }
    addInverseRows(tableau);
    for (int t = 0; t < tight.count(); t++) {
      high[t] = (double) (multipliers[t] >> 32);
      low[t] = (double) (multipliers[t] & 0xFFFF_FFFFL);
    }
    int count = tableau.columns().count();
    Arrays.fill(highParts, 0, count, 0);
    Arrays.fill(lowParts, 0, count, 0);
    tight.addRows(highParts, 1, high, count);
    tight.addRows(lowParts, 1, low, count);
    tableau.work().add(tight.count() * (16L + 2L * basic.count() + count / 4) + 3L * count);
  }

  private void addInverseRows(Tableau tableau) {
    for (int t = 0; t < tableau.tight().count(); t++) {
      double multiplier = tableau.tight().rate(t, factors);
      multipliers[t] += (long) ((multiplier - Math.rint(multiplier)) * 0x1p64);
    }
  }

  private long residue(int column) {
    return ((long) highParts[column] << 32) + (long) lowParts[column];
  }
}
