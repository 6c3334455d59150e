package org.discern.dense;

import java.util.Arrays;

/**
 * Chooses the variable to branch on, by pseudo-costs. A slack is an integer like any column, and
 * branching on one often moves the bound more.
 *
 * <p>Gains are learnt for each unit of distance in the steepest-edge norm. That makes variables
 * comparable, so one that was never branched on can borrow the average, and no trial solves are
 * needed.
 */
final class Branching {
  private static final double FRACTIONAL = 1e-6;

  /** How many observations the average of all variables counts for. */
  private static final double PRIOR = 1;

  /** The chosen basic variable. */
  int position;

  private final int columns;

  // By key: twice the variable, plus 1 for up.
  private double[] gains = new double[0];
  private int[] observations = new int[0];

  // For all columns, and for all slacks.
  private final double[] allGains = {1e-3, 1e-3};
  private final double[] allObservations = {1, 1};

  Branching(int columns) {
    this.columns = columns;
  }

  /** Chooses for a solved tableau, and says whether any column is fractional. */
  boolean choose(Tableau tableau) {
    int keys = 2 * (columns + tableau.columns.pool.size());
    if (gains.length < keys) {
      gains = Arrays.copyOf(gains, keys);
      observations = Arrays.copyOf(observations, keys);
    }
    boolean fractional = false;
    double best = -1;

    for (int i = 0; i < tableau.rows; i++) {
      if (Math.abs(tableau.value[i] - Math.rint(tableau.value[i])) > FRACTIONAL) {
        double down = expectedGain(tableau, i, false);
        double up = expectedGain(tableau, i, true);
        fractional |= tableau.basic[i] >= 0;
        double score = (down + 1e-9) * (up + 1e-9);
        if (score > best) {
          best = score;
          position = i;
        }
      }
    }
    return fractional;
  }

  /** Restricts a basic variable to one side of its fractional value. */
  static void branch(Tableau tableau, int i, boolean up) {
    double value = tableau.value[i];
    tableau.restrict(
        i, up ? Math.ceil(value) : tableau.floor[i], up ? tableau.ceiling[i] : Math.floor(value));
  }

  int key(Tableau tableau, int i, boolean up) {
    int id = tableau.basic[i];
    return 2 * (id >= 0 ? tableau.columns.original[id] : columns + ~id) + (up ? 1 : 0);
  }

  static double distance(Tableau tableau, int i, boolean up) {
    double fraction = tableau.value[i] - Math.floor(tableau.value[i]);
    return (up ? 1 - fraction : fraction) / Math.sqrt(tableau.weight[i]);
  }

  void observe(int key, double distance, double gain) {
    if (distance > 1e-3) {
      gains[key] += gain / distance;
      observations[key]++;
      allGains[kind(key)] += gain / distance;
      allObservations[kind(key)]++;
    }
  }

  double expectedGain(Tableau tableau, int i, boolean up) {
    int key = key(tableau, i, up);
    double typical = allGains[kind(key)] / allObservations[kind(key)];
    return distance(tableau, i, up) * (gains[key] + PRIOR * typical) / (observations[key] + PRIOR);
  }

  private int kind(int key) {
    return key < 2 * columns ? 0 : 1;
  }
}
