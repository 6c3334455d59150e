package org.discern.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A set of fixed size over some columns, each row's surplus under it, and a weight for each row.
 *
 * <p>Each step makes the best of all swaps. Let a column's <em>gain</em> be the weight of the unmet
 * rows that it is in. A swap is worth the gain of the column taken, less that of the column
 * dropped, less the weight of the rows with no surplus that lose a column. The gains alone rule out
 * most swaps, and the last term is a few operations on words.
 */
final class WeightedCover {
  /** A row's least weight. It gains 1 for each step at a local optimum at which it is unmet. */
  private static final int BASE = 10;

  /** After so many steps each weight falls back by an eighth. */
  private static final int DECAY = 50;

  private final CoreRows rows;
  private final SplittableRandom random;
  private final int size;

  /** The columns, those in the set first. */
  private final int[] order;

  private final long[] frozenUntil;
  private final int[] gains;
  private final int[] promising;
  private int[] surplus = new int[0];
  private int[] weights = new int[0];
  private long[] critical = new long[0];
  private long[] exposed = new long[0];
  private int[] exposedWords = new int[0];
  private int unmet;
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
    countNewRows();
  }

  /** Takes note of the rows that were added since the last call. */
  void countNewRows() {
    int from = surplus.length;
    surplus = Arrays.copyOf(surplus, rows.size);
    weights = Arrays.copyOf(weights, rows.size);
    critical = new long[(rows.size + 63) / 64];
    exposed = new long[critical.length];
    exposedWords = new int[critical.length];
    for (int row = from; row < rows.size; row++) {
      surplus[row] = -rows.lacks(row);
      for (int at = 0; at < size; at++) {
        surplus[row] += (int) ((rows.columns[order[at]][row >> 6] >>> row) & 1);
      }
      weights[row] = BASE;
    }
    rows.operations += 2L * size * (rows.size - from) + rows.size;
    survey(0);
  }

  boolean met() {
    return unmet == 0;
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
    promising[0] = richest;
    compare(cheapest, 1);
    int count = 0;
    for (int at = size; at < order.length; at++) {
      promising[count] = at;
      count +=
          gains[order[at]] - gains[order[cheapest]] > bestWorth && frozenUntil[order[at]] <= step
              ? 1
              : 0;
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
          count = prune(count, bestWorth + gains[order[cheapest]]);
        }
        compare(at, count);
      }
    }
  }

  /** Keeps the promising columns whose gain is above a level, and returns their number. */
  private int prune(int count, int level) {

    int kept = 0;
    for (int i = 0; i < count; i++) {
      promising[kept] = promising[i];
      kept += gains[order[promising[i]]] > level ? 1 : 0;
    }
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
    long[] dropped = rows.columns[order[out]];
    int words = 0;
    for (int word = 0; word < critical.length; word++) {
      exposed[words] = critical[word] & dropped[word];
      exposedWords[words] = word;
      words += exposed[words] != 0 ? 1 : 0;
    }
    int lost = gains[order[out]];
    int weighed = 0;
    for (int i = 0; i < count; i++) {
      int column = order[promising[i]];
      int worth = gains[column] - lost;
      if (worth > bestWorth) {
        long[] taken = rows.columns[column];
        for (int word = 0; word < words && worth > bestWorth; word++) {
          for (long bits = exposed[word] & ~taken[exposedWords[word]];
              bits != 0 && worth > bestWorth;
              bits &= bits - 1) {
            worth -= weights[exposedWords[word] * 64 + Long.numberOfTrailingZeros(bits)];
            weighed++;
          }
        }
        weighed += 3;
        if (worth > bestWorth) {
          bestWorth = worth;
          bestOut = out;
          bestIn = promising[i];
        }
      }
    }
    rows.operations += 20 + critical.length + 2L * count + 3L * weighed;
  }

  /** Changes the surplus of the rows that one column is in and another is not. */
  private void shift(long[] column, long[] other, int change) {
    for (int word = 0; word < critical.length; word++) {
      for (long bits = column[word] & ~other[word]; bits != 0; bits &= bits - 1) {
        surplus[word * 64 + Long.numberOfTrailingZeros(bits)] += change;
      }
    }
  }

  /** Raises the weights of the unmet rows, and finds the gains and the rows with no surplus. */
  private void survey(int raise) {
    Arrays.fill(gains, 0);
    Arrays.fill(critical, 0);
    unmet = 0;
    for (int row = 0; row < surplus.length; row++) {
      if (surplus[row] <= 0) {
        if (surplus[row] == 0) {
          critical[row >> 6] |= 1L << row;
        } else {
          unmet++;
          weights[row] += raise;
          add(gains, weights[row], rows.masks(row));
        }
      }
    }
    rows.operations += 3L * surplus.length + unmet * (30L + gains.length / 8);
  }

  private static void add(int[] sum, int weight, int[] masks) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += weight & masks[j];
    }
  }
}
