package org.discern.dense.simplex;

import java.util.Arrays;

/**
 * The bound-flipping ratio test. As the dual step grows, reduced costs cross zero one after
 * another. Each such variable is flipped to its other bound for as long as the leaving variable
 * stays infeasible; the one that would make it feasible enters.
 *
 * <p>Only the crossings within a reach are gathered and sorted. The reach follows the recent steps,
 * and widens when it was too short.
 */
final class RatioTest {
  private static final double LEAST_RATE = 1e-8;

  /** The crossings in order. The first {@link #flips} are flipped, and the next one enters. */
  private final int[] variables;

  private int flips;
  private double step;
  private double gain;
  private final int[] gathered;
  private final double[] steps;
  private final long[] order;
  private double reach = 1e-3;

  RatioTest(int columns) {
    // There are no more tight rows than columns.
    variables = new int[2 * columns + 1];
    gathered = new int[variables.length];
    steps = new double[variables.length];
    order = new long[variables.length];
  }

  /**
   * Chooses the step for the pivot row.
   *
   * @param direction +1 if the leaving variable must rise, else -1
   * @param gap the gain at which the node is cut off, so that no pivot is needed
   * @return whether a variable enters; if not, the step gains the gap
   */
  boolean choose(Tableau tableau, Pivot pivot, double direction, double infeasibility, double gap) {
    for (; ; reach *= 6) {
      int count = gather(tableau, pivot, direction);
      Arrays.sort(order, 0, count);
      tableau.work().add(tableau.columns().count() + tableau.tight().count() + 25L * count);
      double slope = infeasibility;
      step = 0;
      gain = 0;
      for (flips = 0; flips < count; flips++) {
        int index = (int) order[flips];
        if (gain + slope * (steps[index] - step) >= gap) {
          return cutOff(slope, gap);
        }
        gain += slope * (steps[index] - step);
        step = steps[index];
        variables[flips] = gathered[index];
        slope -= Math.abs(pivot.rowEntry(gathered[index])) * range(tableau, gathered[index]);
        if (slope <= 1e-9) {
          preferLargePivot(tableau, pivot, slope);
          reach = Math.max(1e-9, Math.max(2 * step, reach * 0.7));
          return true;
        }
      }
      if (!(gain + slope * (reach - step) < gap)) {
        return cutOff(slope, gap);
      }
    }
  }

  int entering() {
    return variables[flips];
  }

  double step() {
    return step;
  }

  /** The rise of the objective. */
  double gain() {
    return gain;
  }

  /** Flips the variables that the step has passed. */
  void flipPassed(Tableau tableau, Pivot pivot) {
    pivot.flip(tableau, variables, flips);
  }

  private boolean cutOff(double slope, double gap) {
    step += (gap - gain) / slope;
    gain = gap;
    reach = Math.min(reach, 1);
    return false;
  }

  /** Steps back to an earlier crossing if the last one would be a poor pivot. */
  private void preferLargePivot(Tableau tableau, Pivot pivot, double lastSlope) {
    double largest = 0;
    for (int i = 0; i <= flips; i++) {
      largest = Math.max(largest, Math.abs(pivot.rowEntry(variables[i])));
    }
    double slope = lastSlope;
    while (Math.abs(pivot.rowEntry(variables[flips])) < 0.02 * Math.min(1, largest)) {
      slope += Math.abs(pivot.rowEntry(variables[flips])) * range(tableau, variables[flips]);
      double earlier = steps[(int) order[--flips]];
      gain -= slope * (step - earlier);
      step = earlier;
    }
  }

  private int gather(Tableau tableau, Pivot pivot, double direction) {
    TightRows tight = tableau.tight();
    int count =
        gather(
            tableau.structural().sides(),
            tableau.structural().reducedCosts(),
            pivot.columnRates(),
            tableau.columns().count(),
            direction,
            0,
            0);
    return gather(
        tight.sides(), tight.duals(), pivot.slackRates(), tight.count(), direction, -1, count);
  }

  private int gather(
      double[] side,
      double[] cost,
      double[] rate,
      int length,
      double direction,
      int nameMask,
      int from) {
    int count = from;
    double signedReach = direction * reach;
    for (int j = 0; j < length; j++) {
      if (side[j] * (cost[j] - signedReach * rate[j]) < 0
          && side[j] * direction * rate[j] > LEAST_RATE) {
        gathered[count] = j ^ nameMask;
        steps[count] = Math.max(0, cost[j] / (direction * rate[j]));
        // Positive floats sort as their bits do.
        order[count] = (long) Float.floatToRawIntBits((float) steps[count]) << 32 | count;
        count++;
      }
    }
    return count;
  }

  private static double range(Tableau tableau, int variable) {
    return variable >= 0 ? tableau.structural().range(variable) : tableau.tight().range(~variable);
  }
}
