package org.discern.ortools.worker;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.List;
import java.util.OptionalLong;
import org.discern.ortools.wire.Answer;
import org.discern.ortools.wire.Program;
import org.discern.ortools.wire.Task;

/**
 * Solves an integer program with CP-SAT, through its own interface: {@code MPSolver} would hide its
 * deterministic time, and cannot stop it at a solution that is good enough.
 */
final class SatSearch {
  /** Beyond any total cost that CP-SAT accepts, yet safe from overflow. */
  private static final long FAR = Long.MAX_VALUE / 4;

  private SatSearch() {}

  static Answer solve(Task task, Cancellation cancellation) {
    WorkModel workModel = new WorkModel(task);
    CpModel model = new CpModel();
    describe(task, model.getBuilder());
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setCatchSigintSignal(false)
        .setRandomSeed(task.goal().seed())
        .setAbsoluteGapLimit(0)
        .setLinearizationLevel(2)
        .setMaxDeterministicTime(workModel.deterministicTimeLimit());
    StopWhenGoodEnough callback = new StopWhenGoodEnough(task.goal().goodEnough());
    CpSolverStatus status =
        cancellation.during(() -> solver.solve(model, callback), solver::stopSearch);
    callback.delete();
    CpSolverResponse response = solver.response();
    long work = workModel.ofDeterministicTime(response.getDeterministicTime());
    return switch (status) {
      case OPTIMAL -> found(Answer.Verdict.OPTIMAL, response, work);
      case FEASIBLE -> found(Answer.Verdict.OPEN, response, work);
      case INFEASIBLE -> Answer.withoutPoint(Answer.Verdict.INFEASIBLE, work);
      case UNKNOWN -> Answer.withoutPoint(Answer.Verdict.OPEN, work);
      default ->
          throw new IllegalStateException(
              "CP-SAT refused the program: " + response.getSolutionInfo());
    };
  }

  private static Answer found(Answer.Verdict verdict, CpSolverResponse response, long work) {
    List<Double> values = response.getSolutionList().stream().map(Long::doubleValue).toList();
    return new Answer(verdict, values, List.of(), response.getBestObjectiveBound(), work);
  }

  private static void describe(Task task, CpModelProto.Builder model) {
    CpObjectiveProto.Builder objective = model.getObjectiveBuilder();
    List<Program.Column> columns = task.program().columns();
    for (int j = 0; j < columns.size(); j++) {
      Program.Column column = columns.get(j);
      model.addVariablesBuilder().addDomain(column.lower()).addDomain(column.upper());
      objective.addVars(j).addCoeffs(column.cost());
    }
    task.goal()
        .cutoff()
        .ifPresent(
            cutoff -> objective.addDomain(-FAR).addDomain(Math.max(-FAR, Math.min(FAR, cutoff))));
    for (Program.BitRow row : task.program().rows()) {
      LinearConstraintProto.Builder sum = model.addConstraintsBuilder().getLinearBuilder();
      row.plus().stream().forEach(j -> sum.addVars(j).addCoeffs(1));
      row.minus().stream().forEach(j -> sum.addVars(j).addCoeffs(-1));
      sum.addDomain(row.demand()).addDomain(Long.MAX_VALUE);
    }
    List<Integer> start = task.goal().start();
    for (int j = 0; j < start.size(); j++) {
      model.getSolutionHintBuilder().addVars(j).addValues(start.get(j));
    }
  }

  private static final class StopWhenGoodEnough extends CpSolverSolutionCallback {
    private final OptionalLong goodEnough;

    StopWhenGoodEnough(OptionalLong goodEnough) {
      this.goodEnough = goodEnough;
    }

    @Override
    public void onSolutionCallback() {
      if (goodEnough.isPresent() && Math.round(objectiveValue()) <= goodEnough.getAsLong()) {
        stopSearch();
      }
    }
  }
}
