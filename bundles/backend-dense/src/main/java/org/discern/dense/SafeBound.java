package org.discern.dense;

/**
 * The Lagrangian bound of some duals, from the rows themselves and the true costs. It holds for any
 * duals, however far the tableau has drifted, up to the rounding of one short sum.
 */
final class SafeBound {
  /** Far more than that rounding, and far less than the unit in which costs differ. */
  static final double TOLERANCE = 1e-6;

  private final double[] reducedCost;
  private double bound;
  long operations;

  SafeBound(int columns) {
    reducedCost = new double[columns];
  }

  /**
   * The bound of the tableau's duals, and of a multiplier on the row of one basic slack, if any.
   */
  double of(Tableau tableau, int basic, double multiplier) {
    Columns columns = tableau.columns;
    System.arraycopy(columns.cost, 0, reducedCost, 0, columns.count);
    Vectors.addAll(
        reducedCost, -1, tableau.dual, tableau.coefficients, tableau.tight, columns.count);
    double sum = columns.fixedCost;
    for (int t = 0; t < tableau.tight; t++) {
      double dual = tableau.dual[t];
      sum +=
          dual
              * (tableau.tightRow[t].demand
                  + (dual > 0 ? tableau.tightFloor[t] : tableau.tightCeiling[t]));
    }
    if (multiplier != 0 && tableau.basic[basic] < 0) {
      DenseRow row = tableau.row[basic];
      Vectors.add(reducedCost, -multiplier, row.coefficients, columns.count);
      sum +=
          multiplier
              * (row.demand + (multiplier > 0 ? tableau.floor[basic] : tableau.ceiling[basic]));
    }
    double twice = 0;
    for (int j = 0; j < columns.count; j++) {
      double cost = reducedCost[j];
      twice +=
          cost * (tableau.lower[j] + tableau.upper[j])
              - Math.abs(cost) * (tableau.upper[j] - tableau.lower[j]);
    }
    operations += tableau.tight * (10L + columns.count / 8) + 2L * columns.count;
    bound = sum + twice / 2;
    return bound;
  }

  /** A column's reduced cost in the last bound. */
  double reducedCost(int column) {
    return reducedCost[column];
  }

  /** How far the last bound may rise before it is surely above the cutoff. */
  double room(double cutoff) {
    return cutoff + TOLERANCE - bound;
  }

  /**
   * Narrows each variable that cannot move far without lifting the last bound above the cutoff.
   *
   * @return the number of columns that are left free and not basic
   */
  int narrow(Tableau tableau, double cutoff) {
    double room = room(cutoff);
    int free = 0;
    for (int j = 0; j < tableau.columns.count; j++) {
      double rate = reducedCost[j] * tableau.side[j];
      if (rate * (tableau.upper[j] - tableau.lower[j]) > room) {
        boolean atUpper = tableau.side[j] < 0;
        (atUpper ? tableau.lower : tableau.upper)[j] =
            tableau.values[j] + tableau.side[j] * Math.floor(room / rate);
        tableau.rest(j, atUpper);
      }
      free += tableau.side[j] != 0 ? 1 : 0;
    }
    for (int t = 0; t < tableau.tight; t++) {
      double rate = tableau.dual[t] * tableau.tightSide[t];
      if (rate > room) {
        double slack = tableau.slack(t);
        tableau.tightFloor[t] = slack;
        tableau.tightCeiling[t] = slack;
        tableau.tightSide[t] = 0;
      }
    }
    operations += 2L * tableau.columns.count;
    return free;
  }
}
