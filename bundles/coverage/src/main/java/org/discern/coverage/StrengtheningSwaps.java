package org.discern.coverage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.selection.Substitutes;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.SwapResult;

/**
 * Strengthens one set. The chosen features are tried in rotation, the weakest first, and each gives
 * way to the strongest that can take its place, until none can. Only a set that a scan has
 * recounted is kept, and that scan also gives its substitutes.
 */
final class StrengtheningSwaps {
  /** The work that swaps may take: this, and a few times what the first scan took. */
  private static final long WORK_FOR_SWAPS = 200_000_000;

  private static final int SCANS_FOR_SWAPS = 8;

  /** The most work for trying swaps on the tight pairs that cannot be kept. */
  private static final long WORK_FOR_BLOCKERS = 2_000_000_000;

  /** The names that a result lists in all, and the fewest for any one feature. */
  private static final int NAMES = 10_000;

  private static final int FEWEST_NAMES = 5;

  private final FeatureRanking ranking;
  private final PairScan scan;
  private final int watched;
  private final BitSet fixed;

  /** The last set that was recounted, by rank. The demand holds its β. */
  private BitSet set = new BitSet();

  private Demand demand;

  /** The rank that was tried last, and how many were tried since the last swap. */
  private int lastTried;

  private int triedSinceSwap;

  StrengtheningSwaps(
      FeatureRanking ranking, PairScan scan, int watched, BitSet fixed, Demand demand) {
    this.ranking = ranking;
    this.scan = scan;
    this.watched = watched;
    this.fixed = ranking.ranksOf(fixed);
    this.demand = demand;
  }

  /**
   * Swaps on at most a third of the time and half of the work, and lists on the rest. Like a scan,
   * the first step stops for no work limit, and the list may take as much again.
   *
   * @param spentBefore what the budget had spent before the ranking
   */
  SwapResult from(BitSet features, long spentBefore, Budget budget) {
    set = ranking.ranksOf(features);
    Budget early =
        budget.portion(Duration.ofNanos(budget.timeLeft().toNanos() / 3), Budget.UNLIMITED);
    Optional<SwapConstraints> constraints = recount(set, budget);
    long firstStep = budget.spent() - spentBefore;
    long lastWork =
        budget.spent()
            + Math.min(budget.workLeft() / 2, WORK_FOR_SWAPS + SCANS_FOR_SWAPS * firstStep);
    while (constraints.isPresent() && budget.spent() < lastWork) {
      BitSet swapped = swap(constraints.get(), early.portion(lastWork - budget.spent()));
      if (swapped.equals(set)) {
        break;
      }
      constraints = recount(swapped, budget);
    }
    Budget listing = budget.fork(Math.max(budget.workLeft(), firstStep));
    SwapResult result =
        constraints.isPresent()
            ? list(constraints.get(), listing)
            : new SwapResult(ranking.featuresOf(set), demand.beta(), Map.of(), false);
    budget.spend(listing.spent());
    return result;
  }

  /** The set after as many swaps as the constraints hold for. */
  private BitSet swap(SwapConstraints constraints, Budget budget) {
    BitSet swapped = (BitSet) set.clone();
    int size = set.cardinality();
    while (triedSinceSwap < size && constraints.current() && !budget.exhausted()) {
      int next = swapped.previousSetBit(lastTried - 1);
      int out = next >= 0 ? next : swapped.length() - 1;
      lastTried = out;
      triedSinceSwap++;
      if (!fixed.get(out)) {
        Shortlist strongest = new Shortlist(1, false);
        constraints.fit(out, ranking.strongerThan(out), budget, strongest);
        for (int in : strongest.first) {
          constraints.swap(out, in, budget);
          swapped.clear(out);
          swapped.set(in);
          triedSinceSwap = 0;
        }
      }
    }
    return swapped;
  }

  /**
   * Makes a set the current one, unless the scan is cut short. Empty if its constraints are
   * unknown.
   */
  private Optional<SwapConstraints> recount(BitSet ranks, Budget budget) {
    SampleBits chosen = ranking.pack(ranks);
    int size = ranks.cardinality();
    long before = budget.spent();
    Optional<LowSurplusPairs> scanned =
        scan.run(
            chosen,
            () -> new LowSurplusPairs(ranking.order.classEnd, demand, size, watched),
            budget);
    if (scanned.isEmpty()) {
      return Optional.empty();
    }
    LowSurplusPairs narrow = scanned.get();
    set = ranks;
    if (narrow.leastAgreement > demand.beta()) {
      demand = new Demand(demand.alpha(), narrow.leastAgreement, demand.capped());
      if (!narrow.shiftToOwnBeta()) {
        return recount(ranks, budget);
      }
    }
    SwapConstraints constraints = new SwapConstraints(ranking, ranks, narrow.pairs, narrow.depth);
    if (narrow.whole()) {
      return Optional.of(constraints);
    }
    long work = Math.min(WORK_FOR_BLOCKERS, Math.max(budget.workLeft(), budget.spent() - before));
    return uncheckedSwaps(constraints, work / (BlockingPairs.TRIAL * narrow.tight), budget)
        .flatMap(
            swaps ->
                swaps.isEmpty()
                    ? Optional.of(new PairList())
                    : scan.run(chosen, () -> new BlockingPairs(ranking, demand, swaps), budget)
                        .map(found -> found.pairs))
        .map(
            blockers -> {
              narrow.pairs.addAll(blockers);
              return new SwapConstraints(ranking, ranks, narrow.pairs, 1);
            });
  }

  /** The swaps that a share of the tight pairs allows. Empty if they are too many to try on all. */
  private Optional<List<BlockingPairs.Swaps>> uncheckedSwaps(
      SwapConstraints share, long most, Budget budget) {
    List<BlockingPairs.Swaps> swaps = new ArrayList<>();
    for (int chosen : set.stream().filter(rank -> !fixed.get(rank)).toArray()) {
      share.fit(
          chosen,
          ranking.size(),
          budget,
          (word, ranks) -> swaps.add(new BlockingPairs.Swaps(chosen, word, ranks)));
      if (swaps.size() > most || budget.expired()) {
        return Optional.empty();
      }
    }
    return Optional.of(swaps);
  }

  private SwapResult list(SwapConstraints constraints, Budget budget) {
    int size = set.cardinality();
    int most = Math.max(FEWEST_NAMES, NAMES / Math.max(1, size));
    Map<String, Substitutes> substitutes = new HashMap<>();
    boolean stronger = false;
    for (int chosen = set.nextSetBit(0);
        chosen >= 0 && !budget.exhausted();
        chosen = set.nextSetBit(chosen + 1)) {
      Shortlist found = new Shortlist(most, true);
      if (!fixed.get(chosen)) {
        constraints.fit(chosen, ranking.size(), budget, found);
      }
      stronger |= !found.first.isEmpty() && found.first.get(0) < ranking.strongerThan(chosen);
      List<String> names = new ArrayList<>();
      for (int rank : found.first) {
        names.add(ranking.name(rank));
      }
      substitutes.put(ranking.name(chosen), new Substitutes(found.count, names));
    }
    return new SwapResult(
        ranking.featuresOf(set),
        demand.beta(),
        Map.copyOf(substitutes),
        !stronger && substitutes.size() == size);
  }

  /** Keeps the first few ranks that fit, and may go on to count them all. */
  private static final class Shortlist implements SwapConstraints.Fitting {
    final List<Integer> first = new ArrayList<>();
    int count;
    private final int most;

    private final boolean counting;

    Shortlist(int most, boolean counting) {
      this.most = most;
      this.counting = counting;
    }

    @Override
    public boolean take(int word, long ranks) {
      count += Long.bitCount(ranks);
      for (long left = ranks; left != 0 && first.size() < most; left &= left - 1) {
        first.add(64 * word + Long.numberOfTrailingZeros(left));
      }
      return counting || first.size() < most;
    }
  }
}
