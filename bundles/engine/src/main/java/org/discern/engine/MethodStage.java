package org.discern.engine;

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
import org.discern.api.selection.SelectionRequest;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.WorkingSet;
import org.discern.internal.method.Method;
import org.discern.internal.method.Stage;
import org.jspecify.annotations.Nullable;

/**
 * One phase as a {@link Method} sees it. A sub-problem is a {@link Problem} with more included
 * features, so it has its own LP bound, reductions and best set, and its bounds stay its own.
 */
final class MethodStage implements Stage {
  private static final PairQuery MISSED = new PairQuery(0, 30, 3);

  private final Phase phase;
  private final Workplace place;
  private final Standing standing;
  private final Ladder ladder;
  private final SplittableRandom seeds;
  private @Nullable Reoptimisation reoptimisation;

  MethodStage(Phase phase, Workplace place, Standing standing) {
    this.phase = phase;
    this.standing = standing;
    // What the earlier phases reached is settled, since this phase's bounds hold only for that.
    Problem problem = place.problem();
    this.place =
        place.on(
            standing
                .incumbent
                .best()
                .filter(best -> phase != Phase.ALPHA)
                .map(
                    best ->
                        problem.at(
                            best.alpha(),
                            phase == Phase.BETA ? best.size() : problem.least().maxSize()))
                .orElse(problem));
    ladder = standing.ladder(phase);
    seeds = new SplittableRandom(place.seed() * 31 + phase.name().hashCode());
  }

  @Override
  public Relaxation relax(Budget budget) {
    Relaxations relaxations = new Relaxations(place.on(budget));
    LpPoint point;
    do {
      point = relaxations.of(place.problem().least(), Budget.UNLIMITED);
      standing.ladder(Phase.SIZE).refute(point.duals);
      standing.report(phase);
    } while (point.paused && !budget.exhausted());
    return point;
  }

  @Override
  public Optional<List<Row>> propose(BitSet proposed) {
    BitSet set = Target.copy(proposed);
    Problem problem = place.problem();
    Demand demand = problem.demand(problem.least());
    return problem
        .model()
        .recount(set, demand, MISSED, place.budget())
        .map(
            recount -> {
              problem.assess(set, demand, recount).ifPresent(this::keep);
              WorkingSet pairs = problem.model().workingSet();
              pairs.add(recount.tightest());
              List<Row> broken = new ArrayList<>(pairs.rows(demand));
              if (!problem.included().stream().allMatch(set::get)) {
                broken.add(Row.atLeast(problem.included(), problem.included().cardinality()));
              }
              return broken;
            });
  }

  @Override
  public Solved solve(BitSet fixed, Budget budget) {
    Problem problem = place.problem().including(fixed);
    boolean original = problem.included().equals(place.problem().included());
    Workplace subplace = place.on(problem).on(budget);
    Incumbent incumbent = new Incumbent();
    problem.everything().ifPresent(incumbent::offer);
    standing.incumbent.best().filter(problem::acceptable).ifPresent(incumbent::offer);
    Inquiry inquiry = new Inquiry(phase, subplace, incumbent, new Relaxations(subplace));
    inquiry.ladder.adopt(ladder);
    for (boolean relaxed = false; inquiry.ladder.open() && !budget.exhausted(); relaxed = true) {
      if (!relaxed) {
        inquiry.relax();
      } else if (!inquiry.round()) {
        break;
      }
      Ladder.dropLies(List.of(inquiry.ladder), place.toolbox().conduct);
      if (original) {
        ladder.adopt(inquiry.ladder);
      }
      incumbent.best().ifPresent(standing.incumbent::offer);
      standing.report(phase);
    }
    return new Solved(
        incumbent.best().map(set -> Target.copy(set.features())), !inquiry.ladder.open());
  }

  @Override
  public Optional<BitSet> another(BitSet fixed, List<BitSet> known, Budget budget) {
    Workplace subplace = place.on(place.problem().including(fixed)).on(budget);
    if (reoptimisation == null || !reoptimisation.serves(subplace)) {
      reoptimisation = new Reoptimisation(subplace, seeds.nextLong());
    }
    FeatureSet best = standing.incumbent.best().orElseThrow();
    Question question = new Question(best.alpha(), place.problem().least().beta(), best.size());
    Optional<FeatureSet> found = reoptimisation.next(question, known).set();
    found.ifPresent(this::keep);
    return found.map(set -> Target.copy(set.features()));
  }

  @Override
  public void solveWhole(Budget budget) {
    new WholeSearch(place.on(budget), standing, ladder).run();
  }

  private void keep(FeatureSet set) {
    standing.incumbent.offer(set);
    standing.report(phase);
  }

  @Override
  public SelectionRequest request() {
    return place.toolbox().request();
  }

  @Override
  public int features() {
    return place.problem().model().features();
  }

  @Override
  public Budget budget() {
    return place.budget();
  }

  @Override
  public Optional<BitSet> best() {
    return standing.incumbent.best().map(set -> Target.copy(set.features()));
  }

  @Override
  public OptionalInt value() {
    return standing.value(phase);
  }

  @Override
  public boolean proved() {
    return !ladder.open();
  }

  @Override
  public void note(String figure, double value) {
    standing.figures.put(figure, value);
  }
}
