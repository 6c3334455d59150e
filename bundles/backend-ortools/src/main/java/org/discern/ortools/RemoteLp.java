package org.discern.ortools;

import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.LpSolution;
import org.discern.ortools.wire.Answer;
import org.discern.ortools.wire.Solver;
import org.discern.ortools.wire.Task;

/** An LP solver in a worker. The Java interface of OR-Tools takes no starting basis. */
abstract class RemoteLp implements LpBackend {
  private final WorkerPool workers;
  private final Solver solver;

  RemoteLp(WorkerPool workers, Solver solver) {
    this.workers = workers;
    this.solver = solver;
  }

  @Override
  public final Optional<String> problem() {
    return workers.problem();
  }

  @Override
  public final LpSolution solve(LinearProgram program, Basis start, Budget budget) {
    if (program.columns() == 0 || program.rows().isEmpty()) {
      return ofEmptyMatrix(program);
    }
    Task task = new Task(solver, Programs.forWorker(program), Task.Goal.OPTIMUM, budget.workLeft());
    return workers.solve(task, budget).map(RemoteLp::solution).orElseGet(LpSolution::stopped);
  }

  /** Each column takes its cheaper bound. CLP gives up on a program with no rows. */
  private static LpSolution ofEmptyMatrix(LinearProgram program) {
    int[] point =
        IntStream.range(0, program.columns())
            .map(j -> program.cost(j) < 0 ? program.upper(j) : program.lower(j))
            .toArray();
    return program.feasible(point)
        ? LpSolution.optimal(
            IntStream.of(point).asDoubleStream().toArray(),
            new double[program.rows().size()],
            Basis.NONE)
        : LpSolution.infeasible();
  }

  private static LpSolution solution(Answer answer) {
    return switch (answer.verdict()) {
      case OPTIMAL ->
          LpSolution.optimal(
              answer.values().stream().mapToDouble(Double::doubleValue).toArray(),
              answer.duals().stream().mapToDouble(dual -> Math.max(0, dual)).toArray(),
              Basis.NONE);
      case INFEASIBLE -> LpSolution.infeasible();
      case OPEN -> LpSolution.stopped();
    };
  }
}
