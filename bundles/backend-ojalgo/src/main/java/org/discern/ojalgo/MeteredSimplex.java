package org.discern.ojalgo;

import java.lang.reflect.Method;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpSolution;
import org.discern.internal.lp.Simplex;
import org.ojalgo.optimisation.GenericSolver;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** ojAlgo's dual simplex on a dense tableau, paying for each pivot. One solve at a time. */
final class MeteredSimplex implements Simplex {
  /** Beyond this it is taken to be cycling. */
  private static final int PIVOTS_A_DIMENSION = 100;

  private final Optimisation.Options options = Models.options();

  MeteredSimplex() {
    options.sparse = false;
    options.linear().dual();
  }

  /** Ends this solve and all later ones, from any thread. The library looks before each pivot. */
  void halt() {
    options.time_abort = 0;
  }

  @Override
  public LpSolution solve(LinearProgram program, Budget budget) {
    Models.requireRoom(program);
    return Models.of(program, options, budget)
        .map(model -> solve(LinearSolver.newSolver(model), program, budget))
        .orElse(LpSolution.stopped());
  }

  private LpSolution solve(LinearSolver solver, LinearProgram program, Budget budget) {
    long pivotWork = (long) (Models.tableauCells(program) / 2) + 80L * program.columns();
    long mostPivots = PIVOTS_A_DIMENSION * ((long) program.columns() + program.rows().size());
    options.iterations_abort =
        (int) Math.min(Integer.MAX_VALUE, Math.min(mostPivots, budget.workLeft() / pivotWork + 1));
    Optimisation.Result result = solver.solve();
    budget.spend(pivots(solver) * pivotWork);
    if (!result.getState().isOptimal()) {
      return result.getState() == Optimisation.State.INFEASIBLE
          ? LpSolution.infeasible()
          : LpSolution.stopped();
    }
    double[] duals = new double[program.rows().size()];
    for (var multiplier : result.getMatchedMultipliers()) {
      duals[Integer.parseInt(multiplier.getKey().getKey().getName())] = multiplier.doubleValue();
    }
    double[] values =
        IntStream.range(0, program.columns()).mapToDouble(result::doubleValue).toArray();
    return LpSolution.optimal(values, duals, Basis.NONE);
  }

  /** The library counts its pivots, but tells only its subclasses. */
  private static int pivots(LinearSolver solver) {
    try {
      Method count = GenericSolver.class.getDeclaredMethod("countIterations");
      count.setAccessible(true);
      return (Integer) count.invoke(solver);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this version of ojAlgo counts its pivots elsewhere", e);
    }
  }
}
