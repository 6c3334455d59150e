package org.discern.dense.simplex;

import java.util.BitSet;
import org.discern.api.Budget;
import org.discern.api.backend.Basis;
import org.discern.dense.matrix.DenseRow;
import org.discern.dense.matrix.RowPool;
import org.discern.dense.matrix.Vectors;

/**
 * The dual simplex method with steepest-edge pricing. One instance serves all tableaux of a search.
 */
public final class DualSimplex {
  public enum Status {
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

  private final SafeBound safeBound;
  private final RowPool pool;
  private final Pivot pivot;
  private final RatioTest ratioTest;
  private final int[] violated = new int[ROWS_AT_A_TIME];
  private final int[] scratch;
  private Budget budget = Budget.unlimited();
  private double tolerance;

  public DualSimplex(RowPool pool, int columns) {
    this.pool = pool;
    pivot = new Pivot(columns);
    ratioTest = new RatioTest(columns);
    safeBound = new SafeBound(columns);
    scratch = new int[columns];
  }

  /** The last bound that was computed, here or by the caller. */
  public SafeBound safeBound() {
    return safeBound;
  }

  public Budget budget() {
    return budget;
  }

  /** Sets what the work is charged to. */
  public void setBudget(Budget budget) {
    this.budget = budget;
  }

  /** Sets the infeasibility, in the steepest-edge norm, that is left as it is. At first it is 0. */
  public void setTolerance(double tolerance) {
    this.tolerance = tolerance;
  }

  /** Gives a tableau with no rows as much of a basis as fits it. */
  public void warmStart(Tableau tableau, Basis basis) {
    basis.rows().stream()
        .filter(row -> row >= 0 && row < pool.size())
        .distinct()
        .forEach(row -> addRow(tableau, tableau.columns().row(row)));
    BitSet rows = new BitSet();
    rows.set(0, tableau.basic().count());
    int[] columns =
        basis.columns().stream()
            .mapToInt(Integer::intValue)
            .filter(j -> j >= 0 && j < tableau.columns().count())
            .distinct()
            .toArray();
    Refactorization.install(tableau, pivot, columns, rows, new BitSet());
  }

  /** Solves, takes in the pool's violated rows, and solves again, until there are none. */
  public Status solveAllRows(Tableau tableau, double cutoff) {
    BasicVariables basic = tableau.basic();
    for (int repairs = 0; repairs <= MOST_REPAIRS; ) {
      Status status = solve(tableau, cutoff);
      int count =
          status == Status.OPTIMAL
              ? pool.violated(tableau.columns(), tableau.point(), violated)
              : 0;
      if (count == 0) {
        return status;
      }
      if (basic.count() > 3 * tableau.tight().count() + 60) {
        tableau.dropRows(1);
      }
      int before = basic.count();
      for (int i = 0; i < count; i++) {
        if (!tableau.hasRow(violated[i])) {
          addRow(tableau, tableau.columns().row(violated[i]));
        }
      }

      if (basic.count() == before) {
        if (tolerance > 0) {
          return status;
        }
        Refactorization.refresh(tableau, pivot);
        repairs++;
      }
    }
    return Status.STOPPED;
  }

  public void addRow(Tableau tableau, DenseRow row) {
    tableau.addRow(row, scratch);
    long tight = tableau.tight().count();
    tableau
        .work()
        .add(tight * tight / 2 + tableau.columns().count() + 3L * tableau.basic().count());
  }

  /** Solves over the tableau's own rows. */
  private Status solve(Tableau tableau, double cutoff) {
    BasicVariables basic = tableau.basic();
    int repairs = 0;
    while (repairs <= MOST_REPAIRS && charge(0)) {
      if (tableau.pivotsSinceRefactorization() > PIVOTS_BETWEEN_REFRESHES) {
        Refactorization.refresh(tableau, pivot);
      }
      int leaving = steepestEdge(tableau);
      if (leaving < 0) {
        return Status.OPTIMAL;
      }

      boolean rises = basic.value(leaving) < basic.lower(leaving);
      double direction = rises ? 1 : -1;
      double infeasibility =
          direction
              * ((rises ? basic.lower(leaving) : basic.upper(leaving)) - basic.value(leaving));
      double margin =
          (tableau.columns().perturbationMargin() + 10 * SafeBound.TOLERANCE)
              * (1 << (3 * repairs));
      pivot.computeRow(tableau, leaving);
      boolean enters =
          ratioTest.choose(
              tableau,
              pivot,
              direction,
              infeasibility,
              Math.max(0, cutoff + margin - tableau.objective()));
      double step = direction * ratioTest.step();
      Vectors.add(tableau.tight().duals(), -step, pivot.slackRates(), tableau.tight().count());
      if (!enters && safeBound.of(tableau, leaving, step) > cutoff + SafeBound.TOLERANCE) {
        return Status.CUT_OFF;
      }
      if (!enters || !advance(tableau, leaving, rises, step)) {
        Refactorization.refresh(tableau, pivot);
        repairs++;
      }
    }
    return Status.STOPPED;
  }

  /** Charges the budget with all work so far, and says whether more may be done. */
  public boolean charge(long further) {
    return budget.spend(further + pool.work().take());
  }

  /** Makes the chosen pivot, unless its row and its column disagree on the pivot element. */
  private boolean advance(Tableau tableau, int leaving, boolean rises, double step) {
    int entering = ratioTest.entering();
    pivot.computeColumn(tableau, entering);
    double element = pivot.rowEntry(entering);
    if (!(Math.abs(pivot.columnEntry(leaving) - element) <= 1e-6 * Math.abs(element))) {
      return false;
    }
    Vectors.add(
        tableau.structural().reducedCosts(), -step, pivot.columnRates(), tableau.columns().count());
    tableau.notePivot(ratioTest.gain(), element);
    ratioTest.flipPassed(tableau, pivot);
    pivot.exchange(tableau, entering, leaving, !rises, step);
    return true;
  }

  private int steepestEdge(Tableau tableau) {
    BasicVariables basic = tableau.basic();
    int best = -1;
    double bestScore = tolerance * tolerance;
    for (int i = 0; i < basic.count(); i++) {
      double below = basic.lower(i) - basic.value(i);
      double infeasibility = below > 0 ? below : basic.value(i) - basic.upper(i);
      if (infeasibility > FEASIBLE && infeasibility * infeasibility > bestScore * basic.weight(i)) {
        bestScore = infeasibility * infeasibility / basic.weight(i);
        best = i;
      }
    }
    tableau.work().add(200 + 2L * basic.count());
    return best;
  }
}
