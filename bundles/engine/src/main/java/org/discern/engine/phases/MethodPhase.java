package org.discern.engine.phases;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.discern.api.Budget;
import org.discern.api.backend.Row;
import org.discern.api.search.Question;
import org.discern.api.search.Relaxation;
import org.discern.api.selection.Phase;
import org.discern.engine.bounds.LpRelaxation;
import org.discern.engine.bounds.RowGeneration;
import org.discern.engine.context.SolveContext;
import org.discern.engine.problem.BitSets;
import org.discern.engine.problem.FeatureSet;
import org.discern.engine.problem.Problem;
import org.discern.engine.search.Incumbent;
import org.discern.engine.search.Reoptimisation;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.WorkingSet;
import org.discern.internal.method.Method;
import org.discern.internal.method.PhaseContext;
import org.jspecify.annotations.Nullable;

/**
 * One phase as a {@link Method} sees it. A sub-problem is a {@link Problem} with more included
 * features, so it has its own LP bound, reductions and best set, and its bounds stay its own.
 */
final class MethodPhase implements PhaseContext {
  private static final PairQuery MISSED = new PairQuery(0, 30, 3);

  private final Phase phase;
  private final SolveContext context;
  private final SolverState state;
  private final PhaseBounds bounds;
  private final SplittableRandom seeds;
  private @Nullable Reoptimisation reoptimisation;

  MethodPhase(Phase phase, SolveContext context, SolverState state) {
    this.phase = phase;
    this.state = state;
    // What the earlier phases reached is settled, since this phase's bounds hold only for that.
    Problem problem = context.problem();
    this.context =
        context.on(
            state
                .best()
                .filter(best -> phase != Phase.ALPHA)
                .map(
                    best ->
                        problem.at(
                            best.alpha(),
                            phase == Phase.BETA ? best.size() : problem.least().maxSize()))
                .orElse(problem));
    bounds = state.bounds(phase);
    seeds = new SplittableRandom(context.seed() * 31 + phase.name().hashCode());
  }

  @Override
  public Relaxation relax(Budget budget) {
    RowGeneration rowGeneration = new RowGeneration(context.on(budget));
    LpRelaxation point;
    do {
      point = rowGeneration.of(context.problem().least(), Budget.UNLIMITED);
      state.bounds(Phase.SIZE).refute(point.duals());
      state.update(phase);
    } while (point.paused() && !budget.exhausted());
    return point;
  }

  @Override
  public Optional<List<Row>> propose(BitSet proposed) {
    BitSet set = BitSets.copy(proposed);
    Problem problem = context.problem();
    Demand demand = problem.demand(problem.least());
    return problem
        .model()
        .recount(set, demand, MISSED, context.budget())
        .map(
            recount -> {
              problem.assess(set, demand, recount).ifPresent(this::keep);
              WorkingSet pairs = problem.model().workingSet();
              pairs.add(recount.tightest());
              List<Row> broken = new ArrayList<>(pairs.rows(demand));
              problem.inclusionBrokenBy(set).ifPresent(broken::add);
              return broken;
            });
  }

  @Override
  public Solved solve(BitSet fixed, Budget budget) {
    Problem problem = context.problem().including(fixed);
    boolean original = problem.included().equals(context.problem().included());
    SolveContext subcontext = context.on(problem).on(budget);
    Incumbent incumbent = new Incumbent();
    problem.everything().ifPresent(incumbent::offer);
    state.best().filter(problem::acceptable).ifPresent(incumbent::offer);
    PhaseBounds own = new PhaseBounds(phase, problem, incumbent);
    own.adopt(bounds);
    PhaseSearch search = new PhaseSearch(own, subcontext, new RowGeneration(subcontext));
    while (own.open() && !budget.exhausted()) {
      boolean stepped = search.step();
      if (!stepped) {
        break;
      }
      PhaseBounds.dropRefutedProofs(List.of(own), context.plugins());
      if (original) {
        bounds.adopt(own);
      }
      incumbent.best().ifPresent(state::offer);
      state.update(phase);
    }
    return new Solved(incumbent.best().map(set -> BitSets.copy(set.features())), !own.open());
  }

  @Override
  public Optional<BitSet> another(BitSet fixed, List<BitSet> known, Budget budget) {
    SolveContext subcontext = context.on(context.problem().including(fixed)).on(budget);
    if (reoptimisation == null || !reoptimisation.serves(subcontext)) {
      reoptimisation = new Reoptimisation(subcontext, seeds.nextLong());
    }
    FeatureSet best = state.best().orElseThrow();
    Question question = new Question(best.alpha(), context.problem().least().beta(), best.size());
    Optional<FeatureSet> found = reoptimisation.next(question, known).set();
    found.ifPresent(this::keep);
    return found.map(set -> BitSets.copy(set.features()));
  }

  @Override
  public void solveFullMip(Budget budget) {
    new FullMipSearch(context.on(budget), state, bounds).run();
  }

  private void keep(FeatureSet set) {
    state.offer(set);
    state.update(phase);
  }

  @Override
  public OptionalInt poolSize() {
    return context.poolSize();
  }

  @Override
  public int features() {
    return context.problem().features();
  }

  @Override
  public Budget budget() {
    return context.budget();
  }

  @Override
  public Optional<BitSet> best() {
    return state.best().map(set -> BitSets.copy(set.features()));
  }

  @Override
  public OptionalInt value() {
    return bounds.value();
  }

  @Override
  public boolean proved() {
    return !bounds.open();
  }

  @Override
  public void note(String figure, double value) {
    state.note(figure, value);
  }
}
