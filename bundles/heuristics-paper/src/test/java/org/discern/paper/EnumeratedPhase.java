package org.discern.paper;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.backend.Row;
import org.discern.api.search.Relaxation;
import org.discern.internal.method.PhaseContext;

/**
 * A phase on a seeded table of eight samples, whose programs are solved by trying every set. A set
 * is a bit mask. The relaxation is the mean of some feasible sets, and so a point of the LP.
 */
final class EnumeratedPhase implements PhaseContext {
  static final int FEATURES = 9;
  static final int ALL = (1 << FEATURES) - 1;

  final Map<String, Double> figures = new HashMap<>();

  /** The fixed features of each program that was solved. */
  final List<Integer> solved = new ArrayList<>();

  final Random random;
  List<Integer> relaxed = List.of(ALL);
  double lowerBound;
  int maxSize = FEATURES;
  boolean seeksBeta;

  /** Whether a program with fixed features runs out of time, with nothing found. */
  boolean stalls;

  OptionalInt poolSize = OptionalInt.empty();

  private final List<Integer> separating = new ArrayList<>();
  private final List<Integer> joining = new ArrayList<>();
  private final int alpha;
  private final Budget budget = Budget.unlimited();
  private Optional<Integer> best = Optional.empty();

  EnumeratedPhase(int seed) {
    random = new Random(seed);
    int[] samples = random.ints(0, ALL + 1).distinct().limit(8).toArray();
    for (int i = 0; i < samples.length; i++) {
      for (int j = 0; j < i; j++) {
        if (i % 2 == j % 2) {
          joining.add(ALL & ~(samples[i] ^ samples[j]));
        } else {
          separating.add(samples[i] ^ samples[j]);
        }
      }
    }
    alpha = 1 + random.nextInt(leastCover(separating, ALL));
  }

  static BitSet bits(int set) {
    return BitSet.valueOf(new long[] {set});
  }

  static int mask(BitSet set) {
    return set.stream().map(feature -> 1 << feature).sum();
  }

  private static int leastCover(List<Integer> pairs, int set) {
    return pairs.stream().mapToInt(pair -> Integer.bitCount(pair & set)).min().orElseThrow();
  }

  int beta(int set) {
    return leastCover(joining, set);
  }

  /** The sets that reach α within the limit on size and hold the fixed features, smallest first. */
  List<Integer> feasible(int fixed) {
    return IntStream.rangeClosed(0, ALL)
        .filter(
            set ->
                (set & fixed) == fixed
                    && Integer.bitCount(set) <= maxSize
                    && leastCover(separating, set) >= alpha)
        .boxed()
        .sorted(Comparator.comparingInt(Integer::bitCount))
        .toList();
  }

  int leastSize(int fixed) {
    return Integer.bitCount(feasible(fixed).get(0));
  }

  List<Integer> smallest() {
    int k = leastSize(0);
    return feasible(0).stream().filter(set -> Integer.bitCount(set) == k).toList();
  }

  int bestSet() {
    return best.orElseThrow();
  }

  private Comparator<Integer> betterFirst() {
    return Comparator.<Integer>comparingInt(Integer::bitCount)
        .thenComparingInt(set -> seeksBeta ? -beta(set) : 0);
  }

  private BitSet keep(int set) {
    best = Stream.concat(best.stream(), Stream.of(set)).min(betterFirst());
    return bits(set);
  }

  @Override
  public OptionalInt poolSize() {
    return poolSize;
  }

  @Override
  public int features() {
    return FEATURES;
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public Optional<BitSet> best() {
    return best.map(EnumeratedPhase::bits);
  }

  @Override
  public OptionalInt value() {
    return best.stream().mapToInt(set -> seeksBeta ? beta(set) : Integer.bitCount(set)).findAny();
  }

  @Override
  public boolean proved() {
    return best.isPresent() && Integer.bitCount(best.get()) <= Math.ceil(lowerBound);
  }

  @Override
  public Relaxation relax(Budget share) {
    return new Relaxation() {
      @Override
      public double bound() {
        return lowerBound;
      }

      @Override
      public double value(int feature) {
        return relaxed.stream().mapToInt(set -> (set >> feature) & 1).average().orElseThrow();
      }

      @Override
      public double reducedCost(int feature) {
        return 0;
      }
    };
  }

  @Override
  public Optional<List<Row>> propose(BitSet proposed) {
    int set = mask(proposed);
    List<Row> broken =
        separating.stream()
            .filter(pair -> Integer.bitCount(pair & set) < alpha)
            .map(pair -> Row.atLeast(bits(pair), alpha))
            .toList();
    if (broken.isEmpty() && proposed.cardinality() <= maxSize) {
      keep(set);
    }
    return Optional.of(broken);
  }

  @Override
  public Solved solve(BitSet fixed, Budget share) {
    solved.add(mask(fixed));
    if (stalls && !fixed.isEmpty()) {
      return new Solved(Optional.empty(), false);
    }
    return new Solved(feasible(mask(fixed)).stream().min(betterFirst()).map(this::keep), true);
  }

  @Override
  public Optional<BitSet> another(BitSet fixed, List<BitSet> known, Budget share) {
    List<Integer> others =
        feasible(mask(fixed)).stream()
            .filter(
                set ->
                    Integer.bitCount(set) <= Integer.bitCount(bestSet())
                        && !known.contains(bits(set)))
            .toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(keep(others.get(random.nextInt(others.size()))));
  }

  @Override
  public void solveFullMip(Budget share) {
    throw new AssertionError("the paper's algorithms never build the whole program");
  }

  @Override
  public void note(String figure, double value) {
    figures.put(figure, value);
  }
}
