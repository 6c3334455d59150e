package org.discern.dense.simplex;

import java.util.Arrays;
import java.util.BitSet;
import org.discern.dense.matrix.ActiveColumns;
import org.discern.dense.matrix.Vectors;

/**
 * Rebuilds a tableau from the rows themselves, to drop its rounding errors or to start from a given
 * basis.
 */
final class Refactorization {
  private Refactorization() {}

  /** Computes the tableau's own basis afresh. */
  static void refresh(Tableau tableau, Pivot pivot) {
    BasicVariables basic = tableau.basic();
    TightRows tight = tableau.tight();
    int[] basicColumns = basic.columns();
    BitSet tightRows = new BitSet();
    BitSet atUpper = new BitSet();
    int t = 0;
    for (int i = 0; i < basic.count(); i++) {
      if (basic.isColumn(i)) {
        tableau.structural().moveToBound(basic.column(i), false);
        basic.setSlack(i, tight.row(t));
        basic.setBounds(i, tight.lower(t), tight.upper(t));
        tightRows.set(i);
        atUpper.set(i, tight.side(t) < 0);
        t++;
      }
    }
    tight.clear();
    Arrays.fill(basic.weights(), 1);
    install(tableau, pivot, basicColumns, tightRows, atUpper);
  }

  /**
   * Pivots columns into a tableau whose slacks are all basic, each against the best of the rows at
   * the given positions. A column that depends on the others stays out.
   */
  static void install(
      Tableau tableau, Pivot pivot, int[] basicColumns, BitSet tightRows, BitSet atUpper) {
    BasicVariables basic = tableau.basic();
    for (int column : basicColumns) {
      pivot.computeColumn(tableau, column);
      int leaving = -1;
      double largest = 1e-7;
      for (int i = 0; i < basic.count(); i++) {
        if (basic.isSlack(i) && tightRows.get(i) && Math.abs(pivot.columnEntry(i)) > largest) {
          largest = Math.abs(pivot.columnEntry(i));
          leaving = i;
        }
      }
      if (leaving >= 0) {
        pivot.exchange(tableau, column, leaving, atUpper.get(leaving), 0);
      }
    }
    computeDuals(tableau);
    computeValues(tableau);
    tableau.noteRefactorization(tableau.columns().perturbedCostOf(tableau.point()));
    tableau
        .work()
        .add((long) basic.count() * (tableau.columns().count() + tableau.tight().count()));
  }

  /**
   * Every variable has two finite bounds, so a reduced cost of the wrong sign is mended by a flip.
   */
  private static void computeDuals(Tableau tableau) {
    ActiveColumns columns = tableau.columns();
    StructuralVariables structural = tableau.structural();
    BasicVariables basic = tableau.basic();
    TightRows tight = tableau.tight();
    double[] basicCost = new double[basic.count()];
    Arrays.setAll(basicCost, i -> basic.isSlack(i) ? 0 : columns.perturbedCost(basic.column(i)));
    double[] duals = tight.duals();
    for (int t = 0; t < tight.count(); t++) {
      duals[t] = tight.rate(t, basicCost);
      if (duals[t] * tight.side(t) < -1e-9) {
        tight.flip(t);
      }
    }
    double[] reducedCosts = structural.reducedCosts();
    for (int j = 0; j < columns.count(); j++) {
      reducedCosts[j] = columns.perturbedCost(j);
    }
    tight.addRows(reducedCosts, -1, duals, columns.count());
    for (int j = 0; j < columns.count(); j++) {
      if (reducedCosts[j] * structural.side(j) < -1e-9) {
        structural.flip(j);
      }
    }
  }

  private static void computeValues(Tableau tableau) {
    BasicVariables basic = tableau.basic();
    TightRows tight = tableau.tight();
    double[] values = basic.values();
    Arrays.fill(values, 0);
    double[] nonbasic = tableau.point();
    for (int i = 0; i < basic.count(); i++) {
      if (basic.isSlack(i)) {
        values[i] = basic.row(i).activity(nonbasic) - basic.row(i).demand();
      }
    }
    for (int t = 0; t < tight.count(); t++) {
      double deficit = tight.row(t).demand() + tight.slack(t) - tight.row(t).activity(nonbasic);
      Vectors.add(values, deficit, tight.inverseColumn(t), basic.count());
    }
  }
}
