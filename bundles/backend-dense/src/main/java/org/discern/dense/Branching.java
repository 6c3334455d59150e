package org.discern.dense;

/**
 * Chooses the column to branch on, by pseudo-costs. Slacks are integers too, but they range widely,
 * and branching on them made the trees larger.
 *
 * <p>Gains are learnt for each unit of distance in the steepest-edge norm. That makes columns
 * comparable, so one that was never branched on can borrow the average, and no trial solves are
 * needed.
 */
final class Branching {

  private static final double FRACTIONAL = 1e-6;

  /** How many observations the average of all columns counts for. */
  private static final double PRIOR = 1;

  /** The chosen basic variable. */
  int position;

  // By key: twice the column, plus 1 for up.
  private final double[] gains;
  private final int[] observations;

  // Over all columns.
  private double allGains = 1e-3;
  private long allObservations = 1;

  Branching(int columns) {
    gains = new double[2 * columns];
    observations = new int[2 * columns];
  }

  /** Chooses for a solved tableau, and says whether any column is fractional. */
  boolean choose(Tableau tableau) {

    double best = -1;

    for (int i = 0; i < tableau.rows; i++) {

      if (tableau.basic[i] >= 0
          && Math.abs(tableau.value[i] - Math.rint(tableau.value[i])) > FRACTIONAL) {
        double down = expectedGain(tableau, i, false);
        double up = expectedGain(tableau, i, true);

        double score = (down + 1e-9) * (up + 1e-9);
        if (score > best) {
          best = score;
          position = i;
        }
      }
    }
    return best >= 0;
  }

  /** Restricts a basic column to one side of its fractional value. */
  static void branch(Tableau tableau, int i, boolean up) {
    double value = tableau.value[i];
    tableau.restrict(
        i, up ? Math.ceil(value) : tableau.floor[i], up ? tableau.ceiling[i] : Math.floor(value));
  }

  static int key(Tableau tableau, int i, boolean up) {
    return 2 * tableau.columns.original[tableau.basic[i]] + (up ? 1 : 0);
  }

  static double distance(Tableau tableau, int i, boolean up) {
    double fraction = tableau.value[i] - Math.floor(tableau.value[i]);
    return (up ? 1 - fraction : fraction) / Math.sqrt(tableau.weight[i]);
  }

  void observe(int key, double distance, double gain) {
    if (distance > 1e-3) {
      gains[key] += gain / distance;
      observations[key]++;
      allGains += gain / distance;
      allObservations++;
    }
  }

  double expectedGain(Tableau tableau, int i, boolean up) {
    int key = key(tableau, i, up);
    double typical = allGains / (double) allObservations;
    return distance(tableau, i, up) * (gains[key] + PRIOR * typical) / (observations[key] + PRIOR);
  }
}
