package org.discern.dense.branching;

import java.util.Arrays;
import org.discern.dense.simplex.BasicVariables;
import org.discern.dense.simplex.Tableau;
import org.discern.dense.simplex.TightRows;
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
public final class PseudoCostBranching {
  private static final double FRACTIONAL = 1e-6;

  /** How many observations the average of all columns counts for. */
  private static final double PRIOR = 1;

  /** So many columns are looked at closely. */
  private static final int SHORTLIST = 6;

  // The powers in a size are fitted to measured gains.
  private static final double MOVE_POWER = 1.33;
  private static final double WEIGHT_POWER = -0.39;
  private static final double VIOLATION_POWER = 0.27;
  private static final double LEAST_VIOLATION = 0.1;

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
  private final double[] trialFactor;

  // Over all columns.
  private double allGains = 1e-3;
  private long allObservations = 1;

  public PseudoCostBranching(int columns) {
    gains = new double[2 * columns];
    observations = new int[2 * columns];
    trialFactor = new double[columns];
    Arrays.fill(trialFactor, 1);
  }

  /** Starts from what another has learnt. */
  public PseudoCostBranching(PseudoCostBranching other) {
    gains = other.gains.clone();
    observations = other.observations.clone();
    trialFactor = other.trialFactor.clone();
    allGains = other.allGains;
    allObservations = other.allObservations;
  }

  /** The best branches of a solved tableau, unless no column is fractional within its bounds. */
  public @Nullable BranchPair choose(Tableau tableau) {
    BasicVariables basic = tableau.basic();
    int count = shortlist(tableau);
    BranchPair best = null;
    for (int at = 0; at < count; at++) {
      BranchPair branches = examine(tableau, positions[at]);
      if (best == null || branches.score() > best.score()) {
        best = branches;
      }
    }
    tableau
        .work()
        .add(
            10L * basic.count()
                + count
                    * (200
                        + 4L * basic.count()
                        + tableau.tight().count() * (8L + basic.count() / 8)));
    return best;
  }

  public void observe(Branch branch, double gain) {
    if (branch.distance() > 1e-3) {
      int key = branch.key();
      gains[key] += gain / branch.size();
      observations[key]++;
      trialFactor[key / 2] = StrictMath.pow(1 + observations[key & ~1], TRIAL_POWER / COST_POWER);
      allGains += gain / branch.size();
      allObservations++;
    }
  }

  private int shortlist(Tableau tableau) {
    BasicVariables basic = tableau.basic();
    int count = 0;
    for (int i = 0; i < basic.count(); i++) {
      double value = basic.value(i);
      double both = (value - Math.floor(value)) * (Math.ceil(value) - value);
      if (basic.isColumn(i)
          && both > FRACTIONAL
          && value > basic.lower(i)
          && value < basic.upper(i)) {
        double score = learntScore(tableau, i) * both * both / basic.weight(i);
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
  private double learntScore(Tableau tableau, int i) {
    int column = tableau.columns().original(tableau.basic().column(i));
    return cost(2 * column) * cost(2 * column + 1) * trialFactor[column];
  }

  private BranchPair examine(Tableau tableau, int i) {
    BasicVariables basic = tableau.basic();
    TightRows tight = tableau.tight();
    if (overlap.length < basic.count()) {
      overlap = new double[2 * basic.count()];
      rates = new double[overlap.length];
    }
    for (int t = 0; t < tight.count(); t++) {
      rates[t] = tight.inverse(t, i);
    }
    Arrays.fill(overlap, 0, basic.count(), 0);
    tight.addInverseColumns(overlap, rates);
    overlap[i] = 0;
    Branch down = branch(tableau, i, false);
    Branch up = branch(tableau, i, true);
    return new BranchPair(
        down, up, StrictMath.pow(learntScore(tableau, i), COST_POWER) * down.size() * up.size());
  }

  private Branch branch(Tableau tableau, int i, boolean up) {
    BasicVariables basic = tableau.basic();
    double value = basic.value(i);
    double move = (up ? Math.ceil(value) : Math.floor(value)) - value;
    double step = move / basic.weight(i);
    double violations = 0;
    for (int k = 0; k < basic.count(); k++) {
      double moved = basic.value(k) + step * overlap[k];
      double below = basic.lower(k) - moved;
      double above = moved - basic.upper(k);
      double twice = below + Math.abs(below) + above + Math.abs(above);
      violations += twice * twice / basic.weight(k);
    }
    double distance = Math.abs(move) / Math.sqrt(basic.weight(i));
    double size =
        StrictMath.pow(Math.abs(move), MOVE_POWER)
            * StrictMath.pow(basic.weight(i), WEIGHT_POWER)
            * StrictMath.pow(
                LEAST_VIOLATION + violations / (4 * distance * distance), VIOLATION_POWER);
    int key = 2 * tableau.columns().original(basic.column(i)) + (up ? 1 : 0);
    return new Branch(i, up, key, distance, size, size * cost(key));
  }

  private double cost(int key) {
    double typical = allGains / (double) allObservations;
    return (gains[key] + PRIOR * typical + 1e-12) / (observations[key] + PRIOR);
  }
}
