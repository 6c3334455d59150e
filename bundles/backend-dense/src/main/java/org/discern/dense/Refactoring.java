package org.discern.dense;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Rebuilds a tableau from the rows themselves, to shed its drift or to start from a given basis.
 */
final class Refactoring {
  private Refactoring() {}

  /** Computes the tableau's own basis afresh. */
  static void refresh(Tableau tableau, Pivot pivot) {
    int[] basicColumns =
        Arrays.stream(tableau.basic, 0, tableau.rows).filter(id -> id >= 0).toArray();
    BitSet tightRows = new BitSet();
    BitSet atCeiling = new BitSet();
    int t = 0;
    for (int i = 0; i < tableau.rows; i++) {
      if (tableau.basic[i] >= 0) {
        tableau.rest(tableau.basic[i], false);
        tableau.basic[i] = Tableau.SLACK;
        tableau.row[i] = tableau.tightRow[t];
        tableau.floor[i] = tableau.tightFloor[t];
        tableau.ceiling[i] = tableau.tightCeiling[t];
        tightRows.set(i);
        atCeiling.set(i, tableau.tightSide[t] < 0);
        t++;
      }
    }
    tableau.tight = 0;
    Arrays.fill(tableau.weight, 1);
    install(tableau, pivot, basicColumns, tightRows, atCeiling);
  }

  /**
   * Pivots columns into a tableau whose slacks are all basic, each against the best of the rows at
   * the given positions. A column that depends on the others stays out.
   */
  static void install(
      Tableau tableau, Pivot pivot, int[] basicColumns, BitSet tightRows, BitSet atCeiling) {
    for (int column : basicColumns) {
      pivot.aim(tableau, column);
      int leaving = -1;
      double largest = 1e-7;
      for (int i = 0; i < tableau.rows; i++) {
        if (tableau.basic[i] < 0 && tightRows.get(i) && Math.abs(pivot.entering[i]) > largest) {
          largest = Math.abs(pivot.entering[i]);
          leaving = i;
        }
      }
      if (leaving >= 0) {
        pivot.exchange(tableau, column, leaving, atCeiling.get(leaving), 0);
      }
    }
    computeDuals(tableau);
    computeValues(tableau);
    tableau.age = 0;
    pivot.operations += (long) tableau.rows * (tableau.columns.count + tableau.tight);
  }

  /**
   * Every variable has two finite bounds, so a reduced cost of the wrong sign is mended by a flip.
   */
  private static void computeDuals(Tableau tableau) {
    Columns columns = tableau.columns;
    double[] basicCost = new double[tableau.rows];
    Arrays.setAll(
        basicCost,
        i ->
            tableau.basic[i] < 0
                ? 0
                : columns.cost[tableau.basic[i]] + columns.nudge[tableau.basic[i]]);
    for (int t = 0; t < tableau.tight; t++) {
      tableau.dual[t] = Vectors.dot(basicCost, tableau.response[t], tableau.rows);
      if (tableau.dual[t] * tableau.tightSide[t] < -1e-9) {
        tableau.tightSide[t] *= -1;
      }
    }
    for (int j = 0; j < columns.count; j++) {
      tableau.reducedCost[j] = columns.cost[j] + columns.nudge[j];
    }
    Vectors.addAll(
        tableau.reducedCost, -1, tableau.dual, tableau.coefficients, tableau.tight, columns.count);
    for (int j = 0; j < columns.count; j++) {
      if (tableau.reducedCost[j] * tableau.side[j] < -1e-9) {
        tableau.rest(j, tableau.side[j] > 0);
      }
    }
  }

  private static void computeValues(Tableau tableau) {
    Columns columns = tableau.columns;
    Arrays.fill(tableau.value, 0);
    double[] resting = tableau.point();
    for (int i = 0; i < tableau.rows; i++) {
      if (tableau.basic[i] < 0) {
        DenseRow row = tableau.row[i];
        tableau.value[i] = Vectors.dot(row.coefficients, resting, columns.count) - row.demand;
      }
    }
    for (int t = 0; t < tableau.tight; t++) {
      DenseRow row = tableau.tightRow[t];
      double lacking =
          row.demand + tableau.slack(t) - Vectors.dot(row.coefficients, resting, columns.count);
      Vectors.add(tableau.value, lacking, tableau.response[t], tableau.rows);
    }
    double[] point = tableau.point();
    tableau.objective =
        columns.fixedCost
            + Vectors.dot(columns.cost, point, columns.count)
            + Vectors.dot(columns.nudge, point, columns.count);
  }
}
