package org.discern.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.discern.api.backend.Row;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Question;
import org.discern.api.search.Relaxation;
import org.discern.api.search.Search;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * One heuristic's turn at one target. It changes nothing of the job: what it finds stays here until
 * the job's thread collects it, so that the result does not depend on which turn ends first.
 */
final class Turn implements Search {
  private static final int MISSED_PAIRS = 30;
  private static final long LEAST_CHARGE = 10_000;

  /** No honest turn overruns its work by so much. */
  private static final long MOST_OVERRUN = 1L << 40;

  final Target target;
  final Installed<Heuristic> heuristic;
  final ExactSearch exact;
  final Errand<Boolean> errand;

  private final Workplace place;

  private final Optional<FeatureSet> bestBefore;
  private final Budget budget;
  private final long granted;
  private final long seed;

  private final WorkingSet working;
  private final List<SamplePair> learnt = new ArrayList<>();
  private final Set<Installed<?>> used = new HashSet<>();
  private @Nullable FeatureSet found;

  private boolean answered;
  private volatile Optional<Installed<?>> inControl = Optional.empty();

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
    granted = work;
    budget = place.budget().fork(work);
    exact = new ExactSearch(place.toolbox(), this, bookmark);
    working = target.workingSet();
    errand = new Errand<>(budget, () -> inControl, this::take);
  }

  private boolean take() {
    try {
      if (!budget.expired() && !place.toolbox().conduct.barred(heuristic.name())) {
        call(
            heuristic,
            budget,
            service -> {
              service.search(this);
              return true;
            });
      }
      if (!plausible()) {
        throw Misconduct.failure("counted work that it cannot have done");
      }
    } catch (Misconduct | Departure e) {
      place.toolbox().blame(heuristic, e);
    }
    return true;
  }

  /** Charges the job for the turn, and notes who took part in it. */
  void settleAccounts() {
    place.budget().spend(plausible() ? Math.max(LEAST_CHARGE, budget.spent()) : granted);
    used.forEach(place.toolbox()::use);
  }

  private boolean plausible() {
    return budget.spent() >= 0 && budget.spent() - granted <= MOST_OVERRUN;
  }

  Optional<FeatureSet> found() {
    return Optional.ofNullable(found);
  }

  boolean answered() {
    return answered;
  }

  /** Calls a plug-in as {@link Installed#call} does, and notes that it takes part in this turn. */
  <T extends Plugin, R> R call(Installed<T> plugin, Budget own, Function<T, R> call) {
    used.add(plugin);
    return handTo(Optional.of(plugin), () -> plugin.call(own, call));
  }

  /** Notes whose code runs, so that the right one is blamed if the turn does not end. */
  private <R> R handTo(Optional<Installed<?>> plugin, Supplier<R> work) {
    Optional<Installed<?>> before = inControl;
    inControl = plugin;
    try {
      return work.get();
    } finally {
      inControl = before;
    }
  }

  List<SamplePair> learnt() {
    return learnt;
  }

  @Override
  public List<Row> propose(BitSet proposed) {
    BitSet set = checkedCopy(proposed);
    return handTo(Optional.empty(), () -> recount(set));
  }

  private List<Row> recount(BitSet set) {
    Problem problem = place.problem();
    List<Row> missed = new ArrayList<>(problem.cutsBrokenBy(set));
    if (!problem.included().stream().allMatch(set::get)) {
      missed.add(Row.atLeast(problem.included(), problem.included().cardinality()));
    }
    problem
        .model()
        .recount(
            set, target.demand, new PairQuery(0, problem.pairsForAScan(MISSED_PAIRS), 3), budget)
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
    return put(new Restriction(target, checkedCopy(in), free, false), work);
  }

  @Override
  public Outcome seek(BitSet in, BitSet free, long work) {
    return put(new Restriction(target, checkedCopy(in), free, true), work);
  }

  private Outcome put(Restriction restriction, long work) {
    return handTo(Optional.empty(), () -> exact.solve(restriction, budget.portion(work)));
  }

  /** A feature that does not exist is the heuristic's fault, and must not reach a backend. */
  private BitSet checkedCopy(BitSet given) {
    BitSet set = Target.copy(given);
    if (set.length() > features()) {
      throw Misconduct.lie(
          "proposed feature " + (set.length() - 1) + ", though there are only " + features());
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
