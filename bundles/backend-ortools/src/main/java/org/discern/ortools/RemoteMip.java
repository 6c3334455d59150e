package org.discern.ortools;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.ortools.wire.Answer;
import org.discern.ortools.wire.Solver;
import org.discern.ortools.wire.Task;

/**
 * A MIP solver in a worker. It leaves lazy rows to the caller, and recounts each point in integers.
 */
abstract class RemoteMip implements MipBackend {
  private static final double TOLERANCE = 1e-6;

  /** SCIP adds its own offsets to a seed, within a signed int. */
  private static final int SEEDS = 1 << 30;

  private final WorkerPool workers;
  private final Solver solver;

  RemoteMip(WorkerPool workers, Solver solver) {
    this.workers = workers;
    this.solver = solver;
  }

  @Override
  public final Optional<String> problem() {
    return workers.problem();
  }

  @Override
  public final MipSolution solve(MipRequest request, Budget budget) {
    LinearProgram program = request.program();
    if (program.columns() == 0) {
      return solves(request, new int[0])
          ? MipSolution.optimal(new int[0], 0)
          : MipSolution.infeasible();
    }
    Task task = new Task(solver, Programs.forWorker(program), goal(request), budget.workLeft());
    Answer answer = workers.solve(task, budget).orElse(Answer.withoutPoint(Answer.Verdict.OPEN, 0));
    // A solver that was interrupted is not trusted with a proof.
    Answer.Verdict verdict = budget.expired() ? Answer.Verdict.OPEN : answer.verdict();
    if (verdict == Answer.Verdict.INFEASIBLE) {
      return MipSolution.infeasible();
    }
    int[] point = answer.values().stream().mapToInt(value -> (int) Math.round(value)).toArray();
    if (!solves(request, point)) {
      return request
          .start()
          .filter(start -> solves(request, start))
          .map(start -> MipSolution.feasible(start, MipSolution.NO_BOUND))
          .orElse(MipSolution.stopped(MipSolution.NO_BOUND));
    }
    long cost = program.objective(point);
    return verdict == Answer.Verdict.OPTIMAL
        ? MipSolution.optimal(point, cost)
        : MipSolution.feasible(point, Math.min(cost, roundUp(answer.bound())));
  }

  private static Task.Goal goal(MipRequest request) {
    List<Integer> start =
        request
            .start()
            .filter(point -> point.length == request.program().columns())
            .map(point -> Arrays.stream(point).boxed().toList())
            .orElse(List.of());
    return new Task.Goal(
        request.cutoff(), request.goodEnough(), start, Math.floorMod(request.seed(), SEEDS));
  }

  private static boolean solves(MipRequest request, int[] point) {
    return request.program().feasible(point)
        && request.program().objective(point) <= request.cutoff().orElse(Long.MAX_VALUE);
  }

  /** Costs are integers. A bound of minus infinity becomes {@link MipSolution#NO_BOUND}. */
  private static long roundUp(double bound) {
    return (long) Math.ceil(bound - TOLERANCE * Math.max(1, Math.abs(bound)));
  }
}
