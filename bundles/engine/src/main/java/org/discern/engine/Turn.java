package org.discern.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.discern.api.Budget;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.Row;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Question;
import org.discern.api.search.Relaxation;
import org.discern.api.search.Search;
import org.discern.api.selection.Service;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.Wanted;
import org.discern.internal.coverage.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * One heuristic's turn at one target. It changes nothing of the job: what it finds stays here until
 * the job's thread collects it, so that the result does not depend on which turn ends first.
 */
final class Turn implements Search {
  private static final Wanted MISSED = new Wanted(0, 30, 3);

  final Target target;

  private final Workplace place;
  private final Installed<Heuristic> heuristic;
  private final Optional<FeatureSet> bestBefore;
  private final Budget budget;
  private final long seed;
  private final SplittableRandom seeds;
  private final WorkingSet working;
  private final List<SamplePair> learnt = new ArrayList<>();
  private @Nullable FeatureSet found;
  private @Nullable Service refutedBy;
  private boolean answered;

  Turn(
      Workplace place,
      Installed<Heuristic> heuristic,
      Target target,
      Optional<FeatureSet> best,
      long work,
      long seed) {
    this.place = place;
    this.heuristic = heuristic;
    this.target = target;
    this.seed = seed;
    bestBefore = best;
    budget = place.budget().fork(work);
    seeds = new SplittableRandom(~seed);
    working = target.workingSet();
  }

  void take() {
    try {
      if (!budget.expired()) {
        place.toolbox().use(heuristic).search(this);
      }
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      place.toolbox().setAside(heuristic.name(), "failed with " + e);
    }
  }

  Optional<FeatureSet> found() {
    return Optional.ofNullable(found);
  }

  /** The backend whose finished search found that the question has no answer. */
  Optional<Service> refutedBy() {
    return Optional.ofNullable(refutedBy);
  }

  List<SamplePair> learnt() {
    return learnt;
  }

  @Override
  public List<Row> propose(BitSet proposed) {
    BitSet set = Target.copy(proposed);
    if (set.length() > features()) {
      throw new IllegalArgumentException(
          "feature " + (set.length() - 1) + " was proposed, but there are only " + features());
    }
    Problem problem = place.problem();
    List<Row> missed = new ArrayList<>();
    if (!problem.included().stream().allMatch(set::get)) {
      missed.add(Row.atLeast(problem.included(), problem.included().cardinality()));
    }
    problem
        .model()
        .recount(set, target.demand, MISSED, budget)
        .ifPresent(
            recount -> {
              learnt.addAll(working.add(recount.tightest()));
              recount.tightest().forEach(pair -> missed.add(working.row(pair, target.demand)));
              problem
                  .assess(set, target.demand, recount)
                  .filter(assessed -> assessed.beats(found))
                  .ifPresent(better -> found = better);
              if (missed.isEmpty() && set.cardinality() <= target.question.maxSize()) {
                answered = true;
                budget.cancel();
              }
            });
    return missed;
  }

  @Override
  public Outcome solve(BitSet in, BitSet free, long work) {
    Restriction restriction = new Restriction(target, in, free);
    Budget portion = budget.portion(work);
    while (!answered && !portion.exhausted()) {
      Optional<Installed<MipBackend>> backend = place.toolbox().mip();
      if (backend.isEmpty()) {
        budget.cancel();
        break;
      }
      List<Row> rows = rows();
      portion.spend(restriction.cost(rows.size()));
      MipRequest request =
          restriction
              .request(rows, values -> restriction.narrow(propose(restriction.set(values))))
              .withSeed(seeds.nextLong());
      try {
        MipSolution solution = place.toolbox().use(backend.get()).solve(request, portion);
        if (answered || solution.status() == MipSolution.Status.STOPPED) {
          break;
        }
        if (solution.status() == MipSolution.Status.INFEASIBLE) {
          return none(restriction, backend.get().name());
        }
        int[] values = solution.values();
        if (!request.program().feasible(values)
            || request.program().objective(values) > request.cutoff().orElseThrow()) {
          throw new Misconduct("gave a solution that breaks the program's constraints");
        }
        propose(restriction.set(values));
      } catch (Misconduct e) {
        place.toolbox().setAside(backend.get().name(), e.fault);
      } catch (RuntimeException | LinkageError e) {
        place.toolbox().setAside(backend.get().name(), "failed with " + e);
      }
    }
    return answered ? Outcome.ANSWERED : Outcome.UNDECIDED;
  }

  private Outcome none(Restriction restriction, Service backend) {
    // A recount that the deadline cut short may have misled the search.
    if (budget.expired()) {
      return Outcome.UNDECIDED;
    }
    if (restriction.complete()) {
      refutedBy = backend;
      budget.cancel();
    }
    return Outcome.NONE;
  }

  @Override
  public Question question() {
    return target.question;
  }

  @Override
  public int features() {
    return place.problem().model().features();
  }

  @Override
  public BitSet required() {
    return Target.copy(target.required);
  }

  @Override
  public BitSet free() {
    return Target.copy(target.free);
  }

  @Override
  public Optional<BitSet> best() {
    return bestBefore.map(set -> Target.copy(set.features()));
  }

  @Override
  public Relaxation relaxation() {
    return target.relaxation;
  }

  @Override
  public List<Row> rows() {
    return working.rows(target.demand);
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public long seed() {
    return seed;
  }
}
