package org.discern.ortools.worker;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.discern.ortools.wire.Answer;
import org.discern.ortools.wire.Program;
import org.discern.ortools.wire.Task;

/** Solves an integer program with SCIP. */
final class BranchAndCut {
  /** A search of fewer nodes is brief. A longer one runs with SCIP's own settings. */
  private static final long BRIEF_NODES = 2_000;

  /** The heuristics that solve LPs or integer programs of their own. */
  private static final List<String> COSTLY_HEURISTICS =
      List.of(
          "adaptivediving",
          "alns",
          "clique",
          "conflictdiving",
          "crossover",
          "distributiondiving",
          "farkasdiving",
          "feaspump",
          "fracdiving",
          "gins",
          "guideddiving",
          "linesearchdiving",
          "locks",
          "lpface",
          "objpscostdiving",
          "pscostdiving",
          "rens",
          "rins",
          "rootsoldiving",
          "vbounds",
          "veclendiving");

  private BranchAndCut() {}

  /** SCIP looks for an interrupt between its steps only, but for its time limit within them too. */
  static Answer solve(Task task, long millis, Cancellation cancellation) {
    WorkModel workModel = new WorkModel(task);
    Task.Goal goal = task.goal();
    long begun = System.nanoTime();
    try (LinearModel model = new LinearModel(task, cancellation)) {
      goal.cutoff().ifPresent(cutoff -> addCutoff(model, task.program(), cutoff));
      if (!goal.start().isEmpty()) {
        model.solver.setHint(
            model.columns, goal.start().stream().mapToDouble(Integer::doubleValue).toArray());
      }
      model.parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      model.solver.setTimeLimit(
          Math.max(1, millis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - begun)));
      model.configure(settings(goal, workModel));
      MPSolver.ResultStatus status = model.solve();
      long work = workModel.ofTree(model.solver.nodes(), model.solver.iterations());
      Answer.Verdict verdict = LinearModel.verdict(status);
      return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE
          ? new Answer(
              verdict, model.values(), List.of(), model.solver.objective().bestBound(), work)
          : Answer.withoutPoint(verdict, work);
    }
  }

  private static void addCutoff(LinearModel model, Program program, long cutoff) {
    MPConstraint row = model.solver.makeConstraint(-MPSolver.infinity(), (double) cutoff);
    for (int j = 0; j < model.columns.length; j++) {
      row.setCoefficient(model.columns[j], program.columns().get(j).cost());
    }
  }

  private static String settings(Task.Goal goal, WorkModel workModel) {
    List<String> lines = new ArrayList<>();
    lines.add("misc/catchctrlc = FALSE");
    lines.add("timing/clocktype = 2");
    lines.add("limits/totalnodes = " + workModel.nodeLimit());
    lines.add("randomization/randomseedshift = " + goal.seed());
    goal.goodEnough().ifPresent(cost -> lines.add("limits/primal = " + cost));
    if (workModel.nodeLimit() < BRIEF_NODES) {
      // A node limit does not bound cuts, strong branching, restarts or these heuristics. On dense
      // rows they take seconds at the root, where the budget allows milliseconds.
      lines.add("separating/maxroundsroot = 0");
      lines.add("separating/maxrounds = 0");
      lines.add("branching/pscost/priority = 100000");
      lines.add("presolving/maxrestarts = 0");
      COSTLY_HEURISTICS.forEach(name -> lines.add("heuristics/" + name + "/freq = -1"));
    }
    return String.join("\n", lines);
  }
}
