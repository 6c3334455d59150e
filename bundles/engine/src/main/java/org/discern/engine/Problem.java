package org.discern.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.backend.Row;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.search.Question;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.coverage.Capacity;
import org.discern.internal.coverage.Coverage;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.Recount;

/**
 * A request in the coverage model's terms. All features together meet its demands, though they may
 * be too many. Immutable.
 *
 * @param least the weakest question whose answer the user would accept
 * @param mostAlpha the α above which there is no merit: the one asked for, unless α is sought
 * @param scanWork the work of one scan of all pairs, which sets the scale of the budgets
 * @param cuts covering rows that a set must meet beside those of the pairs
 */
record Problem(
    CoverageModel model,
    Capacity capacity,
    BitSet included,
    boolean capped,
    Question least,
    int mostAlpha,
    long scanWork,
    List<Row> cuts) {
  private static final double DEAR_SCAN = 2e6;

  /** Builds the model and finds α*. Says why, if counting alone shows that there is no answer. */
  static Problem pose(
      Table table,
      DiscreteTable candidates,
      SelectionRequest request,
      Coverage coverage,
      Budget budget) {
    Wishes wishes = new Wishes(table, candidates, request);
    Batches batches = new Batches(table, request);
    CoverageModel model =
        coverage.model(candidates, batches.ofSample, wishes.excluded, request.threads().orElse(1));
    BitSet included = new BitSet();
    IntStream.range(0, model.features())
        .filter(j -> wishes.included.get(model.column(j)))
        .forEach(included::set);
    Capacity capacity = model.capacity(budget).orElseThrow(() -> Diagnosis.outOfBudget(budget));

    long scanWork = budget.spent();

    boolean sought = request.alpha().isEmpty() && request.maxFeatures().isPresent();
    int leastAlpha = request.alpha().orElse(sought ? 1 : Math.max(1, capacity.alpha()));
    int mostAlpha =
        !sought ? leastAlpha : request.capDemand() ? capacity.widest() : capacity.alpha();
    new Diagnosis(table, request, batches, model, budget).requireReachable(capacity, leastAlpha);
    Question least =
        new Question(
            leastAlpha,
            request.beta(),
            Math.min(model.features(), request.maxFeatures().orElse(Integer.MAX_VALUE)));
    return new Problem(
        model, capacity, included, request.capDemand(), least, mostAlpha, scanWork, List.of());
  }

  /** This problem with α settled, and no use for a set above some size. */
  Problem at(int alpha, int maxSize) {
    Question question = new Question(alpha, least.beta(), maxSize);
    return new Problem(model, capacity, included, capped, question, alpha, scanWork, cuts);
  }

  /** The sub-problem in which these features are included too. */
  Problem including(BitSet fixed) {
    BitSet more = Target.copy(fixed);
    more.or(included);
    return new Problem(model, capacity, more, capped, least, mostAlpha, scanWork, cuts);
  }

  /** The problem of answering a question with a set that lies within none of the known ones. */
  Problem beyond(Question question, List<BitSet> known) {
    List<Row> rows = new ArrayList<>(cuts);
    for (BitSet set : known) {
      BitSet others = Target.copy(set);
      others.flip(0, model.features());
      rows.add(Row.atLeast(others, 1));
    }
    return new Problem(
        model, capacity, included, capped, question, question.alpha(), scanWork, rows);
  }

  /** The cuts that a set breaks. */
  List<Row> cutsBrokenBy(BitSet set) {
    return cuts.stream().filter(cut -> !cut.plus().intersects(set)).toList();
  }

  /**
   * How many pairs are worth gathering in one scan: the usual number, or more where a scan is dear.
   */
  int pairsForAScan(int usual) {
    return (int) (usual * Math.max(1, Math.min(6, Math.sqrt(scanWork / DEAR_SCAN))));
  }

  Demand demand(Question question) {
    return new Demand(question.alpha(), question.beta(), capped);
  }

  /** The set of all features, if the user would accept it. */
  Optional<FeatureSet> everything() {
    BitSet all = new BitSet();
    all.set(0, model.features());
    return Optional.of(new FeatureSet(all, mostAlpha, capacity.beta())).filter(this::acceptable);
  }

  /** A set with its recount against a demand, if the user would accept it. */
  Optional<FeatureSet> assess(BitSet set, Demand demand, Recount recount) {
    int alpha =
        recount.tightest().isEmpty() ? Math.max(demand.alpha(), recount.alpha()) : recount.alpha();
    return Optional.of(new FeatureSet(set, Math.min(alpha, mostAlpha), recount.beta()))
        .filter(this::acceptable);
  }

  boolean acceptable(FeatureSet set) {
    return set.alpha() >= least.alpha()
        && set.beta() >= least.beta()
        && set.size() <= least.maxSize()
        && included.stream().allMatch(set.features()::get)
        && cutsBrokenBy(set.features()).isEmpty();
  }
}
