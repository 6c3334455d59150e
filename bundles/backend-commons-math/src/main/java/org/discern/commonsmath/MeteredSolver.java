package org.discern.commonsmath;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.discern.api.Budget;

/**
 * The library's simplex, paying for each pivot. Its count of pivots is the one place to stop it.
 */
final class MeteredSolver extends SimplexSolver {
  private static final double OPTIMALITY = 1e-8;
  private static final int ULPS = 10;

  /** The default of 1e-10 lets it pivot on rounding noise. */
  private static final double LEAST_PIVOT = 1e-7;

  /** Beyond this it is taken to be cycling. */
  private static final int PIVOTS_A_DIMENSION = 100;

  private static final double SLACK = 1e-9;

  private final Budget budget;
  private final long pivotWork;

  private MeteredSolver(Budget budget, long pivotWork) {
    super(OPTIMALITY, ULPS, LEAST_PIVOT);
    this.budget = budget;
    this.pivotWork = pivotWork;
  }

  /**
   * The cheapest point with no negative value.
   *
   * @throws TooManyIterationsException if the budget runs out, or the library cycles
   */
  static double[] minimise(double[] cost, List<LinearConstraint> constraints, Budget budget) {
    List<LinearConstraint> posed = loosened(constraints);
    posed.add(idleRow(cost.length));
    return new MeteredSolver(budget, (long) (cells(constraints.size(), cost.length) / 2))
        .optimize(
            new LinearObjectiveFunction(cost, 0),
            new LinearConstraintSet(posed),
            new NonNegativeConstraint(true),
            new MaxIter(PIVOTS_A_DIMENSION * (cost.length + constraints.size())))
        .getPoint();
  }

  /** About the size of the tableau, which has a slack column for each constraint. */
  static double cells(int constraints, int variables) {
    return (constraints + 2.0) * (constraints + 3.0 + variables);
  }

  /** Each inequality with a little slack of its own, since the library can cycle on a tie. */
  private static List<LinearConstraint> loosened(List<LinearConstraint> constraints) {
    SplittableRandom random = new SplittableRandom(0);
    List<LinearConstraint> loose = new ArrayList<>();
    for (LinearConstraint tight : constraints) {
      double slack = random.nextDouble(SLACK, 2 * SLACK);
      loose.add(
          new LinearConstraint(
              tight.getCoefficients(),
              tight.getRelationship(),
              tight.getValue() + (tight.getRelationship() == Relationship.LEQ ? slack : -slack)));
    }
    return loose;
  }

  /**
   * A row that every point meets. The library takes each unit column of its tableau for a basic
   * one, and then reports values in the wrong columns. With this row, no other column is a unit.
   */
  private static LinearConstraint idleRow(int variables) {
    return new LinearConstraint(
        new SplittableRandom(1).doubles(variables, -2, -1).toArray(), Relationship.LEQ, 1);
  }

  @Override
  protected void incrementIterationCount() {
    super.incrementIterationCount();
    if (!budget.spend(pivotWork)) {
      throw new TooManyIterationsException(getIterations());
    }
  }
}
