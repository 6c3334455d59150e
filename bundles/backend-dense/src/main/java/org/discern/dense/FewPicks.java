package org.discern.dense;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides by enumeration whether a few more columns can meet the rows of a multicover. With little
 * left to pick the LP bound is weak, and a pick here costs a thousandth of a node there.
 *
 * <p>It branches on the columns of a row that has few to spare. A row that lacks as many as are
 * left to pick must be in every one of them, so the last pick is just an intersection of rows.
 */
final class FewPicks {
  enum Verdict {
    FOUND,
    NONE,
    TOO_LARGE
  }

  private static final int ROWS_COMPARED = 4;

  /** After {@link Verdict#FOUND}, the columns that were picked. */
  final BitSet picked = new BitSet();

  long operations;

  private final long[][] rows;
  private final long[][] columns;
  private final double[] price;
  private final int rowWords;

  // By the number of picks left: the columns on offer, and for each d the rows that lack more than
  // d.
  private final long[][] offered;
  private final long[][][] lacking;
  private long limit;

  /**
   * Sets up the search.
   *
   * @param rows the rows over the columns, those with the fewest to spare first
   * @param lacks how many columns each row lacks, from 1 to {@code picks}
   * @param price each column's reduced cost, or 0 if that is negative, in ascending order
   */
  FewPicks(long[][] rows, int[] lacks, double[] price, int picks) {
    this.rows = rows;
    this.price = price;
    columns = BitMatrix.transposed(rows, price.length);
    rowWords = (rows.length + 63) / 64;
    offered = new long[picks + 1][(price.length + 63) / 64];
    lacking = new long[picks + 1][picks + 1][rowWords];
    for (int j = 0; j < price.length; j++) {
      offered[picks][j >> 6] |= 1L << j;
    }
    for (int row = 0; row < rows.length; row++) {
      for (int d = 0; d < lacks[row]; d++) {
        lacking[picks][d][row >> 6] |= 1L << row;
      }
    }
  }

  /** Looks for picks whose prices add up to no more than the room. */
  Verdict search(double room, long mostOperations) {
    limit = mostOperations;
    boolean found = pick(offered.length - 1, offered[0].length, room);
    return found ? Verdict.FOUND : operations > limit ? Verdict.TOO_LARGE : Verdict.NONE;
  }

  private boolean pick(int left, int words, double room) {
    long[] offer = offered[left];
    long[][] lacks = lacking[left];
    if (firstBit(lacks[0], rowWords) < 0) {
      return true;
    }
    if (left == 0 || !intersect(offer, words, lacks[left - 1], null)) {
      return false;
    }
    int row = narrowestRow(left, words);
    int needed = lack(left, row);
    int choices = BitMatrix.shared(offer, rows[row], words);
    for (int word = 0; word < words; word++) {
      for (long bits = offer[word] & rows[row][word];
          bits != 0 && choices-- >= needed && operations <= limit;
          bits &= bits - 1) {
        int column = word * 64 + Long.numberOfTrailingZeros(bits);
        offer[word] &= ~(1L << column);
        if (price[column] <= room && take(column, left, words, room - price[column])) {
          picked.set(column);
          return true;
        }
      }
    }
    return false;
  }

  private boolean take(int column, int left, int words, double room) {
    int affordable = words;
    while (affordable > 0 && price[64 * (affordable - 1)] > room) {
      affordable--;
    }
    long[] offer = offered[left - 1];
    long[][] before = lacking[left];
    long[] covered = columns[column];
    System.arraycopy(offered[left], 0, offer, 0, affordable);
    operations += 15;
    // Nearly every last pick fails within a few rows, before the rest need be looked at.
    if (left == 2 && !intersect(offer, affordable, before[0], covered)) {
      return false;
    }
    for (int d = 0; d < left; d++) {
      long[] after = lacking[left - 1][d];
      for (int word = 0; word < rowWords; word++) {
        after[word] = before[d + 1][word] | (before[d][word] & ~covered[word]);
      }
    }
    operations += (long) left * (5 + rowWords);
    return pick(left - 1, affordable, room);
  }

  /**
   * Keeps the columns that are in all the marked rows but the excepted ones, and says whether that
   * left any or changed nothing.
   */
  private boolean intersect(long[] offer, int words, long[] marked, long @Nullable [] excepted) {
    int done = 0;
    long any = -1;
    for (int rowWord = 0; rowWord < rowWords && any != 0; rowWord++) {
      long bits = excepted == null ? marked[rowWord] : marked[rowWord] & ~excepted[rowWord];
      for (; bits != 0 && any != 0; bits &= bits - 1) {
        long[] row = rows[rowWord * 64 + Long.numberOfTrailingZeros(bits)];
        any = 0;
        for (int word = 0; word < words; word++) {
          offer[word] &= row[word];
          any |= offer[word];
        }
        done++;
      }
    }
    operations += 5 + done * (4L + words / 2);
    return any != 0;
  }

  /** Among the first rows of each lack, the one that leaves the fewest branches. */
  private int narrowestRow(int left, int words) {
    int best = -1;
    double fewest = Double.POSITIVE_INFINITY;
    for (int d = 0; d < left; d++) {
      int allowed = ROWS_COMPARED << Math.min(10, 2 * Math.max(0, left - 2));
      long[] marked = lacking[left][d];
      for (int word = 0; word < rowWords && allowed > 0; word++) {
        for (long bits = marked[word] & ~lacking[left][d + 1][word];
            bits != 0 && allowed-- > 0;
            bits &= bits - 1) {
          int row = word * 64 + Long.numberOfTrailingZeros(bits);
          double branches = (BitMatrix.shared(offered[left], rows[row], words) - d) / (d + 1.0);
          if (branches < fewest) {
            fewest = branches;
            best = row;
          }
          operations += 8 + words;
        }
      }
    }
    return best;
  }

  private int lack(int left, int row) {
    int lack = 0;
    while (lack < left && (lacking[left][lack][row >> 6] & (1L << row)) != 0) {
      lack++;
    }
    return lack;
  }

  private static int firstBit(long[] bits, int words) {
    for (int word = 0; word < words; word++) {
      if (bits[word] != 0) {
        return word * 64 + Long.numberOfTrailingZeros(bits[word]);
      }
    }
    return -1;
  }
}
