package org.discern.dense;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the column to branch on. Slacks are integers too, but they range widely, and branching on
 * them made the trees larger. Trial solves cost more than they saved.
 *
 * <p>The gain of a branch is estimated as its <em>size</em>, which the tableau shows, times a
 * pseudo-cost that is learnt for the column. Sizes make columns comparable, so one that was never
 * branched on can borrow the average. A size grows with the distance to go, in the steepest-edge
 * norm, and with how far the shortest way there pushes other basic variables past their bounds.
 */
final class Branching {
  private static final double FRACTIONAL = 1e-6;

  /** How many observations the average of all columns counts for. */
  private static final double PRIOR = 1;

  /** So many columns are looked at closely. */
  private static final int SHORTLIST = 6;

  // The powers in a size are fitted to measured gains.
  private static final double MOVE_POWER = 1.33;
  private static final double WEIGHT_POWER = -0.39;
  private static final double BREACH_POWER = 0.27;
  private static final double LEAST_BREACH = 0.1;

  // A column that has done well, or has been tried often, also does well further down.
  private static final double COST_POWER = 1.4;
  private static final double TRIAL_POWER = 0.2;

  // The shortlist, best first.
  private final int[] positions = new int[SHORTLIST];
  private final double[] scores = new double[SHORTLIST];

  private double[] overlap = new double[0];
  private double[] rates = new double[0];

  // By key: twice the column, plus 1 for up.
  private final double[] gains;
  private final int[] observations;

  /** By column: a root of the factor for how often it was tried, as the shortlist needs it. */
  private final double[] familiarity;

  // Over all columns.
  private double allGains = 1e-3;
  private long allObservations = 1;

  Branching(int columns) {
    gains = new double[2 * columns];
    observations = new int[2 * columns];
    familiarity = new double[columns];
    Arrays.fill(familiarity, 1);
  }

  /** Starts from what another has learnt. */
  Branching(Branching other) {
    gains = other.gains.clone();
    observations = other.observations.clone();
    familiarity = other.familiarity.clone();
    allGains = other.allGains;
    allObservations = other.allObservations;
  }

  /** The best fork of a solved tableau, unless no column is fractional within its bounds. */
  @Nullable Fork choose(Tableau tableau) {
    int count = shortlist(tableau);
    Fork best = null;
    for (int at = 0; at < count; at++) {
      Fork fork = examine(tableau, positions[at]);
      if (best == null || fork.score() > best.score()) {
        best = fork;
      }
    }
    tableau.columns.pool.operations +=
        10L * tableau.rows
            + count * (200 + 4L * tableau.rows + tableau.tight * (8L + tableau.rows / 8));
    return best;
  }

  void observe(Branch branch, double gain) {
    if (branch.distance() > 1e-3) {
      int key = branch.key();
      gains[key] += gain / branch.size();
      observations[key]++;
      familiarity[key / 2] = StrictMath.pow(1 + observations[key & ~1], TRIAL_POWER / COST_POWER);
      allGains += gain / branch.size();
      allObservations++;
    }
  }

  private int shortlist(Tableau tableau) {
    int count = 0;
    for (int i = 0; i < tableau.rows; i++) {
      double value = tableau.value[i];
      double both = (value - Math.floor(value)) * (Math.ceil(value) - value);
      if (tableau.basic[i] >= 0
          && both > FRACTIONAL
          && value > tableau.floor[i]
          && value < tableau.ceiling[i]) {
        double score = merit(tableau, i) * both * both / tableau.weight[i];
        if (count < SHORTLIST || score > scores[count - 1]) {
          count = Math.min(count + 1, SHORTLIST);
          int at = count - 1;
          for (; at > 0 && scores[at - 1] < score; at--) {
            scores[at] = scores[at - 1];
            positions[at] = positions[at - 1];
          }
          scores[at] = score;
          positions[at] = i;
        }
      }
    }
    return count;
  }

  /** What has been learnt about a basic column. */
  private double merit(Tableau tableau, int i) {
    int column = tableau.columns.original[tableau.basic[i]];
    return cost(2 * column) * cost(2 * column + 1) * familiarity[column];
  }

  private Fork examine(Tableau tableau, int i) {
    if (overlap.length < tableau.rows) {
      overlap = new double[2 * tableau.rows];
      rates = new double[overlap.length];
    }
    for (int t = 0; t < tableau.tight; t++) {
      rates[t] = tableau.response[t][i];
    }
    Arrays.fill(overlap, 0, tableau.rows, 0);
    Vectors.addAll(overlap, 1, rates, tableau.response, tableau.tight, tableau.rows);
    overlap[i] = 0;
    Branch down = branch(tableau, i, false);
    Branch up = branch(tableau, i, true);
    return new Fork(
        down, up, StrictMath.pow(merit(tableau, i), COST_POWER) * down.size() * up.size());
  }

  private Branch branch(Tableau tableau, int i, boolean up) {
    double value = tableau.value[i];
    double move = (up ? Math.ceil(value) : Math.floor(value)) - value;
    double step = move / tableau.weight[i];
    double breaches = 0;
    for (int k = 0; k < tableau.rows; k++) {
      double moved = tableau.value[k] + step * overlap[k];
      double below = tableau.floor[k] - moved;
      double above = moved - tableau.ceiling[k];
      double twice = below + Math.abs(below) + above + Math.abs(above);
      breaches += twice * twice / tableau.weight[k];
    }
    double distance = Math.abs(move) / Math.sqrt(tableau.weight[i]);
    double size =
        StrictMath.pow(Math.abs(move), MOVE_POWER)
            * StrictMath.pow(tableau.weight[i], WEIGHT_POWER)
            * StrictMath.pow(LEAST_BREACH + breaches / (4 * distance * distance), BREACH_POWER);
    int key = 2 * tableau.columns.original[tableau.basic[i]] + (up ? 1 : 0);
    return new Branch(i, up, key, distance, size, size * cost(key));
  }

  private double cost(int key) {
    double typical = allGains / (double) allObservations;
    return (gains[key] + PRIOR * typical + 1e-12) / (observations[key] + PRIOR);
  }
}
