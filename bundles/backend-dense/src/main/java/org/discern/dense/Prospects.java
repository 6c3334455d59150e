package org.discern.dense;

/**
 * Judges how likely a solved node is to hold an integer point within its room.
 *
 * <p>The bound says little about that. A node does well if its point is nearly whole, if it has
 * many cheap moves to make it so, and if its basis has a small determinant, which is the number of
 * residues that those moves can miss by. The weights are a logistic fit, among the nodes of one
 * level, of which ones led to a point.
 */
final class Prospects {
  private static final double FRACTION = 0.33;
  private static final double INFEASIBILITY = 15.5;
  private static final double LOG_DETERMINANT = 0.2;
  private static final double CHEAP_COLUMN = -0.19;
  private static final double CHEAP_SLACK = -0.31;
  private static final double LOG_FREE_MOVES = 1.6;

  private Prospects() {}

  /** Minus the logarithm of the odds, up to a constant. */
  static double remoteness(Tableau tableau, double room) {
    double fractions = 0;
    double breaches = 0;
    for (int i = 0; i < tableau.rows; i++) {
      double value = tableau.value[i];
      double breach = Math.max(tableau.floor[i] - value, value - tableau.ceiling[i]);
      if (breach > 0) {
        breaches += breach * breach / tableau.weight[i];
      } else if (tableau.basic[i] >= 0) {
        fractions += Math.abs(value - Math.rint(value));
      }
    }
    double columns = 0;
    double free = 0;
    for (int j = 0; j < tableau.columns.count; j++) {
      double cheap = Math.abs(tableau.side[j]) * cheapness(tableau.reducedCost[j], room);
      columns += cheap;
      free += fourth(cheap);
    }
    double slacks = 0;
    for (int t = 0; t < tableau.tight; t++) {
      slacks += Math.abs(tableau.tightSide[t]) * fourth(cheapness(tableau.dual[t], room));
    }
    tableau.columns.pool.operations += 50 + 4L * (tableau.rows + tableau.columns.count);
    return FRACTION * fractions
        + INFEASIBILITY * Math.sqrt(breaches)
        + LOG_DETERMINANT * tableau.logDeterminant
        + CHEAP_COLUMN * columns
        + CHEAP_SLACK * slacks
        + LOG_FREE_MOVES * StrictMath.log(1 + free + slacks);
  }

  /** 1 for a move that costs nothing, and a half for one that takes a tenth of the room. */
  private static double cheapness(double cost, double room) {
    double widened = room + SafeBound.TOLERANCE;
    return fourth(widened / (widened + 2 * Math.abs(cost)));
  }

  private static double fourth(double x) {
    return (x * x) * (x * x);
  }
}
