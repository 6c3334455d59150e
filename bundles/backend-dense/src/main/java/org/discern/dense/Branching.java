package org.discern.dense;

import java.util.Arrays;

/**
 * Chooses the variable to branch on, by pseudo-costs that short trial solves seed. A slack is an
 * integer like any column, and branching on one often moves the bound more.
 */
final class Branching {
  private static final double FRACTIONAL = 1e-6;
  private static final int RELIABLE = Integer.getInteger("rel", 1);
  private static final int MOST_TRIALS = Integer.getInteger("trials", 6);
  private static final int TRIAL_PIVOTS = Integer.getInteger("tp", 8);
  private static final int MODE = Integer.getInteger("mode", 0);
  private static final double POW = Double.parseDouble(System.getProperty("pow", "0.5"));
  private static final int UP = Integer.getInteger("up", 0);

  /** The chosen basic variable, and the side to try first. */
  int position;

  boolean upFirst;

  /** Whether a trial cut off the other side, so that only the first is left. */
  boolean oneSided;

  private final DualSimplex simplex;
  private final Tableau trial;
  private final int columns;

  // By twice the variable, plus 1 for up: the gains for each unit of expected gain, and their
  // number.
  private double[] gains = new double[0];
  private int[] observations = new int[0];
  private final double[] allGains = {1e-3, 1e-3};
  private final double[] allObservations = {1, 1};
  private double[] scores = new double[0];

  Branching(DualSimplex simplex, Columns root) {
    this.simplex = simplex;
    trial = new Tableau(root);
    columns = root.count;
  }

  /** Chooses for a solved tableau, and says whether any variable is fractional. */
  boolean choose(Tableau tableau, double cutoff) {
    reserve(tableau);
    boolean fractional = false;
    for (int i = 0; i < tableau.rows; i++) {
      boolean open = Math.abs(tableau.value[i] - Math.rint(tableau.value[i])) > FRACTIONAL;
      scores[i] = open ? score(estimate(tableau, i, false), estimate(tableau, i, true)) : -1;
      fractional |= open && tableau.basic[i] >= 0;
    }
    simplex.charge(25L * tableau.rows);
    if (!fractional) {
      return false;
    }
    oneSided = false;
    double best = -1;
    for (int tried = 0; tried < MOST_TRIALS; tried++) {
      int i = takeBest(tableau.rows);
      if (i < 0) {
        break;
      }
      int key = key(tableau, i, false);
      boolean known = Math.min(observations[key], observations[key + 1]) >= RELIABLE;
      double down = known ? estimate(tableau, i, false) : measure(tableau, i, false, cutoff);
      double up =
          known || Double.isInfinite(down)
              ? estimate(tableau, i, true)
              : measure(tableau, i, true, cutoff);
      if (score(down, up) > best) {
        best = score(down, up);
        position = i;
        upFirst =
            UP == 1 && !Double.isInfinite(best)
                ? tableau.value[i] - Math.floor(tableau.value[i]) > 0.5
                : up < down;
      }
      oneSided = Double.isInfinite(best);
      if (known || oneSided) {
        break;
      }
    }
    return true;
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

  /** How far a branch moves the basic solution. */
  static double distance(Tableau tableau, int i, boolean up) {
    double fraction = tableau.value[i] - Math.floor(tableau.value[i]);
    double d = up ? 1 - fraction : fraction;
    return MODE == 0 ? d : MODE == 3 ? d * d / tableau.weight[i] : d / Math.sqrt(tableau.weight[i]);
  }

  void observe(int key, double distance, double gain) {
    if (distance > 1e-3) {
      gains[key] += gain / distance;
      observations[key]++;
      int kind = key < 2 * columns ? 0 : 1;
      allGains[kind] += gain / distance;
      allObservations[kind]++;
    }
  }

  private double estimate(Tableau tableau, int i, boolean up) {
    int key = key(tableau, i, up);
    int kind = key < 2 * columns ? 0 : 1;
    double typical = allGains[kind] / allObservations[kind];
    return distance(tableau, i, up)
        * (MODE == 2 ? typical : (gains[key] + POW * typical) / (observations[key] + POW));
  }

  private double measure(Tableau tableau, int i, boolean up, double cutoff) {
    trial.copyFrom(tableau);
    simplex.charge(tableau.size() / 4);
    branch(trial, i, up);
    boolean cutOff = simplex.solve(trial, cutoff, TRIAL_PIVOTS) == DualSimplex.Ending.CUT_OFF;
    double gain = Math.max(0, (cutOff ? cutoff : trial.objective) - tableau.objective);
    observe(key(tableau, i, up), distance(tableau, i, up), gain);
    return cutOff ? Double.POSITIVE_INFINITY : gain;
  }

  private static double score(double down, double up) {
    return (down + 1e-9) * (up + 1e-9);
  }

  private int takeBest(int count) {
    int best = 0;
    for (int i = 1; i < count; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    if (scores[best] < 0) {
      return -1;
    }
    scores[best] = -1;
    return best;
  }

  private void reserve(Tableau tableau) {
    int keys = 2 * (columns + tableau.columns.pool.size());
    if (gains.length < keys) {
      gains = Arrays.copyOf(gains, keys);
      observations = Arrays.copyOf(observations, keys);
    }
    if (scores.length < tableau.rows) {
      scores = new double[2 * tableau.rows];
    }
  }
}
