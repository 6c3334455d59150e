package org.discern.dense.tree;

import org.discern.dense.simplex.BasicVariables;
import org.discern.dense.simplex.SafeBound;
import org.discern.dense.simplex.StructuralVariables;
import org.discern.dense.simplex.Tableau;
import org.discern.dense.simplex.TightRows;

/**
 * Judges how likely a solved node is to hold an integer point within its gap, the cutoff less its
 * bound.
 *
 * <p>The bound says little about that. A node does well if its point is nearly whole, if it has
 * many cheap moves to make it so, and if its basis has a small determinant, which is the number of
 * residues that those moves can miss by. The weights are a logistic fit, among the nodes of one
 * level, of which ones led to a point.
 */
final class NodeScore {
  private static final double FRACTION = 0.33;
  private static final double INFEASIBILITY = 15.5;
  private static final double LOG_DETERMINANT = 0.2;
  private static final double CHEAP_COLUMN = -0.19;
  private static final double CHEAP_SLACK = -0.31;
  private static final double LOG_FREE_MOVES = 1.6;

  private NodeScore() {}

  /** Minus the logarithm of the odds, up to a constant. */
  static double of(Tableau tableau, double gap) {
    BasicVariables basic = tableau.basic();
    TightRows tight = tableau.tight();
    StructuralVariables structural = tableau.structural();
    double fractions = 0;
    double violations = 0;
    for (int i = 0; i < basic.count(); i++) {
      double value = basic.value(i);
      double violation = Math.max(basic.lower(i) - value, value - basic.upper(i));
      if (violation > 0) {
        violations += violation * violation / basic.weight(i);
      } else if (basic.isColumn(i)) {
        fractions += Math.abs(value - Math.rint(value));
      }
    }
    double columns = 0;
    double free = 0;
    for (int j = 0; j < tableau.columns().count(); j++) {
      double cheap = Math.abs(structural.side(j)) * cheapness(structural.reducedCost(j), gap);
      columns += cheap;
      free += fourth(cheap);
    }
    double slacks = 0;
    for (int t = 0; t < tight.count(); t++) {
      slacks += Math.abs(tight.side(t)) * fourth(cheapness(tight.dual(t), gap));
    }
    tableau.work().add(50 + 4L * (basic.count() + tableau.columns().count()));
    return FRACTION * fractions
        + INFEASIBILITY * Math.sqrt(violations)
        + LOG_DETERMINANT * tableau.logDeterminant()
        + CHEAP_COLUMN * columns
        + CHEAP_SLACK * slacks
        + LOG_FREE_MOVES * StrictMath.log(1 + free + slacks);
  }

  /** 1 for a move that costs nothing, and a half for one that takes a tenth of the gap. */
  private static double cheapness(double cost, double gap) {
    double widened = gap + SafeBound.TOLERANCE;
    return fourth(widened / (widened + 2 * Math.abs(cost)));
  }

  private static double fourth(double x) {
    return (x * x) * (x * x);
  }
}
