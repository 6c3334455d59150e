package org.discern.engine.search;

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
import org.discern.api.selection.Service;
import org.discern.engine.context.SolveContext;
import org.discern.engine.problem.BitSets;
import org.discern.engine.problem.FeatureSet;
import org.discern.engine.problem.Problem;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.WorkingSet;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.PluginFault;
import org.discern.supervision.PluginGone;
import org.discern.supervision.SupervisedCall;
import org.jspecify.annotations.Nullable;

/**
 * One run of one heuristic on one question. It changes nothing of the job: what it finds stays here
 * until the job's thread collects it, so that the result does not depend on which run ends first.
 */
final class HeuristicRun implements Search {
  private static final int MISSED_PAIRS = 30;
  private static final long LEAST_CHARGE = 10_000;

  /** No honest run overruns its work by so much. */
  private static final long MOST_OVERRUN = 1L << 40;

  final ReducedQuestion target;
  final InstalledPlugin<Heuristic> heuristic;
  final SupervisedCall<Boolean> supervised;
  private final ExactSearch exact;

  private final SolveContext context;

  private final Optional<FeatureSet> bestBefore;
  private final Budget budget;
  private final long granted;
  private final long seed;

  private final WorkingSet working;
  private final List<SamplePair> learnt = new ArrayList<>();
  private final Set<InstalledPlugin<?>> used = new HashSet<>();
  private @Nullable FeatureSet found;

  private boolean answered;
  private volatile Optional<InstalledPlugin<?>> inControl = Optional.empty();

  HeuristicRun(
      SolveContext context,
      InstalledPlugin<Heuristic> heuristic,
      ReducedQuestion target,
      Optional<FeatureSet> best,
      long work,
      long seed,
      @Nullable Checkpoint checkpoint) {
    this.context = context;
    this.heuristic = heuristic;
    this.target = target;
    this.seed = seed;
    bestBefore = best;
    granted = work;
    budget = context.budget().fork(work);
    exact = new ExactSearch(context.plugins(), this, checkpoint);
    working = target.workingSet();
    supervised = new SupervisedCall<>(budget, () -> inControl, this::take);
  }

  private boolean take() {
    try {
      if (!budget.expired() && !context.plugins().isSetAside(heuristic.name())) {
        call(
            heuristic,
            budget,
            service -> {
              service.search(this);
              return true;
            });
      }
      if (!plausible()) {
        throw PluginFault.failure("counted work that it cannot have done");
      }
    } catch (PluginFault | PluginGone e) {
      context.plugins().blame(heuristic, e);
    }
    return true;
  }

  /** Charges the job for the run, and notes who took part in it. */
  void charge() {
    context.budget().spend(plausible() ? Math.max(LEAST_CHARGE, budget.spent()) : granted);
    used.forEach(context.plugins()::use);
  }

  private boolean plausible() {
    return budget.spent() >= 0 && budget.spent() - granted <= MOST_OVERRUN;
  }

  Optional<FeatureSet> found() {
    return Optional.ofNullable(found);
  }

  /** What the run leaves of a search that it did not finish, or has to go on with. */
  Optional<Checkpoint> checkpoint() {
    return exact.checkpoint();
  }

  /** The backend whose finished search found that the question has no answer. */
  Optional<Service> refutedBy() {
    return exact.refutedBy();
  }

  /** The search of which this run has taken a part to its end, and found no answer. */
  Optional<DividedSearch> closedPartOf() {
    return exact.closedPartOf();
  }

  boolean answered() {
    return answered;
  }

  /**
   * Calls a plug-in as {@link InstalledPlugin#call} does, and notes that it takes part in this run.
   */
  <T extends Plugin, R> R call(InstalledPlugin<T> plugin, Budget own, Function<T, R> call) {
    used.add(plugin);
    return handTo(Optional.of(plugin), () -> plugin.call(own, call));
  }

  /** Notes whose code runs, so that the right one is blamed if the run does not end. */
  private <R> R handTo(Optional<InstalledPlugin<?>> plugin, Supplier<R> work) {
    Optional<InstalledPlugin<?>> before = inControl;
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
    Problem problem = context.problem();
    List<Row> missed = new ArrayList<>(problem.cutsBrokenBy(set));
    problem.inclusionBrokenBy(set).ifPresent(missed::add);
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
    BitSet set = BitSets.copy(given);
    if (set.length() > features()) {
      throw PluginFault.falseClaim(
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
    return context.problem().features();
  }

  @Override
  public BitSet required() {
    return BitSets.copy(target.required);
  }

  @Override
  public BitSet free() {
    return BitSets.copy(target.free);
  }

  @Override
  public Optional<BitSet> best() {
    return bestBefore.map(set -> BitSets.copy(set.features()));
  }

  @Override
  public Relaxation relaxation() {
    return target.relaxation;
  }

  @Override
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>(working.rows(target.demand));
    rows.addAll(context.problem().cuts());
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
