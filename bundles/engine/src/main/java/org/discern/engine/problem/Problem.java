package org.discern.engine.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.backend.Row;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.search.Question;
import org.discern.api.selection.Phase;
import org.discern.engine.result.Conditions;
import org.discern.internal.coverage.Capacity;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.Recount;

/**
 * A request in the coverage model's terms. All features together meet its demands, though they may
 * be too many. Immutable.
 *
 * @param least the weakest question whose answer the user would accept
 * @param mostAlpha the α above which there is no merit: the one asked for, unless α is sought
 * @param cuts covering rows that a set must meet beside those of the pairs
 */
public record Problem(
    Instance instance, BitSet included, Question least, int mostAlpha, List<Row> cuts) {
  private static final double DEAR_SCAN = 2e6;

  /** Whether any pair misses its demand is all that a plain recount needs to find. */
  private static final PairQuery ANY_MISS = new PairQuery(0, 1, 1);

  /**
   * What a problem shares with all its sub-problems.
   *
   * @param scanWork the work of one scan of all pairs, which sets the scale of the budgets
   */
  public record Instance(
      DiscreteTable candidates,
      CoverageModel model,
      Capacity capacity,
      Conditions conditions,
      long scanWork) {}

  public CoverageModel model() {
    return instance.model();
  }

  public Capacity capacity() {
    return instance.capacity();
  }

  public long scanWork() {
    return instance.scanWork();
  }

  /** Those under which its bounds hold. */
  public Conditions conditions() {
    return instance.conditions();
  }

  /** The candidate behind a feature. */
  public DiscreteFeature candidate(int feature) {
    return instance.candidates().features().get(model().column(feature));
  }

  /** Whether a pair that fewer than α features separate demands just those. */
  public boolean capped() {
    return instance.conditions().capDemand();
  }

  public int features() {
    return model().features();
  }

  public BitSet allFeatures() {
    BitSet all = new BitSet();
    all.set(0, features());
    return all;
  }

  /** The phase that has to find the first set: that of α only if α is sought. */
  public Phase firstPhase() {
    return mostAlpha > least.alpha() ? Phase.ALPHA : Phase.SIZE;
  }

  /** This problem with α settled, and no use for a set above some size. */
  public Problem at(int alpha, int maxSize) {
    Question question = new Question(alpha, least.beta(), maxSize);
    return new Problem(instance, included, question, alpha, cuts);
  }

  /** The sub-problem in which these features are included too. */
  public Problem including(BitSet fixed) {
    BitSet more = BitSets.copy(fixed);
    more.or(included);
    return new Problem(instance, more, least, mostAlpha, cuts);
  }

  /** The problem of answering a question with a set that lies within none of the known ones. */
  public Problem beyond(Question question, List<BitSet> known) {
    List<Row> rows = new ArrayList<>(cuts);
    for (BitSet set : known) {
      BitSet others = BitSets.copy(set);
      others.flip(0, features());
      rows.add(Row.atLeast(others, 1));
    }
    return new Problem(instance, included, question, question.alpha(), rows);
  }

  /** The cuts that a set breaks. */
  public List<Row> cutsBrokenBy(BitSet set) {
    return cuts.stream().filter(cut -> !cut.plus().intersects(set)).toList();
  }

  /** The row that demands the included features, if a set lacks one. */
  public Optional<Row> inclusionBrokenBy(BitSet set) {
    return included.stream().allMatch(set::get)
        ? Optional.empty()
        : Optional.of(Row.atLeast(included, included.cardinality()));
  }

  /** The candidates of a set, in the table's order. */
  public List<DiscreteFeature> candidates(BitSet set) {
    return set.stream()
        .map(model()::column)
        .sorted()
        .mapToObj(instance.candidates().features()::get)
        .toList();
  }

  public List<String> names(BitSet set) {
    return candidates(set).stream().map(feature -> feature.candidate().name()).toList();
  }

  /**
   * How many pairs are worth gathering in one scan: the usual number, or more where a scan is dear.
   */
  public int pairsForAScan(int usual) {
    return (int) (usual * Math.max(1, Math.min(6, Math.sqrt(scanWork() / DEAR_SCAN))));
  }

  public Demand demand(Question question) {
    return new Demand(question.alpha(), question.beta(), capped());
  }

  /** The set of all features, if the user would accept it. */
  public Optional<FeatureSet> everything() {
    return Optional.of(new FeatureSet(allFeatures(), mostAlpha, capacity().beta()))
        .filter(this::acceptable);
  }

  /** Counts a set over all pairs, and finds one that misses the demand, if any does. */
  public Optional<Recount> recount(BitSet set, Demand demand, Budget budget) {
    return model().recount(set, demand, ANY_MISS, budget);
  }

  /** A set once it is recounted, if the user would accept it. */
  public Optional<FeatureSet> check(BitSet set, Question question, Budget budget) {
    Demand demand = demand(question);
    return recount(set, demand, budget).flatMap(recount -> assess(set, demand, recount));
  }

  /** A set with its recount against a demand, if the user would accept it. */
  public Optional<FeatureSet> assess(BitSet set, Demand demand, Recount recount) {
    int alpha =
        recount.tightest().isEmpty() ? Math.max(demand.alpha(), recount.alpha()) : recount.alpha();
    return Optional.of(new FeatureSet(set, Math.min(alpha, mostAlpha), recount.beta()))
        .filter(this::acceptable);
  }

  public boolean acceptable(FeatureSet set) {
    return set.alpha() >= least.alpha()
        && set.beta() >= least.beta()
        && set.size() <= least.maxSize()
        && included.stream().allMatch(set.features()::get)
        && cutsBrokenBy(set.features()).isEmpty();
  }
}
