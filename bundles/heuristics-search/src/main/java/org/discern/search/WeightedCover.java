package org.discern.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A set of fixed size over some columns, each row's surplus under it, and a weight for each row.
 *
 * <p>Each step makes the best of all swaps. Let a column's <em>gain</em> be the weight of the unmet
 * rows that it is in. A swap is worth the gain of the column taken, less that of the column
 * dropped, less the weight of the rows with no surplus that lose a column. The gains and a floor
 * under that last term, from {@link SwapLossBound}, rule out nearly all swaps.
 */
final class WeightedCover {
  /** A row's least weight. It gains 1 for each step at a local optimum at which it is unmet. */
  private static final int BASE = 7;

  /** After so many steps each weight falls back by an eighth. */
  private static final int DECAY = 70;

  private final CoreRows rows;
  private final SplittableRandom random;
  private final int size;

  /** The columns, those in the set first. */
  private final int[] order;

  private final long[] frozenUntil;
  private final int[] gains;
  private final SwapLossBound lossBound;

  // The columns that may be worth taking: their positions, gains and the slots that they miss.
  private final int[] promising;
  private final int[] promisingGains;
  private final long[] missesLow;
  private final long[] missesHigh;

  private int[] surplus = new int[0];
  private int[] weights = new int[0];
  private long[] critical = new long[0];
  private long[] unmet = new long[0];
  private boolean met;
  private long step;
  private int bestWorth;
  private int bestOut;
  private int bestIn;

  /** The set of the first so many columns of an order. */
  WeightedCover(CoreRows rows, int[] order, int size, SplittableRandom random) {
    this.rows = rows;
    this.order = order;
    this.size = size;
    this.random = random;
    frozenUntil = new long[order.length];
    gains = new int[order.length];
    promising = new int[order.length];
    promisingGains = new int[order.length];
    missesLow = new long[order.length];
    missesHigh = new long[order.length];
    lossBound = new SwapLossBound(rows);
    countNewRows();
  }

  /** Takes note of the rows that were added since the last call. */
  void countNewRows() {
    int from = surplus.length;
    surplus = Arrays.copyOf(surplus, rows.size);
    weights = Arrays.copyOf(weights, rows.size);
    critical = Arrays.copyOf(critical, (rows.size + 63) / 64);
    unmet = Arrays.copyOf(unmet, critical.length);
    for (int row = from; row < rows.size; row++) {
      surplus[row] = -rows.lacks(row);
      for (int at = 0; at < size; at++) {
        surplus[row] += (int) ((rows.columns[order[at]][row >> 6] >>> row) & 1);
      }
      weights[row] = BASE;
      critical[row >> 6] |= surplus[row] == 0 ? 1L << row : 0;
      unmet[row >> 6] |= surplus[row] < 0 ? 1L << row : 0;
    }
    rows.operations += 2L * size * (rows.size - from) + rows.size;
    survey(0);
  }

  boolean met() {
    return met;
  }

  /** The features of the set. */
  IntStream features() {
    return Arrays.stream(order, 0, size).map(rows::feature);
  }

  /** Makes the best swap of two columns that have not just moved. */
  void swap() {
    step++;
    choose();
    if (bestOut >= 0) {
      int dropped = order[bestOut];
      int taken = order[bestIn];
      order[bestOut] = taken;
      order[bestIn] = dropped;
      shift(rows.columns[taken], rows.columns[dropped], 1);
      shift(rows.columns[dropped], rows.columns[taken], -1);
      frozenUntil[dropped] = step + 2 + random.nextInt(2);
      frozenUntil[taken] = step + 1 + random.nextInt(2);
    }
    if (step % DECAY == 0) {
      Arrays.setAll(weights, row -> Math.max(BASE, weights[row] - 1 - weights[row] / 8));
    }
    survey(bestWorth <= 0 ? 1 : 0);
  }

  private void choose() {
    bestWorth = Integer.MIN_VALUE / 2;
    bestOut = -1;
    int cheapest = extreme(0, size, -1);
    int richest = extreme(size, order.length, 1);
    rows.operations += 100 + 3L * order.length;
    if (cheapest < 0 || richest < 0) {
      return;
    }
    lossBound.pack(critical, weights, BASE);
    consider(cheapest, richest);
    int least = gains[order[cheapest]];
    int count = 0;
    for (int at = size; at < order.length; at++) {
      int column = order[at];
      promising[count] = at;
      promisingGains[count] = gains[column];
      missesLow[count] = ~lossBound.low[column];
      missesHigh[count] = ~lossBound.high[column];
      count += gains[column] - least > bestWorth && frozenUntil[column] <= step ? 1 : 0;
    }
    int mostGain = gains[order[richest]];
    compare(cheapest, count);
    int prunedAt = Integer.MIN_VALUE;
    for (int tried = 0, at = random.nextInt(size);
        tried < size;
        tried++, at = at + 1 == size ? 0 : at + 1) {
      if (mostGain - gains[order[at]] > bestWorth
          && frozenUntil[order[at]] <= step
          && at != cheapest) {
        if (bestWorth > prunedAt) {
          prunedAt = bestWorth;
          count = prune(count, bestWorth + least);
        }
        compare(at, count);
      }
    }
  }

  /** Keeps the promising columns whose gain is above a level, and returns their number. */
  private int prune(int count, int level) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int gain = promisingGains[i];
      promising[kept] = promising[i];
      promisingGains[kept] = gain;
      missesLow[kept] = missesLow[i];
      missesHigh[kept] = missesHigh[i];
      kept += gain > level ? 1 : 0;
    }
    rows.operations += count;
    return kept;
  }

  /**
   * The position in a range of the column that may move and has the greatest signed gain, or -1.
   */
  private int extreme(int from, int to, int sign) {
    int best = -1;
    int bestGain = Integer.MIN_VALUE;
    for (int at = from; at < to; at++) {
      if (sign * gains[order[at]] > bestGain && frozenUntil[order[at]] <= step) {
        bestGain = sign * gains[order[at]];
        best = at;
      }
    }
    return best;
  }

  /** Tries the column at one position against the promising ones. */
  private void compare(int out, int count) {
    long low = lossBound.low[order[out]];
    long high = lossBound.high[order[out]];
    int lost = gains[order[out]];
    for (int i = next(0, count, low, high, bestWorth + lost);
        i < count;
        i = next(i + 1, count, low, high, bestWorth + lost)) {
      consider(out, promising[i]);
    }
    rows.operations += 15 + 2L * count / 3;
  }

  /**
   * The next promising column whose gain, less the least that it leaves uncovered, is above a
   * level.
   */
  private int next(int from, int count, long low, long high, int level) {
    for (int i = from; i < count; i++) {
      int uncovered = Long.bitCount(low & missesLow[i]) + Long.bitCount(high & missesHigh[i]);
      if (promisingGains[i] - BASE * uncovered > level) {
        return i;
      }
    }
    return count;
  }

  private void consider(int out, int in) {
    long[] dropped = rows.columns[order[out]];
    long[] taken = rows.columns[order[in]];
    int worth = gains[order[in]] - gains[order[out]];
    for (int word = 0; word < critical.length; word++) {
      for (long bits = critical[word] & dropped[word] & ~taken[word]; bits != 0; bits &= bits - 1) {
        worth -= weights[word * 64 + Long.numberOfTrailingZeros(bits)];
      }
    }
    rows.operations += 30 + 3L * critical.length;
    if (worth > bestWorth) {
      bestWorth = worth;
      bestOut = out;
      bestIn = in;
    }
  }

  /** Changes the surplus of the rows that one column is in and another is not. */
  private void shift(long[] column, long[] other, int change) {
    for (int word = 0; word < critical.length; word++) {
      long changed = column[word] & ~other[word];
      long below = 0;
      long notAbove = 0;
      for (long bits = changed; bits != 0; bits &= bits - 1) {
        int row = word * 64 + Long.numberOfTrailingZeros(bits);
        surplus[row] += change;
        below |= bits & -bits & (surplus[row] >> 31);
        notAbove |= bits & -bits & ((surplus[row] - 1) >> 31);
      }
      unmet[word] = (unmet[word] & ~changed) | below;
      critical[word] = (critical[word] & ~changed) | (notAbove & ~below);
      rows.operations += 5 + Long.bitCount(changed);
    }
  }

  /** Raises the weights of the unmet rows, and finds the gains. */
  private void survey(int raise) {
    Arrays.fill(gains, 0);
    met = true;
    for (int word = 0; word < unmet.length; word++) {
      for (long bits = unmet[word]; bits != 0; bits &= bits - 1) {
        int row = word * 64 + Long.numberOfTrailingZeros(bits);
        met = false;
        weights[row] += raise;
        add(gains, weights[row], rows.masks(row));
        rows.operations += 30 + gains.length / 8;
      }
    }
  }

  private static void add(int[] sum, int weight, int[] masks) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += weight & masks[j];
    }
  }
}
