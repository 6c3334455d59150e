package org.discern.dense;

import java.util.BitSet;
import org.discern.api.Budget;
import org.discern.api.backend.Basis;

/**
 * The dual simplex method with steepest-edge pricing. One instance serves all tableaux of a search.
 */
final class DualSimplex {
  enum Ending {
    OPTIMAL,
    /** A safe bound is above the cutoff. The tableau is spoilt. */
    CUT_OFF,
    /** The budget ran out, or the numbers failed. */
    STOPPED
  }

  private static final double FEASIBLE = 1e-7;
  private static final int PIVOTS_BETWEEN_REFRESHES = 1000;
  private static final int ROWS_AT_A_TIME = 12;
  private static final int MOST_REPAIRS = 5;

  final SafeBound safeBound;

  /** What the work is charged to. */
  Budget budget = Budget.unlimited();

  /** An infeasibility below this, in the steepest-edge norm, is left as it is. */
  double negligible;

  private final RowPool pool;

  private final Pivot pivot;
  private final RatioTest ratioTest;
  private final int[] violated = new int[ROWS_AT_A_TIME];
  private final int[] scratch;
  private long operations;

  DualSimplex(RowPool pool, int columns) {
    this.pool = pool;

    pivot = new Pivot(columns);
    ratioTest = new RatioTest(columns);
    safeBound = new SafeBound(columns);
    scratch = new int[columns];
  }

  /** Gives a tableau with no rows as much of a basis as fits it. */
  void warmStart(Tableau tableau, Basis basis) {
    basis.rows().stream()
        .filter(row -> row >= 0 && row < pool.size())
        .distinct()
        .forEach(row -> addRow(tableau, tableau.columns.row(row)));
    BitSet rows = new BitSet();
    rows.set(0, tableau.rows);
    int[] columns =
        basis.columns().stream()
            .mapToInt(Integer::intValue)
            .filter(j -> j >= 0 && j < tableau.columns.count)
            .distinct()
            .toArray();
    Refactoring.install(tableau, pivot, columns, rows, new BitSet());
  }

  /** Solves, takes in the pool's violated rows, and solves again, until there are none. */
  Ending solveAllRows(Tableau tableau, double cutoff) {
    for (int repairs = 0; repairs <= MOST_REPAIRS; ) {
      Ending ending = solve(tableau, cutoff);
      int count =
          ending == Ending.OPTIMAL ? pool.violated(tableau.columns, tableau.point(), violated) : 0;
      if (count == 0) {
        return ending;
      }
      if (tableau.rows > 3 * tableau.tight + 60) {
        tableau.dropRows(1);
      }
      int before = tableau.rows;
      for (int i = 0; i < count; i++) {
        if (!tableau.holds(violated[i])) {
          addRow(tableau, tableau.columns.row(violated[i]));
        }
      }

      if (tableau.rows == before) {
        if (negligible > 0) {
          return ending;
        }
        Refactoring.refresh(tableau, pivot);
        repairs++;
      }
    }
    return Ending.STOPPED;
  }

  void addRow(Tableau tableau, DenseRow row) {
    tableau.addRow(row, scratch);
    operations +=
        (long) tableau.tight * tableau.tight / 2 + tableau.columns.count + 3L * tableau.rows;
  }

  /** Solves over the tableau's own rows. */
  private Ending solve(Tableau tableau, double cutoff) {
    int repairs = 0;
    while (repairs <= MOST_REPAIRS && charge(0)) {
      if (tableau.age > PIVOTS_BETWEEN_REFRESHES) {
        Refactoring.refresh(tableau, pivot);
      }
      int leaving = steepestEdge(tableau);
      if (leaving < 0) {
        return Ending.OPTIMAL;
      }

      boolean rises = tableau.value[leaving] < tableau.floor[leaving];
      double direction = rises ? 1 : -1;
      double infeasibility =
          direction * ((rises ? tableau.floor : tableau.ceiling)[leaving] - tableau.value[leaving]);
      double margin =
          (tableau.columns.nudgeMargin + 10 * SafeBound.TOLERANCE) * (1 << (3 * repairs));
      pivot.price(tableau, leaving);
      boolean enters =
          ratioTest.choose(
              tableau,
              pivot,
              direction,
              infeasibility,
              Math.max(0, cutoff + margin - tableau.objective));
      double step = direction * ratioTest.step;
      Vectors.add(tableau.dual, -step, pivot.slackRate, tableau.tight);
      if (!enters && safeBound.of(tableau, leaving, step) > cutoff + SafeBound.TOLERANCE) {
        return Ending.CUT_OFF;
      }
      if (!enters || !advance(tableau, leaving, rises, step)) {
        Refactoring.refresh(tableau, pivot);
        repairs++;
      }
    }
    return Ending.STOPPED;
  }

  /** Charges the budget with all work so far, and says whether more may be done. */
  boolean charge(long further) {
    long total =
        further
            + operations
            + pool.operations
            + pivot.operations
            + ratioTest.operations
            + safeBound.operations;
    operations = 0;
    pool.operations = 0;
    pivot.operations = 0;
    ratioTest.operations = 0;
    safeBound.operations = 0;
    return budget.spend(total);
  }

  /** Makes the chosen pivot, unless its row and its column disagree on the pivot element. */
  private boolean advance(Tableau tableau, int leaving, boolean rises, double step) {
    int entering = ratioTest.variables[ratioTest.flips];
    pivot.aim(tableau, entering);
    double element = pivot.rate(entering);
    if (!(Math.abs(pivot.entering[leaving] - element) <= 1e-6 * Math.abs(element))) {
      return false;
    }
    Vectors.add(tableau.reducedCost, -step, pivot.columnRate, tableau.columns.count);
    tableau.objective += ratioTest.gain;
    tableau.logDeterminant += StrictMath.log(Math.abs(element));
    pivot.flip(tableau, ratioTest.variables, ratioTest.flips);
    pivot.exchange(tableau, entering, leaving, !rises, step);
    return true;
  }

  private int steepestEdge(Tableau tableau) {
    int best = -1;
    double bestScore = negligible * negligible;
    for (int i = 0; i < tableau.rows; i++) {
      double below = tableau.floor[i] - tableau.value[i];
      double infeasibility = below > 0 ? below : tableau.value[i] - tableau.ceiling[i];
      if (infeasibility > FEASIBLE
          && infeasibility * infeasibility > bestScore * tableau.weight[i]) {
        bestScore = infeasibility * infeasibility / tableau.weight[i];
        best = i;
      }
    }
    operations += 200 + 2L * tableau.rows;
    return best;
  }
}
