package org.discern.engine;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.internal.coverage.Capacity;
import org.discern.internal.engine.AlphaRange;
import org.discern.internal.engine.Sweep;

/**
 * Solves one coverage model for each α of a range. It passes over the open points again and again
 * with more work each time, so there is a whole curve early, and no hard point starves the others.
 * Bounds on k carry up the range and sets carry down, so k never falls as α rises.
 *
 * <p>As a solver it answers for the lowest α, which is its problem's.
 */
final class Ascent implements Solver {
  private static final int USUAL_POINTS = 20;
  private static final long FIRST_EFFORT = 30_000_000;
  private static final int FIRST_SCANS = 30;
  private static final int GROWTH = 4;

  private final Workplace place;
  private final DiscreteTable candidates;
  private final AlphaRange range;
  private final List<Rung> rungs;
  private volatile String stage = "Starting";

  Ascent(Workplace place, Timeline timeline, DiscreteTable candidates, AlphaRange range) {
    this.place = place;
    this.candidates = candidates;
    this.range = range;
    rungs =
        alphas(range.from(), highest(), range.step())
            .mapToObj(alpha -> new Rung(alpha, place, timeline))
            .toList();
  }

  private int highest() {
    Problem problem = place.problem();
    Capacity capacity = problem.capacity();
    int usual = Math.min(capacity.alpha(), problem.least().maxSize());
    int most = problem.capped() ? capacity.widest() : capacity.alpha();
    if (range.to().orElse(0) > most) {
      place
          .toolbox()
          .conduct
          .warn(
              problem.capped()
                  ? "No pair is separated by more than "
                      + most
                      + " candidates, so a greater alpha changes nothing and is left out."
                  : "The candidates allow no alpha above "
                      + most
                      + ", so the sweep ends there. To go on, add --cap-demand.");
    }
    return Math.max(range.from(), Math.min(most, range.to().orElse(usual)));
  }

  /** Without a step, the points of a long range lie as the squares do. */
  private static IntStream alphas(int from, int to, OptionalInt step) {
    if (step.isPresent() || to - from < USUAL_POINTS) {
      return IntStream.rangeClosed(from, to)
          .filter(alpha -> alpha == to || (alpha - from) % step.orElse(1) == 0);
    }
    double last = USUAL_POINTS - 1;
    return IntStream.range(0, USUAL_POINTS)
        .map(i -> from + i + (int) Math.round((to - from - last) * Math.pow(i / last, 2)));
  }

  @Override
  public Selection.Ending solve() {
    Budget budget = place.budget();
    long effort = Math.max(FIRST_EFFORT, FIRST_SCANS * place.problem().scanWork());
    for (long seed = place.seed(); open() > 0 && !budget.exhausted(); seed++) {
      pass(effort, seed);
      effort = GROWTH * Math.min(effort, Budget.UNLIMITED / GROWTH);
    }
    return rungs.stream().allMatch(Rung::proved) ? Selection.Ending.PROOF : place.ending();
  }

  private long open() {
    return rungs.stream().filter(Rung::worthAnAttempt).count();
  }

  private void pass(long effort, long seed) {
    long work = Math.min(effort, 1 + place.budget().workLeft() / open());
    for (int i = 0; i < rungs.size(); i++) {
      Rung rung = rungs.get(i);
      if (i > 0) {
        rung.takeBound(rungs.get(i - 1));
      }
      if (rung.worthAnAttempt() && !place.budget().exhausted()) {
        long proved = rungs.stream().filter(Rung::proved).count();
        stage =
            "Alpha " + rung.alpha + ", with " + proved + " of " + rungs.size() + " points proved";
        rung.attempt(work, seed);
      }
    }
    for (int i = rungs.size() - 1; i > 0; i--) {
      rungs.get(i - 1).takeSet(rungs.get(i));
    }
    Ladder.dropLies(
        rungs.stream()
            .flatMap(rung -> Stream.of(rung.ladder(Phase.SIZE), rung.ladder(Phase.BETA)))
            .toList(),
        place.toolbox().conduct);
  }

  boolean cancelled() {
    return place.budget().cancelled() && place.toolbox().lost().isEmpty();
  }

  String stage() {
    return stage;
  }

  @Override
  public FeatureSet best() {
    Rung lowest = rungs.get(0);
    return lowest
        .best()
        .orElseThrow(
            () ->
                lowest.proved()
                    ? Diagnosis.tooFewFeatures(
                        place.problem().least(), OptionalInt.of(bound(Phase.SIZE).value()))
                    : Diagnosis.outOfBudget(place.budget()));
  }

  @Override
  public Bound bound(Phase phase) {
    return rungs.get(0).ladder(phase).bound();
  }

  /** The curve, once solving has ended. */
  Sweep sweep(Selection lowest) {
    return new Sweep(
        lowest.request(),
        range,
        lowest.origin(),
        candidates.samples(),
        lowest.featuresRead(),
        lowest.candidates(),
        lowest.alphaMax(),
        rungs.stream().flatMap(rung -> rung.best().map(set -> point(rung, set)).stream()).toList(),
        rungs.stream()
            .filter(rung -> rung.best().isEmpty())
            .map(rung -> new Sweep.Gap(rung.alpha, rung.proved()))
            .toList(),
        lowest.ending(),
        lowest.solveTime(),
        lowest.services(),
        lowest.warnings());
  }

  private Sweep.Point point(Rung rung, FeatureSet set) {
    return new Sweep.Point(
        rung.alpha,
        set.features().stream()
            .map(place.problem().model()::column)
            .sorted()
            .mapToObj(column -> candidates.features().get(column).candidate().name())
            .toList(),
        rung.ladder(Phase.SIZE).bound().value(),
        set.beta(),
        rung.ladder(Phase.BETA).bound().value());
  }
}
