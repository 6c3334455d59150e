package org.discern.dense.simplex;

import java.util.Arrays;
import org.discern.dense.matrix.DenseRow;
import org.discern.dense.matrix.Vectors;

/**
 * The linear algebra of one basis change. A variable that is not basic is named by its column j, or
 * by ~t for the slack of tight row t.
 */
final class Pivot {
  // The pivot row: the rate at which the leaving variable moves with each column and tight slack.
  private final double[] columnRates;
  private double[] slackRates = {};

  /** The pivot column: the rate at which each basic variable moves with the entering one. */
  private double[] basicRates = {};

  /** How far each tight row's left-hand side must make up for the moves that are being gathered. */
  private double[] shift = {};

  Pivot(int columns) {
    columnRates = new double[columns];
  }

  double[] columnRates() {
    return columnRates;
  }

  double[] slackRates() {
    return slackRates;
  }

  double rowEntry(int variable) {
    return variable >= 0 ? columnRates[variable] : slackRates[~variable];
  }

  double columnEntry(int i) {
    return basicRates[i];
  }

  /** Computes the tableau row of a basic variable. Costs tight × columns. */
  void computeRow(Tableau tableau, int leaving) {
    BasicVariables basic = tableau.basic();
    TightRows tight = tableau.tight();
    reserve(basic.count());
    int count = tableau.columns().count();
    for (int t = 0; t < tight.count(); t++) {
      double rate = tight.inverse(t, leaving);
      slackRates[t] = Math.abs(rate) < 1e-12 ? 0 : rate;
    }
    if (basic.isSlack(leaving)) {
      System.arraycopy(basic.row(leaving).coefficients(), 0, columnRates, 0, count);
    } else {
      Arrays.fill(columnRates, 0, count, 0);
    }
    tableau.work().add(tight.addRows(columnRates, -1, slackRates, count) * (8L + count / 8));
  }

  /** Computes the tableau column of a variable. Costs tight × rows. */
  void computeColumn(Tableau tableau, int variable) {
    int rows = tableau.basic().count();
    reserve(rows);
    if (variable < 0) {
      System.arraycopy(tableau.tight().inverseColumn(~variable), 0, basicRates, 0, rows);
      return;
    }
    Arrays.fill(basicRates, 0, rows, 0);
    Arrays.fill(shift, 0, tableau.tight().count(), 0);
    gather(tableau, variable, 1, basicRates);
    applyShift(tableau, basicRates);
  }

  /** Sends variables to their other bounds, and moves the basic ones along. */
  void flip(Tableau tableau, int[] variables, int count) {
    if (count == 0) {
      return;
    }
    StructuralVariables structural = tableau.structural();
    TightRows tight = tableau.tight();
    double[] basicValues = tableau.basic().values();
    Arrays.fill(shift, 0, tight.count(), 0);
    for (int at = 0; at < count; at++) {
      int variable = variables[at];
      if (variable >= 0) {
        double before = structural.value(variable);
        structural.flip(variable);
        gather(tableau, variable, structural.value(variable) - before, basicValues);
      } else {
        double before = tight.slack(~variable);
        tight.flip(~variable);
        shift[~variable] += tight.slack(~variable) - before;
      }
    }
    applyShift(tableau, basicValues);
  }

  /**
   * Swaps the variable whose column was computed with a basic one, which goes to a bound. Costs
   * tight × rows. The reduced costs must already be those of the new basis.
   */
  void exchange(Tableau tableau, int variable, int leaving, boolean atUpper, double leavingCost) {
    BasicVariables basic = tableau.basic();
    double lower = basic.lower(leaving);
    double upper = basic.upper(leaving);
    double step = ((atUpper ? upper : lower) - basic.value(leaving)) / basicRates[leaving];
    Vectors.add(basic.values(), step, basicRates, basic.count());
    if (basic.isColumn(leaving)) {
      int column = basic.column(leaving);
      enter(tableau, variable, leaving, step);
      tableau.structural().leaveBasis(column, atUpper, leavingCost);
    } else {
      DenseRow row = basic.row(leaving);
      enter(tableau, variable, leaving, step);
      double[] rates = tableau.tight().add(row, lower, upper, atUpper, leavingCost);
      // While it was basic the slack moved with itself; the update makes that its column.
      Arrays.fill(rates, 0, basic.count(), 0);
      rates[leaving] = -1;
    }
    updateInverse(tableau, leaving);
  }

  private static void enter(Tableau tableau, int variable, int i, double step) {
    BasicVariables basic = tableau.basic();
    if (variable >= 0) {
      StructuralVariables structural = tableau.structural();
      basic.setColumn(i, variable);
      basic.setBounds(i, structural.lower(variable), structural.upper(variable));
      basic.values()[i] = structural.value(variable) + step;
      structural.enterBasis(variable);
    } else {
      TightRows tight = tableau.tight();
      int t = ~variable;
      basic.setSlack(i, tight.row(t));
      basic.setBounds(i, tight.lower(t), tight.upper(t));
      basic.values()[i] = tight.slack(t) + step;
      tight.remove(t);
    }
  }

  /** One pass eliminates, and sums the steepest-edge weights afresh. */
  private void updateInverse(Tableau tableau, int leaving) {
    BasicVariables basic = tableau.basic();
    TightRows tight = tableau.tight();
    int rows = basic.count();
    double[] weights = basic.weights();
    for (int i = 0; i < rows; i++) {
      weights[i] = basic.isSlack(i) ? 1 : 0;
    }
    double element = basicRates[leaving];
    basicRates[leaving] = element + 1;
    for (int t = 0; t < tight.count(); t++) {
      double[] rates = tight.inverseColumn(t);
      Vectors.addAndSquare(rates, -rates[leaving] / element, basicRates, weights, rows);
    }
    tableau.work().add(tight.count() * (15L + rows / 4) + 3L * rows);
  }

  /** Notes a column's move: basic slacks feel it directly, and tight rows must make up for it. */
  private void gather(Tableau tableau, int column, double move, double[] basics) {
    BasicVariables basic = tableau.basic();
    TightRows tight = tableau.tight();
    for (int t = 0; t < tight.count(); t++) {
      shift[t] -= move * tight.coefficient(t, column);
    }
    for (int i = 0; i < basic.count(); i++) {
      if (basic.isSlack(i)) {
        basics[i] += move * basic.row(i).coefficients()[column];
      }
    }
    tableau.work().add(3L * basic.count());
  }

  private void applyShift(Tableau tableau, double[] basics) {
    int moved = tableau.tight().addInverseColumns(basics, shift);
    tableau.work().add(moved * (8L + tableau.basic().count() / 8));
  }

  private void reserve(int rows) {
    if (basicRates.length < rows) {
      basicRates = new double[2 * rows];
      slackRates = new double[2 * rows];
      shift = new double[2 * rows];
    }
  }
}
