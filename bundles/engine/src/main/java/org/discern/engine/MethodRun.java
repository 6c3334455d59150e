package org.discern.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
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
final class MethodRun implements Revisable {

  private final Workplace place;
  private final Standing standing;
  private final Phase first;

  /** The limit whose share ran out while a phase was open, if any did. */
  private Selection.Ending shortOf = Selection.Ending.GAVE_UP;

  MethodRun(Workplace place, Timeline timeline) {

    this.place = place;
    standing = new Standing(place, timeline);
    first =
        place.problem().mostAlpha() > place.problem().least().alpha() ? Phase.ALPHA : Phase.SIZE;
  }

  @Override
  public Selection.Ending solve() {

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
  public Selection.Ending revise(FeatureSet set) {
    standing.incumbent.offer(set);
    standing.report(Phase.BETA);
    return ending();
  }

  private Selection.Ending ending() {
    if (standing.proved()) {
      return Selection.Ending.PROOF;
    }
    return place.budget().cancelled() ? place.toolbox().cancellation() : shortOf;
  }

  /** Runs a phase on a share of what is left. With no set there is no next phase to save for. */
  private void run(Phase phase, double share, BiConsumer<Method, Stage> step) {
    Budget budget = place.budget().share(share);
    standing.report(phase);
    boolean again = true;
    while (again && !budget.exhausted()) {
      again =
          place
              .toolbox()
              .method(budget)
              .filter(method -> wentDuring(method, phase, budget, step))
              .isPresent();
    }
    standing.report(phase);
    if (standing.ladder(phase).open() && budget.exhausted()) {
      shortOf = budget.expired() ? Selection.Ending.TIME_LIMIT : Selection.Ending.WORK_LIMIT;
      if (!hasSet() && share < 1) {
        run(phase, 1, step);
      }
    }
  }

  /** A method is one of ours, and changes the job's state, so it runs on the job's own thread. */
  private boolean wentDuring(
      Installed<Method> method, Phase phase, Budget budget, BiConsumer<Method, Stage> step) {
    Budget own = budget.portion(Budget.UNLIMITED);
    place.toolbox().use(method);
    try {
      return method.call(
          own,
          service -> {
            step.accept(service, new MethodStage(phase, place.on(own), standing));
            return false;
          });
    } catch (Departure e) {
      return true;
    } catch (Misconduct e) {
      if (e.getCause() instanceof DiscernException refusal) {
        throw refusal;
      }
      place.toolbox().blame(method, e);
      return false;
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
  public void exchange(Standing known) {
    known.exchange(
        standing.incumbent, List.of(standing.ladder(Phase.SIZE), standing.ladder(Phase.BETA)));
  }

  @Override
  public Map<String, Double> figures() {
    return Collections.unmodifiableMap(standing.figures);
  }
}
