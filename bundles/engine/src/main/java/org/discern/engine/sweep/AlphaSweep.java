package org.discern.engine.sweep;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.engine.context.SolveContext;
import org.discern.engine.phases.PhaseBounds;
import org.discern.engine.phases.Solver;
import org.discern.engine.problem.FeatureSet;
import org.discern.engine.problem.NoAnswer;
import org.discern.engine.problem.Problem;
import org.discern.engine.result.AlphaRange;
import org.discern.engine.result.SelectionResult;
import org.discern.engine.result.Sweep;
import org.discern.internal.coverage.Capacity;

/**
 * Solves one coverage model for each α of a range. It passes over the open points again and again
 * with more work each time, so there is a whole curve early, and no hard point starves the others.
 * Bounds on k carry up the range and sets carry down, so k never falls as α rises.
 *
 * <p>As a solver it answers for the lowest α, which is its problem's.
 */
public final class AlphaSweep implements Solver {
  private static final int USUAL_POINTS = 20;
  private static final long FIRST_EFFORT = 30_000_000;
  private static final int FIRST_SCANS = 30;
  private static final int GROWTH = 4;

  private final SolveContext context;

  private final AlphaRange range;
  private final List<SweepPoint> points;

  public AlphaSweep(SolveContext context, AlphaRange range) {
    this.context = context;

    this.range = range;
    points =
        alphas(range.from(), highest(), range.step())
            .mapToObj(alpha -> new SweepPoint(alpha, context))
            .toList();
  }

  private int highest() {
    Problem problem = context.problem();
    Capacity capacity = problem.capacity();
    int usual = Math.min(capacity.alpha(), problem.least().maxSize());
    int most = problem.capped() ? capacity.widest() : capacity.alpha();
    if (range.to().orElse(0) > most) {
      context
          .plugins()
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
    Budget budget = context.budget();
    long effort = Math.max(FIRST_EFFORT, FIRST_SCANS * context.problem().scanWork());
    for (long seed = context.seed(); open() > 0 && !budget.exhausted(); seed++) {
      pass(effort, seed);
      effort = GROWTH * Math.min(effort, Budget.UNLIMITED / GROWTH);
    }
    return points.stream().allMatch(SweepPoint::proved) ? Selection.Ending.PROOF : context.ending();
  }

  private long open() {
    return points.stream().filter(SweepPoint::worthAnAttempt).count();
  }

  private void pass(long effort, long seed) {
    long work = Math.min(effort, 1 + context.budget().workLeft() / open());
    for (int i = 0; i < points.size(); i++) {
      SweepPoint point = points.get(i);
      if (i > 0) {
        point.takeBound(points.get(i - 1));
      }
      if (point.worthAnAttempt() && !context.budget().exhausted()) {
        long proved = points.stream().filter(SweepPoint::proved).count();
        context
            .progress()
            .announce(
                "Alpha "
                    + point.alpha
                    + ", with "
                    + proved
                    + " of "
                    + points.size()
                    + " points proved");
        point.attempt(work, seed);
      }
    }
    for (int i = points.size() - 1; i > 0; i--) {
      points.get(i - 1).takeSet(points.get(i));
    }
    PhaseBounds.dropRefutedProofs(
        points.stream()
            .flatMap(point -> Stream.of(point.bounds(Phase.SIZE), point.bounds(Phase.BETA)))
            .toList(),
        context.plugins());
  }

  @Override
  public FeatureSet best() {
    SweepPoint lowest = points.get(0);
    return lowest
        .best()
        .orElseThrow(
            () ->
                lowest.proved()
                    ? NoAnswer.tooFewFeatures(
                        context.problem(), OptionalInt.of(bound(Phase.SIZE).value()))
                    : NoAnswer.outOfBudget(context.budget()));
  }

  @Override
  public Bound bound(Phase phase) {
    return points.get(0).bounds(phase).bound();
  }

  /** The curve, once solving has ended. */
  public Sweep sweep(SelectionResult lowest) {
    return new Sweep(
        lowest,
        range,
        points.stream()
            .flatMap(point -> point.best().map(set -> describe(point, set)).stream())
            .toList(),
        points.stream()
            .filter(point -> point.best().isEmpty())
            .map(point -> new Sweep.Gap(point.alpha, point.proved()))
            .toList());
  }

  private Sweep.Point describe(SweepPoint point, FeatureSet set) {
    return new Sweep.Point(
        point.alpha,
        context.problem().names(set.features()),
        point.bounds(Phase.SIZE).bound().value(),
        set.beta(),
        point.bounds(Phase.BETA).bound().value());
  }
}
