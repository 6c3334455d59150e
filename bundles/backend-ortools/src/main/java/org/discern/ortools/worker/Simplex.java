package org.discern.ortools.worker;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.Arrays;
import java.util.List;
import org.discern.ortools.wire.Answer;
import org.discern.ortools.wire.Solver;
import org.discern.ortools.wire.Task;

/** Solves an LP with GLOP or CLP. OR-Tools passes neither a pivot limit nor an interrupt to CLP. */
final class Simplex {
  private Simplex() {}

  static Answer solve(Task task, Cancellation cancellation) {
    WorkModel workModel = new WorkModel(task);
    try (LinearModel model = new LinearModel(task, cancellation)) {
      // Every column is boxed, so the dual method has no first phase. Dense rows leave presolve
      // nothing to do.
      model.parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.LP_ALGORITHM,
          MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
      model.parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.PRESOLVE,
          MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
      if (task.solver() == Solver.GLOP) {
        model.configure("max_number_of_iterations: " + workModel.pivotLimit());
      }
      Answer.Verdict verdict = LinearModel.verdict(model.solve());
      long work = workModel.ofSimplex(Math.max(0, model.solver.iterations()));
      if (verdict != Answer.Verdict.OPTIMAL) {
        return Answer.withoutPoint(verdict, work);
      }
      List<Double> duals =
          Arrays.stream(model.solver.constraints()).map(MPConstraint::dualValue).toList();
      return new Answer(verdict, model.values(), duals, model.solver.objective().value(), work);
    }
  }
}
