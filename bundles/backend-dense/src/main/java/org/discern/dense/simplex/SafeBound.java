package org.discern.dense.simplex;

import org.discern.dense.matrix.ActiveColumns;
import org.discern.dense.matrix.DenseRow;
import org.discern.dense.matrix.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian bound of some duals, from the rows themselves and the true costs. It holds for any
 * duals, however far the tableau has drifted, up to the rounding of one short sum.
 */
public final class SafeBound {
  /** Far more than that rounding, and far less than the unit in which costs differ. */
  public static final double TOLERANCE = 1e-6;

  /** In a proof each dual is a whole number of these parts of 1. */
  public static final double PARTS = 0x1p20;

  private final double[] reducedCost;
  private double[] duals = {};
  private boolean rounds;
  private @Nullable DenseRow furtherRow;
  private double furtherDual;
  private double bound;

  SafeBound(int columns) {
    reducedCost = new double[columns];
  }

  /** From now on the duals are rounded to {@link #PARTS}, so that no sum has a rounding error. */
  public void roundDuals() {
    rounds = true;
  }

  private double rounded(double dual) {
    return rounds ? Math.rint(dual * PARTS) / PARTS : dual;
  }

  /** The bound of the tableau's duals. */
  public double of(Tableau tableau) {
    return of(tableau, 0, 0);
  }

  /** The same with a multiplier on the row of basic variable i, if that is a slack. */
  double of(Tableau tableau, int i, double multiplier) {
    StructuralVariables structural = tableau.structural();
    BasicVariables basic = tableau.basic();
    TightRows tight = tableau.tight();
    ActiveColumns columns = tableau.columns();
    if (duals.length < tight.count()) {
      duals = new double[2 * tight.count()];
    }
    for (int t = 0; t < tight.count(); t++) {
      duals[t] = rounded(tight.dual(t));
    }
    columns.copyCosts(reducedCost);
    tight.addRows(reducedCost, -1, duals, columns.count());
    double sum = columns.fixedCost();
    for (int t = 0; t < tight.count(); t++) {
      double dual = duals[t];
      sum += dual * (tight.row(t).demand() + (dual > 0 ? tight.lower(t) : tight.upper(t)));
    }
    furtherDual = rounded(multiplier);
    furtherRow = furtherDual != 0 && basic.isSlack(i) ? basic.row(i) : null;
    if (furtherRow != null) {
      Vectors.add(reducedCost, -furtherDual, furtherRow.coefficients(), columns.count());
      sum +=
          furtherDual * (furtherRow.demand() + (furtherDual > 0 ? basic.lower(i) : basic.upper(i)));
    }
    double twice = 0;
    for (int j = 0; j < columns.count(); j++) {
      double cost = reducedCost[j];
      twice +=
          cost * (structural.lower(j) + structural.upper(j)) - Math.abs(cost) * structural.range(j);
    }
    tableau.work().add(tight.count() * (10L + columns.count() / 8) + 2L * columns.count());
    bound = sum + twice / 2;
    return bound;
  }

  /** A tight row's dual in the last bound. */
  public double dual(int t) {
    return duals[t];
  }

  /** The row beside the tight ones that the last bound has weighed, if any. */
  public @Nullable DenseRow furtherRow() {
    return furtherRow;
  }

  public double furtherDual() {
    return furtherDual;
  }

  /** A column's reduced cost in the last bound. */
  public double reducedCost(int column) {
    return reducedCost[column];
  }

  /** How far the last bound may rise before it is surely above the cutoff. */
  public double gap(double cutoff) {
    return cutoff + TOLERANCE - bound;
  }

  /**
   * Reduced-cost fixing: narrows each variable that cannot move far without lifting the last bound
   * above the cutoff.
   *
   * @return the number of columns that are left free and not basic
   */
  public int narrow(Tableau tableau, double cutoff) {
    StructuralVariables structural = tableau.structural();
    TightRows tight = tableau.tight();
    double gap = gap(cutoff);
    int free = 0;
    for (int j = 0; j < tableau.columns().count(); j++) {
      double rate = reducedCost[j] * structural.side(j);
      if (rate * structural.range(j) > gap) {
        boolean atUpper = structural.side(j) < 0;
        double limit = structural.value(j) + structural.side(j) * Math.floor(gap / rate);
        structural.setBounds(
            j, atUpper ? limit : structural.lower(j), atUpper ? structural.upper(j) : limit);
        structural.moveToBound(j, atUpper);
      }
      free += structural.side(j) != 0 ? 1 : 0;
    }
    for (int t = 0; t < tight.count(); t++) {
      double rate = duals[t] * tight.side(t);
      if (rate > gap) {
        tight.fix(t);
      }
    }
    tableau.work().add(2L * tableau.columns().count());
    return free;
  }
}
