package org.discern.commonsmath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.Row;
import org.discern.internal.lp.HeapLimit;

/** The library knows neither bounds nor duals, so bounds are rows and the dual is solved too. */
final class PrimalAndDual {
  /** The constraints, their normal form, and the tableaux of both phases. */
  private static final int BYTES_A_CELL = 3 * Double.BYTES;

  private static final int WORK_A_CELL = 40;

  /** Setting a tableau up cannot be cut short, and beyond this size it takes over a second. */
  private static final double MOST_CELLS = 20e6;

  private PrimalAndDual() {}

  static LpSolution solve(LinearProgram program, Budget budget) {
    double cells =
        MeteredSolver.cells(program.rows().size() + program.columns(), program.columns());
    if (cells > MOST_CELLS) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          Message.of(
              CommonsMathBackend.ID
                  + " takes about 3000 rows and columns in all, and was given "
                  + program.rows().size()
                  + " rows and "
                  + program.columns()
                  + " columns. Choose another backend with ",
              Message.option("lp"),
              "."));
    }
    HeapLimit.require(BYTES_A_CELL * cells, CommonsMathBackend.ID, program);
    long setUp = (long) (WORK_A_CELL * cells);
    try {
      if (budget.spend(setUp)) {
        double[] values = values(program, budget);
        if (budget.spend(setUp)) {
          return LpSolution.optimal(values, duals(program, budget), Basis.NONE);
        }
      }
      return LpSolution.stopped();
    } catch (NoFeasibleSolutionException e) {
      return LpSolution.infeasible();
    } catch (TooManyIterationsException | UnboundedSolutionException e) {
      return LpSolution.stopped();
    }
  }

  private static double[] values(LinearProgram program, Budget budget) {
    int columns = program.columns();
    List<LinearConstraint> constraints = new ArrayList<>();
    for (Row row : program.rows()) {
      double[] factors = IntStream.range(0, columns).mapToDouble(row::coefficient).toArray();
      constraints.add(new LinearConstraint(factors, Relationship.GEQ, row.demand()));
    }
    for (int j = 0; j < columns; j++) {
      double[] unit = new double[columns];
      unit[j] = 1;
      constraints.add(new LinearConstraint(unit, Relationship.LEQ, program.upper(j)));
    }
    double[] cost = IntStream.range(0, columns).mapToDouble(program::cost).toArray();
    return MeteredSolver.minimise(cost, constraints, budget);
  }

  /** Maximises demand·y − upper·z, where no column's sum of y, less its z, exceeds its cost. */
  private static double[] duals(LinearProgram program, Budget budget) {
    List<Row> rows = program.rows();
    double[] cost = new double[rows.size() + program.columns()];
    Arrays.setAll(
        cost, i -> i < rows.size() ? -rows.get(i).demand() : program.upper(i - rows.size()));
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int j = 0; j < program.columns(); j++) {
      double[] factors = new double[cost.length];
      for (int i = 0; i < rows.size(); i++) {
        factors[i] = rows.get(i).coefficient(j);
      }
      factors[rows.size() + j] = -1;
      constraints.add(new LinearConstraint(factors, Relationship.LEQ, program.cost(j)));
    }
    return Arrays.copyOf(MeteredSolver.minimise(cost, constraints, budget), rows.size());
  }
}
