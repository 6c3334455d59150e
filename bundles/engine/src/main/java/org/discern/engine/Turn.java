package org.discern.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.discern.api.backend.Row;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Question;
import org.discern.api.search.Relaxation;
import org.discern.api.search.Search;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.Wanted;
import org.discern.internal.coverage.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * One heuristic's turn at one target. It changes nothing of the job: what it finds stays here until
 * the job's thread collects it, so that the result does not depend on which turn ends first.
 */
final class Turn implements Search {
  private static final int MISSED_PAIRS = 30;

  final Target target;
  final Installed<Heuristic> heuristic;
  final ExactSearch exact;

  private final Workplace place;

  private final Optional<FeatureSet> bestBefore;
  private final Budget budget;
  private final long seed;

  private final WorkingSet working;
  private final List<SamplePair> learnt = new ArrayList<>();
  private final Set<Installed<?>> used = new HashSet<>();
  private @Nullable FeatureSet found;

  private boolean answered;

  Turn(
      Workplace place,
      Installed<Heuristic> heuristic,
      Target target,
      Optional<FeatureSet> best,
      long work,
      long seed,
      @Nullable Bookmark bookmark) {
    this.place = place;
    this.heuristic = heuristic;
    this.target = target;
    this.seed = seed;
    bestBefore = best;
    budget = place.budget().fork(work);
    exact = new ExactSearch(place.toolbox(), this, bookmark);
    working = target.workingSet();
  }

  void take() {
    try {
      if (!budget.expired()) {
        use(heuristic).search(this);
      }
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      place.toolbox().setAside(heuristic.name(), "failed with " + e);
    }
  }

  Optional<FeatureSet> found() {
    return Optional.ofNullable(found);
  }

  boolean answered() {
    return answered;
  }

  /** Notes that a plug-in takes part in this turn, and gives its service. */
  <T extends Plugin> T use(Installed<T> plugin) {
    used.add(plugin);
    return plugin.service();
  }

  Set<Installed<?>> used() {
    return used;
  }

  List<SamplePair> learnt() {
    return learnt;
  }

  @Override
  public List<Row> propose(BitSet proposed) {
    BitSet set = checkedCopy(proposed);
    Problem problem = place.problem();
    List<Row> missed = new ArrayList<>(problem.cutsBrokenBy(set));
    if (!problem.included().stream().allMatch(set::get)) {
      missed.add(Row.atLeast(problem.included(), problem.included().cardinality()));
    }
    problem
        .model()
        .recount(set, target.demand, new Wanted(0, problem.pairsForAScan(MISSED_PAIRS), 3), budget)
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
    return exact.solve(new Restriction(target, checkedCopy(in), free), budget.portion(work));
  }

  /** A feature that does not exist is the heuristic's fault, and must not reach a backend. */
  private BitSet checkedCopy(BitSet given) {
    BitSet set = Target.copy(given);
    if (set.length() > features()) {
      throw new IllegalArgumentException(
          "feature " + (set.length() - 1) + " was proposed, but there are only " + features());
    }
    return set;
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
    List<Row> rows = new ArrayList<>(working.rows(target.demand));
    rows.addAll(place.problem().cuts());
    return rows;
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
