package org.discern.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.backend.Row;
import org.jspecify.annotations.Nullable;

/**
 * A set of fixed size over some columns, each row's surplus under it, and a weight for each row. A
 * swap costs the rows at or below their demand times the columns, in vectorised integer additions.
 */
final class WeightedCover {
  private static final long MOST_UNPACKED = 4_000_000;
  private static final int HEAVIEST = 1 << 16;

  private final int[] features;
  private final BitSet fixed;
  private final SplittableRandom random;
  private final List<BitSet> rows = new ArrayList<>();
  private final BitSet[] columns;
  private final boolean[] chosen;
  private final long[] frozenUntil;
  private final int[] scores;
  private int[] @Nullable [] unpacked = new int[0][];
  private long unpackedEntries;
  private int[] surplus = new int[0];
  private int[] weights = new int[0];
  private long step;
  private long operations;

  /** An empty set over the given features, beside the fixed ones that are always taken. */
  WeightedCover(int[] features, BitSet fixed, SplittableRandom random) {
    this.features = features;
    this.fixed = fixed;
    this.random = random;
    columns = new BitSet[features.length];
    Arrays.setAll(columns, j -> new BitSet());
    chosen = new boolean[features.length];
    frozenUntil = new long[features.length];
    scores = new int[features.length];
  }

  /** Adds rows over all features, and says whether the columns could meet each of them. */
  boolean addRows(List<Row> added) {
    int capacity = rows.size() + added.size();
    surplus = Arrays.copyOf(surplus, capacity);
    weights = Arrays.copyOf(weights, capacity);
    unpacked = Arrays.copyOf(unpacked, capacity);
    operations += capacity + added.size() * (100 + 5L * features.length);
    for (Row row : added) {
      BitSet covering = row.plus();
      BitSet narrow = new BitSet(features.length);
      int index = rows.size();
      int taken = 0;
      for (int j = 0; j < features.length; j++) {
        if (covering.get(features[j])) {
          narrow.set(j);
          columns[j].set(index);
          taken += chosen[j] ? 1 : 0;
        }
      }
      covering.and(fixed);
      int lacking = row.demand() - covering.cardinality();
      if (narrow.cardinality() < lacking) {
        return false;
      }
      rows.add(narrow);
      surplus[index] = taken - lacking;
      weights[index] = 1;
    }
    return true;
  }

  void flip(int column) {
    chosen[column] = !chosen[column];
    int change = chosen[column] ? 1 : -1;
    long[] words = columns[column].toLongArray();
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        surplus[word * 64 + Long.numberOfTrailingZeros(bits)] += change;
      }
    }
    operations += 20 + surplus.length / 2;
  }

  boolean met() {
    for (int rest : surplus) {
      if (rest < 0) {
        return false;
      }
    }
    return true;
  }

  /** The whole set, the fixed features too. */
  BitSet set() {
    BitSet set = (BitSet) fixed.clone();
    IntStream.range(0, features.length).filter(j -> chosen[j]).forEach(j -> set.set(features[j]));
    return set;
  }

  /**
   * Drops the column that is missed least, takes the one that helps most, and says whether there
   * was a choice.
   */
  boolean swap() {
    step++;
    score(1, -1);
    int dropped = best(true);
    if (dropped < 0) {
      return false;
    }
    flip(dropped);
    frozenUntil[dropped] = step + 1 + random.nextInt(3);
    score(0, 1);
    int taken = best(false);
    flip(taken);
    frozenUntil[taken] = step + 2 + random.nextInt(2);
    raiseWeights();
    return taken != dropped;
  }

  /** The operations since the last call. */
  long takeOperations() {
    long taken = operations;
    operations = 0;
    return taken;
  }

  /** Scores each column with the signed weights of its rows whose surplus is below a level. */
  private void score(int below, int sign) {
    Arrays.fill(scores, 0);
    for (int row = 0; row < surplus.length; row++) {
      if (surplus[row] < below) {
        add(scores, sign * weights[row], unpacked(row));
        operations += 15 + scores.length / 12;
      }
    }
    operations += surplus.length;
  }

  private static void add(int[] sum, int weight, int[] masks) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += weight & masks[j];
    }
  }

  /**
   * The best column in or out of the set. A frozen one is the last resort, and the longest unmoved
   * wins a tie.
   */
  private int best(boolean inSet) {
    int best = -1;
    long bestScore = Long.MIN_VALUE;
    for (int j = 0; j < scores.length; j++) {
      if (scores[j] >= bestScore && chosen[j] == inSet) {
        long score = scores[j] - (frozenUntil[j] > step ? 1L << 40 : 0);
        if (score > bestScore || (score == bestScore && frozenUntil[j] < frozenUntil[best])) {
          bestScore = score;
          best = j;
        }
      }
    }
    operations += scores.length;
    return best;
  }

  private void raiseWeights() {
    boolean heavy = false;
    for (int row = 0; row < surplus.length; row++) {
      if (surplus[row] < 0) {
        heavy |= ++weights[row] >= HEAVIEST;
      }
    }
    if (heavy) {
      Arrays.setAll(weights, row -> 1 + weights[row] / 2);
    }
    operations += surplus.length;
  }

  /** A row with all bits set for each of its columns. */
  private int[] unpacked(int row) {
    int[] masks = unpacked[row];
    if (masks == null) {
      if (unpackedEntries > MOST_UNPACKED) {
        Arrays.fill(unpacked, null);
        unpackedEntries = 0;
      }
      masks = new int[features.length];
      BitSet bits = rows.get(row);
      for (int j = bits.nextSetBit(0); j >= 0; j = bits.nextSetBit(j + 1)) {
        masks[j] = -1;
      }
      unpacked[row] = masks;
      unpackedEntries += masks.length;
      operations += 2L * masks.length;
    }
    return masks;
  }
}
