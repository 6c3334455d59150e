package org.discern.ortools.worker;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import org.discern.ortools.wire.Answer;
import org.discern.ortools.wire.Program;
import org.discern.ortools.wire.Task;

/** A program in the native memory of an {@code MPSolver}. */
final class LinearModel implements AutoCloseable {
  final MPSolver solver;
  final MPSolverParameters parameters = new MPSolverParameters();
  final MPVariable[] columns;
  private final Cancellation cancellation;

  /** Leaves rows out once the cancellation is requested, after which the model is never solved. */
  LinearModel(Task task, Cancellation cancellation) {
    this.cancellation = cancellation;
    solver = MPSolver.createSolver(task.solver().name());
    solver.suppressOutput();
    Program program = task.program();
    columns = new MPVariable[program.columns().size()];
    MPObjective objective = solver.objective();
    for (int j = 0; j < columns.length; j++) {
      Program.Column column = program.columns().get(j);
      columns[j] = solver.makeVar(column.lower(), column.upper(), solver.isMip(), "");
      objective.setCoefficient(columns[j], column.cost());
    }
    for (Program.BitRow row : program.rows()) {
      if (cancellation.requested()) {
        break;
      }
      MPConstraint constraint = solver.makeConstraint(row.demand(), MPSolver.infinity());
      row.plus().stream().forEach(j -> constraint.setCoefficient(columns[j], 1));
      row.minus().stream().forEach(j -> constraint.setCoefficient(columns[j], -1));
    }
  }

  /** Sets parameters in the solver's own syntax. */
  void configure(String settings) {
    if (!solver.setSolverSpecificParametersAsString(settings)) {
      throw new IllegalStateException("the solver refused the settings " + settings);
    }
  }

  MPSolver.ResultStatus solve() {
    return cancellation.requested()
        ? MPSolver.ResultStatus.NOT_SOLVED
        : cancellation.during(() -> solver.solve(parameters), solver::interruptSolve);
  }

  List<Double> values() {
    return Arrays.stream(columns).map(MPVariable::solutionValue).toList();
  }

  static Answer.Verdict verdict(MPSolver.ResultStatus status) {
    return switch (status) {
      case OPTIMAL -> Answer.Verdict.OPTIMAL;
      case INFEASIBLE -> Answer.Verdict.INFEASIBLE;
      default -> Answer.Verdict.OPEN;
    };
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }
}
