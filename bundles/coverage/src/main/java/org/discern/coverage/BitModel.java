package org.discern.coverage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.discretize.DiscreteTable;
import org.discern.internal.coverage.Capacity;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.Recount;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.Shortfall;
import org.discern.internal.coverage.Wanted;
import org.discern.internal.coverage.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * The coverage model. A scan costs pairs × chosen features / 64, and memory linear in the samples.
 */
final class BitModel implements CoverageModel {
  /** Looks at one sample's pairs with all later samples, and returns the operations that took. */
  private interface Partners {
    long visit(int a, int[] counts);
  }

  private static final double WHOLE = 1e-9;
  private static final Wanted A_FEW_SHORT = new Wanted(0, 5, 5);

  private final CanonicalOrder order;
  private final FeatureBits table;
  private final SampleBits all;

  /** Samples are sorted by class. This is where each one's class ends. */
  private final int[] classEnd;

  BitModel(DiscreteTable source, CanonicalOrder order) {
    this.order = order;
    table = new FeatureBits(source, order);
    all = table.pack(IntStream.range(0, order.columns.length).toArray());
    int[] classes = Arrays.stream(order.rows).map(source.samples()::classOf).toArray();
    classEnd = new int[classes.length];
    for (int a = classes.length - 1; a >= 0; a--) {
      classEnd[a] =
          a + 1 < classes.length && classes[a + 1] == classes[a] ? classEnd[a + 1] : a + 1;
    }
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
    Extremes extremes = new Extremes(features());
    return scan(all, extremes, budget)
        ? Optional.of(
            new Capacity(extremes.alpha, extremes.widest, extremes.beta, extremes.leastAlike))
        : Optional.empty();
  }

  @Override
  public Optional<Shortfall> shortfall(Demand demand, Budget budget) {
    int[] bySample = new int[samples()];
    TightestPairs worst = new TightestPairs(samples(), A_FEW_SHORT);
    Partners tally =
        (a, counts) -> {
          for (int b = a + 1; b < counts.length; b++) {
            int surplus = counts[b] - need(a, b, demand);
            if (surplus < 0) {
              bySample[a]++;
              bySample[b]++;
              worst.offer(a, b, surplus);
            }
          }
          return 0;
        };
    if (!scan(all, tally, budget)) {
      return Optional.empty();
    }
    long pairs = Arrays.stream(bySample).asLongStream().sum() / 2;
    return Optional.of(
        new Shortfall(pairs, Arrays.stream(bySample).boxed().toList(), worst.pairs()));
  }

  @Override
  public Optional<Recount> recount(BitSet set, Demand demand, Wanted wanted, Budget budget) {
    Extremes extremes = new Extremes(set.cardinality());
    TightestPairs tightest = new TightestPairs(samples(), wanted);
    Partners both =
        (a, counts) -> extremes.visit(a, counts) + collect(a, counts, demand, null, tightest);
    return scan(table.pack(set.stream().toArray()), both, budget)
        ? Optional.of(new Recount(extremes.alpha, extremes.beta, tightest.pairs()))
        : Optional.empty();
  }

  @Override
  public Optional<List<SamplePair>> tightest(
      double[] point, Demand demand, Wanted wanted, Budget budget) {
    int[] whole = IntStream.range(0, features()).filter(j -> point[j] >= 1 - WHOLE).toArray();
    int[] fractional =
        IntStream.range(0, features())
            .filter(j -> point[j] > WHOLE && point[j] < 1 - WHOLE)
            .toArray();
    FractionalPart rest = new FractionalPart(table, fractional, point);
    TightestPairs tightest = new TightestPairs(samples(), wanted);
    return scan(
            table.pack(whole), (a, counts) -> collect(a, counts, demand, rest, tightest), budget)
        ? Optional.of(tightest.pairs())
        : Optional.empty();
  }

  private boolean scan(SampleBits chosen, Partners partners, Budget budget) {
    int[] counts = new int[samples()];
    long[] scratch = new long[samples()];
    budget.spend(features() + samples() * (200 + 20 * chosen.pairCost()));
    for (int a = 0; a < samples() - 1; a++) {
      if (budget.expired()) {
        return false;
      }
      chosen.countPartners(a, classEnd[a], counts, scratch);
      budget.spend((samples() - a) * chosen.pairCost() + partners.visit(a, counts));
    }
    return true;
  }

  /** Offers the pairs of one sample. The whole features alone rule out most, at no further cost. */
  private long collect(
      int a, int[] counts, Demand demand, @Nullable FractionalPart rest, TightestPairs tightest) {
    long operations = 0;
    int end = classEnd[a];
    for (int b = demand.beta() > 0 ? a + 1 : end; b < counts.length; b++) {
      if (tightest.wants(a, b, counts[b] - (b < end ? demand.beta() : demand.alpha()))) {
        double surplus = counts[b] - need(a, b, demand);
        operations += demand.capped() ? 4 + all.pairCost() : 4;
        if (rest != null) {
          surplus += rest.covering(a, b, b < end);
          operations += rest.pairCost();
        }
        tightest.offer(a, b, surplus);
      }
    }
    return operations;
  }

  private int need(int a, int b, Demand demand) {
    if (b < classEnd[a]) {
      return demand.beta();
    }
    return demand.capped() ? Math.min(demand.alpha(), all.count(a, b, false)) : demand.alpha();
  }

  /** The least and greatest counts of a scan. */
  private final class Extremes implements Partners {
    int alpha;
    int beta;
    int widest;
    @Nullable SamplePair leastAlike;

    Extremes(int size) {
      alpha = size;
      beta = size;
    }

    @Override
    public long visit(int a, int[] counts) {
      for (int b = a + 1; b < classEnd[a]; b++) {
        if (counts[b] < beta) {
          beta = counts[b];
          leastAlike = new SamplePair(a, b);
        }
      }
      for (int b = classEnd[a]; b < counts.length; b++) {
        alpha = Math.min(alpha, counts[b]);
        widest = Math.max(widest, counts[b]);
      }
      return (long) counts.length - a;
    }
  }
}
