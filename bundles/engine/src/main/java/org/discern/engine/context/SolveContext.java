package org.discern.engine.context;

import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.discern.api.selection.Selection;
import org.discern.engine.plugins.ActivePlugins;
import org.discern.engine.problem.Problem;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.WorkerPool;

/**
 * What the phases of one job share.
 *
 * @param poolSize for a method that keeps a pool of sets; empty for its own number
 */
public record SolveContext(
    Problem problem,
    ActivePlugins plugins,
    WorkerPool workers,
    ProgressLog progress,
    Budget budget,
    long seed,
    OptionalInt poolSize) {
  /** Why solving ended with no proof. */
  public Selection.Ending ending() {
    if (budget.cancelled()) {
      return plugins.lost().isPresent() ? Selection.Ending.GAVE_UP : Selection.Ending.CANCELLED;
    }
    if (budget.expired()) {
      return Selection.Ending.TIME_LIMIT;
    }
    return budget.exhausted() ? Selection.Ending.WORK_LIMIT : Selection.Ending.GAVE_UP;
  }

  /** Makes one supervised call, as {@link WorkerPool#call} does. */
  public <T extends Plugin, R> R call(
      InstalledPlugin<T> plugin, Budget part, BiFunction<T, Budget, R> call) {
    return workers.call(plugin, part, call);
  }

  public SolveContext on(Budget part) {
    return new SolveContext(problem, plugins, workers, progress, part, seed, poolSize);
  }

  public SolveContext on(Problem other) {
    return new SolveContext(other, plugins, workers, progress, budget, seed, poolSize);
  }

  public SolveContext withSeed(long other) {
    return new SolveContext(problem, plugins, workers, progress, budget, other, poolSize);
  }
}
