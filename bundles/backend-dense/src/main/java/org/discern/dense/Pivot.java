package org.discern.dense;

import java.util.Arrays;

/**
 * The linear algebra of one basis change. A variable that is not basic is named by its column j, or
 * by ~t for the slack of tight row t.
 */
final class Pivot {
  /** The rate at which the leaving variable moves with each column, and with each tight slack. */
  final double[] columnRate;

  double[] slackRate = new double[0];

  /** The rate at which each basic variable moves with the entering one. */
  double[] entering = new double[0];

  /** How far each tight row's left-hand side is pushed by the moves that are being gathered. */
  private double[] push = new double[0];

  long operations;

  Pivot(int columns) {
    columnRate = new double[columns];
  }

  /** Computes the tableau row of a basic variable. Costs tight × columns. */
  void price(Tableau tableau, int leaving) {
    reserve(tableau);
    int count = tableau.columns.count;
    for (int t = 0; t < tableau.tight; t++) {
      double rate = tableau.response[t][leaving];
      slackRate[t] = Math.abs(rate) < 1e-12 ? 0 : rate;
    }
    if (tableau.basic[leaving] < 0) {
      System.arraycopy(tableau.row[leaving].coefficients, 0, columnRate, 0, count);
    } else {
      Arrays.fill(columnRate, 0, count, 0);
    }
    operations +=
        Vectors.addAll(columnRate, -1, slackRate, tableau.coefficients, tableau.tight, count)
            * (8L + count / 8);
  }

  double rate(int variable) {
    return variable >= 0 ? columnRate[variable] : slackRate[~variable];
  }

  /** Sends variables to their other bounds, and moves the basic ones along. */
  void flip(Tableau tableau, int[] variables, int count) {
    if (count == 0) {
      return;
    }
    Arrays.fill(push, 0, tableau.tight, 0);
    for (int i = 0; i < count; i++) {
      int variable = variables[i];
      if (variable >= 0) {
        double before = tableau.values[variable];
        tableau.rest(variable, tableau.side[variable] > 0);
        gather(tableau, variable, tableau.values[variable] - before, tableau.value);
      } else {
        double before = tableau.slack(~variable);
        tableau.tightSide[~variable] *= -1;
        push[~variable] += tableau.slack(~variable) - before;
      }
    }
    respond(tableau, tableau.value);
  }

  /** Computes the tableau column of a variable. Costs tight × rows. */
  void aim(Tableau tableau, int variable) {
    reserve(tableau);
    if (variable < 0) {
      System.arraycopy(tableau.response[~variable], 0, entering, 0, tableau.rows);
      return;
    }
    Arrays.fill(entering, 0, tableau.rows, 0);
    Arrays.fill(push, 0, tableau.tight, 0);
    gather(tableau, variable, 1, entering);
    respond(tableau, entering);
  }

  /**
   * Swaps the variable that was aimed at with a basic one, which comes to rest at a bound. Costs
   * tight × rows. The reduced costs must already be those of the new basis.
   */
  void exchange(Tableau tableau, int variable, int leaving, boolean atCeiling, double leavingCost) {
    double element = entering[leaving];
    double step =
        ((atCeiling ? tableau.ceiling : tableau.floor)[leaving] - tableau.value[leaving]) / element;
    Vectors.add(tableau.value, step, entering, tableau.rows);
    int left = tableau.basic[leaving];
    DenseRow leftRow = tableau.row[leaving];
    double leftFloor = tableau.floor[leaving];
    double leftCeiling = tableau.ceiling[leaving];
    enter(tableau, variable, leaving, step);
    if (left >= 0) {
      tableau.rest(left, atCeiling);
      tableau.reducedCost[left] = leavingCost;
    } else {
      tableau.reserveTight(tableau.tight + 1);
      int t = tableau.tight++;
      tableau.tightRow[t] = leftRow;
      tableau.tightFloor[t] = leftFloor;
      tableau.tightCeiling[t] = leftCeiling;
      tableau.tightSide[t] = leftFloor == leftCeiling ? 0 : atCeiling ? -1 : 1;
      tableau.dual[t] = leavingCost;
      tableau.coefficients[t] = leftRow.coefficients;
      // While it was basic the slack moved with itself; the update below makes that its response.
      Arrays.fill(tableau.response[t], 0, tableau.rows, 0);
      tableau.response[t][leaving] = -1;
    }
    for (int i = 0; i < tableau.rows; i++) {
      tableau.weight[i] = tableau.basic[i] < 0 ? 1 : 0;
    }
    entering[leaving] = element + 1;
    for (int t = 0; t < tableau.tight; t++) {
      double[] rates = tableau.response[t];
      Vectors.addAndSquare(
          rates, -rates[leaving] / element, entering, tableau.weight, tableau.rows);
    }
    tableau.age++;
    operations += tableau.tight * (15L + tableau.rows / 4) + 3L * tableau.rows;
  }

  private static void enter(Tableau tableau, int variable, int i, double step) {
    if (variable >= 0) {
      tableau.basic[i] = variable;
      tableau.value[i] = tableau.values[variable] + step;
      tableau.floor[i] = tableau.lower[variable];
      tableau.ceiling[i] = tableau.upper[variable];
      tableau.side[variable] = 0;
      tableau.reducedCost[variable] = 0;
      return;
    }
    int t = ~variable;
    tableau.basic[i] = Tableau.SLACK;
    tableau.row[i] = tableau.tightRow[t];
    tableau.value[i] = tableau.slack(t) + step;
    tableau.floor[i] = tableau.tightFloor[t];
    tableau.ceiling[i] = tableau.tightCeiling[t];
    int last = --tableau.tight;
    double[] spare = tableau.response[t];
    tableau.tightRow[t] = tableau.tightRow[last];
    tableau.tightFloor[t] = tableau.tightFloor[last];
    tableau.tightCeiling[t] = tableau.tightCeiling[last];
    tableau.tightSide[t] = tableau.tightSide[last];
    tableau.dual[t] = tableau.dual[last];
    tableau.coefficients[t] = tableau.coefficients[last];
    tableau.response[t] = tableau.response[last];
    tableau.response[last] = spare;
  }

  /** Notes a column's move: basic slacks feel it directly, and tight rows must make up for it. */
  private void gather(Tableau tableau, int column, double move, double[] basics) {
    for (int t = 0; t < tableau.tight; t++) {
      push[t] -= move * tableau.coefficients[t][column];
    }
    for (int i = 0; i < tableau.rows; i++) {
      if (tableau.basic[i] < 0) {
        basics[i] += move * tableau.row[i].coefficients[column];
      }
    }
    operations += 3L * tableau.rows;
  }

  private void respond(Tableau tableau, double[] basics) {
    operations +=
        Vectors.addAll(basics, 1, push, tableau.response, tableau.tight, tableau.rows)
            * (8L + tableau.rows / 8);
  }

  private void reserve(Tableau tableau) {
    if (entering.length < tableau.rows) {
      entering = new double[2 * tableau.rows];
      slackRate = new double[2 * tableau.rows];
      push = new double[2 * tableau.rows];
    }
  }
}
