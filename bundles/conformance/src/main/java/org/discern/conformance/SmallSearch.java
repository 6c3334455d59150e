package org.discern.conformance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.backend.Row;
import org.discern.api.search.Question;
import org.discern.api.search.Relaxation;
import org.discern.api.search.Search;

/**
 * One run of a heuristic on a seeded multicover that is small enough to enumerate. As in the
 * engine, the working set starts with few of the rows. No LP is solved, so the relaxation is all
 * zero.
 */
final class SmallSearch implements Search {
  private static final int MOST_FEATURES = 10;
  private static final int MISSED_AT_A_TIME = 3;
  private static final long WORK_OF_A_CALL = 1000;

  private final Thread owner = Thread.currentThread();
  private final long seed;
  private final Budget budget;
  private final int features;
  private final BitSet required = new BitSet();
  private final BitSet free = new BitSet();
  private final List<Row> all;
  private final Set<Row> working = new LinkedHashSet<>();
  private final Question question;
  private final List<String> calls = new CopyOnWriteArrayList<>();
  private volatile boolean misused;
  private boolean answered;

  /** A run for the calling thread, on the question of the least size plus some slack. */
  SmallSearch(long seed, int slack, Budget budget) {
    this.seed = seed;
    this.budget = budget;
    SplittableRandom random = new SplittableRandom(~seed);
    features = random.nextInt(1, MOST_FEATURES + 1);
    for (int feature = 0; feature < features; feature++) {
      (random.nextInt(8) == 0 ? required : free).set(feature);
    }
    all = Programs.cover(seed, features, 20).rows();
    working.addAll(all.subList(0, random.nextInt(5)));
    int least = covers(required, free).mapToInt(BitSet::cardinality).min().orElseThrow();
    int alpha = all.stream().mapToInt(Row::demand).max().orElseThrow();
    question = new Question(alpha, 0, Math.max(0, least + slack));
  }

  boolean answered() {
    return answered;
  }

  /** Whether a call came from another thread or named no feature, even if the error was caught. */
  boolean misused() {
    return misused;
  }

  /** What the heuristic proposed and had solved, in order. */
  List<String> calls() {
    return calls;
  }

  @Override
  public List<Row> propose(BitSet set) {
    record("propose " + set, set);
    List<Row> missed =
        all.stream().filter(row -> misses(set, row)).limit(MISSED_AT_A_TIME).toList();
    working.addAll(missed);
    if (missed.isEmpty() && set.cardinality() <= question.maxSize()) {
      answered = true;
      budget.cancel();
    }
    return missed;
  }

  @Override
  public Outcome solve(BitSet in, BitSet open, long work) {
    record("solve " + in + " " + open, in, open);
    BitSet taken = required();
    taken.or(in);
    BitSet rest = free();
    rest.and(open);
    rest.andNot(taken);
    if (!budget.portion(work).spend(10L << rest.cardinality())) {
      return answered ? Outcome.ANSWERED : Outcome.UNDECIDED;
    }
    covers(taken, rest)
        .filter(set -> set.cardinality() <= question.maxSize())
        .findFirst()
        .ifPresent(this::propose);
    return answered ? Outcome.ANSWERED : Outcome.NONE;
  }

  @Override
  public Question question() {
    return question;
  }

  @Override
  public int features() {
    return features;
  }

  @Override
  public BitSet required() {
    return (BitSet) required.clone();
  }

  @Override
  public BitSet free() {
    return (BitSet) free.clone();
  }

  @Override
  public Optional<BitSet> best() {
    BitSet every = required();
    every.or(free);
    return seed % 2 == 0 && features > question.maxSize() ? Optional.of(every) : Optional.empty();
  }

  @Override
  public Relaxation relaxation() {
    return new Relaxation() {
      @Override
      public double bound() {
        return 0;
      }

      @Override
      public double value(int feature) {
        return 0;
      }

      @Override
      public double reducedCost(int feature) {
        return 0;
      }
    };
  }

  @Override
  public List<Row> rows() {
    return List.copyOf(working);
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public long seed() {
    return seed;
  }

  private void record(String call, BitSet... sets) {
    if (!Thread.currentThread().equals(owner)
        || Arrays.stream(sets).anyMatch(set -> set.length() > features)) {
      misused = true;
      throw new IllegalArgumentException(
          call + " came from another thread, or goes beyond the " + features + " features");
    }
    calls.add(call);
    budget.spend(WORK_OF_A_CALL);
  }

  /** Every set that meets all rows, holds the features taken and otherwise only open ones. */
  private Stream<BitSet> covers(BitSet taken, BitSet open) {
    long fixed = mask(taken);
    long varied = mask(open);
    return LongStream.range(0, 1L << features)
        .filter(bits -> (bits & ~varied) == fixed)
        .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
        .filter(set -> all.stream().noneMatch(row -> misses(set, row)));
  }

  private static long mask(BitSet set) {
    return set.isEmpty() ? 0 : set.toLongArray()[0];
  }

  private static boolean misses(BitSet set, Row row) {
    return Long.bitCount(mask(set) & mask(row.plus())) < row.demand();
  }
}
