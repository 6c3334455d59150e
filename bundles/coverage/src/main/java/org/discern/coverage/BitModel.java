package org.discern.coverage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.discretize.DiscreteTable;
import org.discern.internal.coverage.Capacity;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.Recount;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.Shortfall;
import org.discern.internal.coverage.SwapResult;
import org.discern.internal.coverage.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * The coverage model. A scan costs pairs × chosen features / 64, and memory linear in the samples.
 */
final class BitModel implements CoverageModel {

  private static final double WHOLE = 1e-9;
  private static final PairQuery A_FEW_SHORT = new PairQuery(0, 5, 5);

  private final DiscreteTable source;
  private final CanonicalOrder order;
  private final FeatureBits table;
  private final SampleBits all;

  private final int[] classEnd;

  private final PairScan scan;

  BitModel(DiscreteTable source, CanonicalOrder order, int threads) {
    this.source = source;
    this.order = order;
    table = new FeatureBits(source, order);
    all = table.pack(IntStream.range(0, order.columns.length).toArray());
    classEnd = order.classEnd;
    scan = new PairScan(order, threads);
  }

  @Override
  public int samples() {
    return order.rows.length;
  }

  @Override
  public int features() {
    return order.columns.length;
  }

  @Override
  public int row(int sample) {
    return order.rows[sample];
  }

  @Override
  public int column(int feature) {
    return order.columns[feature];
  }

  @Override
  public int batchEnd(int sample) {
    return order.batchEnd[sample];
  }

  @Override
  public boolean sameClass(SamplePair pair) {
    return pair.second() < classEnd[pair.first()];
  }

  @Override
  public BitSet covering(SamplePair pair) {
    long[] words = new long[all.words()];
    Arrays.setAll(words, word -> all.covering(word, pair.first(), pair.second(), sameClass(pair)));
    return BitSet.valueOf(words);
  }

  @Override
  public WorkingSet workingSet() {
    return new PairRows(this);
  }

  @Override
  public Optional<Capacity> capacity(Budget budget) {
    NearestPartners nearest = new NearestPartners(order, all);
    return scan.run(all, () -> nearest.tally(new CountRange(classEnd, features())), budget)
        .flatMap(
            tally -> nearest.bottleneck(source.samples(), budget).map(tally.extremes()::capacity));
  }

  @Override
  public Optional<Shortfall> shortfall(Demand demand, Budget budget) {
    return scan.run(all, () -> new Lacking(demand), budget).map(Lacking::shortfall);
  }

  @Override
  public Optional<Recount> recount(BitSet set, Demand demand, PairQuery wanted, Budget budget) {
    budget.spend(features());
    return scan.run(
            table.pack(set.stream().toArray()),
            () -> new Surpluses(demand, wanted, null, new CountRange(classEnd, set.cardinality())),
            budget)
        .map(Surpluses::recount);
  }

  @Override
  public Optional<List<SamplePair>> tightest(
      double[] point, Demand demand, PairQuery wanted, Budget budget) {
    int[] whole = IntStream.range(0, features()).filter(j -> point[j] >= 1 - WHOLE).toArray();
    int[] fractional =
        IntStream.range(0, features())
            .filter(j -> point[j] > WHOLE && point[j] < 1 - WHOLE)
            .toArray();
    FractionalPart rest = new FractionalPart(table, fractional, point);
    budget.spend(features());
    return scan.run(table.pack(whole), () -> new Surpluses(demand, wanted, rest, null), budget)
        .map(tally -> tally.tightest.pairs());
  }

  @Override
  public SwapResult strengthen(BitSet set, BitSet fixed, Demand demand, Budget budget) {
    return strengthen(set, fixed, demand, LowSurplusPairs.MOST, budget);
  }

  /** Strengthens a set while it watches at most so many pairs. */
  SwapResult strengthen(BitSet set, BitSet fixed, Demand demand, int watched, Budget budget) {
    long before = budget.spent();
    Optional<FeatureRanking> ranking = FeatureRanking.of(source, order, table, budget);
    return ranking.isEmpty()
        ? new SwapResult(set, demand.beta(), Map.of(), false)
        : new StrengtheningSwaps(ranking.get(), scan, watched, fixed, demand)
            .from(set, before, budget);
  }

  private int need(int a, int b, Demand demand) {
    if (b < classEnd[a]) {
      return demand.beta();
    }
    return demand.capped() ? Math.min(demand.alpha(), all.count(a, b, false)) : demand.alpha();
  }

  /**
   * The tightest pairs at a point, and for a set its extremes. The whole features alone rule out
   * most pairs.
   */
  private final class Surpluses implements PairScan.Tally<Surpluses> {
    final TightestPairs tightest;
    private final Demand demand;
    private final @Nullable FractionalPart rest;
    private final @Nullable CountRange extremes;

    Surpluses(
        Demand demand,
        PairQuery wanted,
        @Nullable FractionalPart rest,
        @Nullable CountRange extremes) {
      this.demand = demand;
      this.rest = rest;
      this.extremes = extremes;
      tightest = new TightestPairs(samples(), wanted);
    }

    Recount recount() {
      return Objects.requireNonNull(extremes).recount(tightest.pairs());
    }

    @Override
    public long visit(int a, int[] counts, int end) {
      return (extremes == null ? 0 : extremes.visit(a, counts, end))
          + (demand.beta() > 0 ? collect(a, counts, a + 1, classEnd[a], demand.beta()) : 0)
          + collect(a, counts, classEnd[a], end, demand.alpha());
    }

    private long collect(int a, int[] counts, int from, int to, int asked) {
      double enough = asked + tightest.below();
      long operations = 0;
      for (int b = from; b < to; b++) {
        if (counts[b] < enough && tightest.wants(a, b, counts[b] - asked)) {
          double surplus = counts[b] - need(a, b, demand);
          operations += demand.capped() ? 4 + all.pairCost() : 4;
          if (rest != null) {
            surplus += rest.covering(a, b, b < classEnd[a]);
            operations += rest.pairCost();
          }
          tightest.offer(a, b, surplus);
        }
      }
      return operations;
    }

    @Override
    public void merge(Surpluses other) {
      tightest.merge(other.tightest);
      if (extremes != null && other.extremes != null) {
        extremes.merge(other.extremes);
      }
    }
  }

  /** The pairs that fall short of a demand. */
  private final class Lacking implements PairScan.Tally<Lacking> {
    private final Demand demand;
    private final int[] bySample = new int[samples()];
    private final TightestPairs worst = new TightestPairs(samples(), A_FEW_SHORT);

    Lacking(Demand demand) {
      this.demand = demand;
    }

    Shortfall shortfall() {
      return new Shortfall(
          Arrays.stream(bySample).asLongStream().sum() / 2,
          Arrays.stream(bySample).boxed().toList(),
          worst.pairs());
    }

    @Override
    public long visit(int a, int[] counts, int end) {
      for (int b = a + 1; b < end; b++) {
        int surplus = counts[b] - need(a, b, demand);
        if (surplus < 0) {
          bySample[a]++;
          bySample[b]++;
          worst.offer(a, b, surplus);
        }
      }
      return (long) end - a;
    }

    @Override
    public void merge(Lacking other) {
      Arrays.setAll(bySample, sample -> bySample[sample] + other.bySample[sample]);
      worst.merge(other.worst);
    }
  }
}
