package org.discern.engine;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalInt;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.internal.method.Method;
import org.discern.internal.method.Stage;

/**
 * Calls a {@link Method} once for each phase, and sees that a hard phase leaves time for the next.
 */
final class MethodRun implements Solver {
  private final Installed<Method> method;
  private final Workplace place;
  private final Standing standing;
  private final Phase first;

  /** The limit whose share ran out while a phase was open, if any did. */
  private Selection.Ending shortOf = Selection.Ending.GAVE_UP;

  MethodRun(Installed<Method> method, Workplace place, Timeline timeline) {
    this.method = method;
    this.place = place;
    standing = new Standing(place, timeline);
    first =
        place.problem().mostAlpha() > place.problem().least().alpha() ? Phase.ALPHA : Phase.SIZE;
  }

  @Override
  public Selection.Ending solve() {
    Method service = place.toolbox().use(method);
    if (first == Phase.ALPHA) {
      run(Phase.ALPHA, 0.4, service::greatestAlpha);
    }
    if (first == Phase.SIZE || hasSet()) {
      run(Phase.SIZE, 0.6, service::leastSize);
    }
    if (hasSet()) {
      run(Phase.BETA, 1, service::greatestBeta);
    }
    if (standing.proved()) {
      return Selection.Ending.PROOF;
    }
    return place.budget().cancelled() ? Selection.Ending.CANCELLED : shortOf;
  }

  /** Runs a phase on a share of what is left. With no set there is no next phase to save for. */
  private void run(Phase phase, double share, java.util.function.Consumer<Stage> step) {
    Budget budget = place.budget().share(share);
    standing.report(phase);
    try {
      if (!budget.exhausted()) {
        step.accept(new MethodStage(phase, place.on(budget), standing));
      }
    } catch (DiscernException refusal) {
      throw refusal;
    } catch (RuntimeException | LinkageError e) {
      place.toolbox().setAside(method.name(), "failed with " + e);
    }
    standing.report(phase);
    if (standing.ladder(phase).open() && budget.exhausted()) {
      shortOf = budget.expired() ? Selection.Ending.TIME_LIMIT : Selection.Ending.WORK_LIMIT;
      if (!hasSet() && share < 1) {
        run(phase, 1, step);
      }
    }
  }

  private boolean hasSet() {
    return standing.incumbent.best().isPresent();
  }

  @Override
  public FeatureSet best() {
    Ladder ladder = standing.ladder(first);
    return standing
        .incumbent
        .best()
        .orElseThrow(
            () ->
                ladder.open()
                    ? Diagnosis.outOfBudget(place.budget())
                    : Diagnosis.tooFewFeatures(
                        place.problem().least(),
                        first == Phase.SIZE
                            ? OptionalInt.of(ladder.bound().value())
                            : OptionalInt.empty()));
  }

  @Override
  public Bound bound(Phase phase) {
    return standing.ladder(phase).bound();
  }

  @Override
  public Map<String, Double> figures() {
    return Collections.unmodifiableMap(standing.figures);
  }
}
