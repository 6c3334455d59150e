package org.discern.engine.phases;

import java.util.function.BiConsumer;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.engine.context.SolveContext;
import org.discern.internal.method.Method;
import org.discern.internal.method.PhaseContext;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.PluginFault;
import org.discern.supervision.PluginGone;

/**
 * Calls a {@link Method} once for each phase, and sees that a hard phase leaves time for the next.
 */
final class MethodSolver extends PhaseSolver {

  /** The limit whose share ran out while a phase was open, if any did. */
  private Selection.Ending shortOf = Selection.Ending.GAVE_UP;

  MethodSolver(SolveContext context) {

    super(context);
  }

  @Override
  public Selection.Ending solve() {
    Phase first = context.problem().firstPhase();

    if (first == Phase.ALPHA) {
      run(Phase.ALPHA, 0.4, Method::greatestAlpha);
    }
    if (first == Phase.SIZE || hasSet()) {
      run(Phase.SIZE, 0.6, Method::leastSize);
    }
    if (hasSet()) {
      run(Phase.BETA, 1, Method::greatestBeta);
    }
    return ending();
  }

  @Override
  Selection.Ending ending() {
    if (state.proved()) {
      return Selection.Ending.PROOF;
    }
    return context.budget().cancelled() ? context.ending() : shortOf;
  }

  /** Runs a phase on a share of what is left. With no set there is no next phase to save for. */
  private void run(Phase phase, double share, BiConsumer<Method, PhaseContext> step) {
    Budget budget = context.budget().share(share);
    state.update(phase);
    boolean again = true;
    while (again && !budget.exhausted()) {
      again =
          context
              .plugins()
              .method(budget)
              .map(method -> call(method, phase, budget, step))
              .orElse(false);
    }
    state.update(phase);
    if (state.bounds(phase).open() && budget.exhausted()) {
      shortOf = budget.expired() ? Selection.Ending.TIME_LIMIT : Selection.Ending.WORK_LIMIT;
      if (!hasSet() && share < 1) {
        run(phase, 1, step);
      }
    }
  }

  /**
   * A method is one of ours, and changes the job's state, so it runs on the job's own thread. Says
   * whether it went away meanwhile.
   */
  private boolean call(
      InstalledPlugin<Method> method,
      Phase phase,
      Budget budget,
      BiConsumer<Method, PhaseContext> step) {
    Budget own = budget.portion(Budget.UNLIMITED);
    context.plugins().use(method);
    try {
      return method.call(
          own,
          service -> {
            step.accept(service, new MethodPhase(phase, context.on(own), state));
            return false;
          });
    } catch (PluginGone e) {
      return true;
    } catch (PluginFault e) {
      if (e.getCause() instanceof DiscernException refusal) {
        throw refusal;
      }
      context.plugins().blame(method, e);
      return false;
    }
  }

  private boolean hasSet() {
    return state.best().isPresent();
  }
}
