package org.discern.dense.pruning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.discern.dense.matrix.BitMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Decides by enumeration whether a few more columns can meet the rows of a multicover. With little
 * left to pick the LP bound is weak, and a pick here costs a thousandth of a node there.
 *
 * <p>It branches on the columns of a row that has few to spare. A row that lacks as many as are
 * left to pick must be in every one of them, so the last pick is just an intersection of rows.
 *
 * <p>A column is taken off the offer once it has been tried. So the offers and the columns that are
 * being tried are all that it takes to go on later, even with more rows.
 */
public final class CoverEnumerator {
  public enum Verdict {
    FOUND,
    NONE,
    PAUSED
  }

  private static final int ROWS_COMPARED = 4;
  private static final int FUSED_ROWS = 8;

  private long operations;

  private final long[][] rows;
  private final long[][] columns;
  private final double[] reducedCost;
  private final int rowWords;

  // By the number of picks left: the columns on offer, and for each d the rows that lack more than
  // d.
  private final long[][] offered;
  private final long[][][] lacking;
  private final int[] trying;
  private long limit;
  private boolean paused;
  private final int[] firstRows = new int[FUSED_ROWS];

  /**
   * Sets up the search.
   *
   * @param rows the rows over the columns, those with the fewest to spare first
   * @param deficits how many columns each row deficits, from 1 to {@code picks}
   * @param reducedCost each column's reduced cost, or 0 if that is negative, in ascending order
   */
  CoverEnumerator(long[][] rows, int[] deficits, double[] reducedCost, int picks) {
    this.rows = rows;
    this.reducedCost = reducedCost;
    columns = BitMatrix.transposed(rows, reducedCost.length);
    rowWords = (rows.length + 63) / 64;
    trying = new int[picks + 1];
    Arrays.fill(trying, -1);
    offered = new long[picks + 1][(reducedCost.length + 63) / 64];
    lacking = new long[picks + 1][picks + 1][rowWords];
    for (int j = 0; j < reducedCost.length; j++) {
      offered[picks][j >> 6] |= 1L << j;
    }
    for (int row = 0; row < rows.length; row++) {
      for (int d = 0; d < deficits[row]; d++) {
        lacking[picks][d][row >> 6] |= 1L << row;
      }
    }
  }

  /** The work of the last {@link #search}. */
  long operations() {
    return operations;
  }

  /** Takes up where a search of the same columns and fewer rows has stopped. */
  void resumeFrom(CoverEnumerator earlier) {
    System.arraycopy(earlier.offered, 0, offered, 0, offered.length);
    System.arraycopy(earlier.trying, 0, trying, 0, trying.length);
  }

  /** After {@link Verdict#FOUND}, the columns that were picked. */
  IntStream picked() {
    return Arrays.stream(trying).filter(column -> column >= 0);
  }

  /**
   * Looks, or goes on looking, for picks whose reduced costs add up to no more than the gap, the
   * cutoff less the bound.
   */
  Verdict search(double gap, long mostOperations) {
    operations = 0;
    limit = mostOperations;
    paused = false;
    boolean stopped = pick(offered.length - 1, offered[0].length, gap);
    return paused ? Verdict.PAUSED : stopped ? Verdict.FOUND : Verdict.NONE;
  }

  /** Says whether it stopped, at an answer or at the limit. If not, no column is being tried. */
  private boolean pick(int left, int words, double gap) {
    if (trying[left] >= 0 && resume(left, words, gap)) {
      return true;
    }
    long[] offer = offered[left];
    long[][] deficits = lacking[left];
    if (firstBit(deficits[0], rowWords) < 0) {
      return true;
    }
    if (left == 0 || !intersect(offer, words, deficits[left - 1], null)) {
      return false;
    }
    int row = narrowestRow(left, words);
    int needed = deficit(left, row);
    int tried = 0;
    int choices = BitMatrix.shared(offer, rows[row], words);
    for (int word = 0; word < words; word++) {
      for (long bits = offer[word] & rows[row][word];
          bits != 0 && choices-- >= needed;
          bits &= bits - 1) {
        if (left > 2 && operations > limit && tried++ > 0) {
          paused = true;
          return true;
        }
        int column = word * 64 + Long.numberOfTrailingZeros(bits);
        offer[word] &= ~(1L << column);
        if (reducedCost[column] <= gap && take(column, left, words, gap - reducedCost[column])) {
          trying[left] = column;
          return true;
        }
      }
    }
    return false;
  }

  private boolean resume(int left, int words, double gap) {
    int column = trying[left];
    double rest = gap - reducedCost[column];
    boolean stopped = cover(column, left) && pick(left - 1, affordable(words, rest), rest);
    if (!stopped) {
      Arrays.fill(trying, 0, left + 1, -1);
    }
    return stopped;
  }

  private boolean take(int column, int left, int words, double gap) {
    int affordable = affordable(words, gap);
    operations += 15;
    if (left == 2) {
      // Nearly every last pick fails within a few rows, before the rest need be looked at.
      if (!offerLast(affordable, columns[column])
          || !intersect(offered[1], affordable, lacking[2][0], columns[column])) {
        return false;
      }
    } else {
      System.arraycopy(offered[left], 0, offered[left - 1], 0, affordable);
    }
    return cover(column, left) && pick(left - 1, affordable, gap);
  }

  private int affordable(int words, double gap) {
    int affordable = words;
    while (affordable > 0 && reducedCost[64 * (affordable - 1)] > gap) {
      affordable--;
    }
    return affordable;
  }

  /**
   * Works out what the rows lack after a pick, and says whether the other picks could be enough.
   */
  private boolean cover(int column, int left) {
    long[][] before = lacking[left];
    long[] covered = columns[column];
    for (int d = 0; d < left; d++) {
      long[] after = lacking[left - 1][d];
      for (int word = 0; word < rowWords; word++) {
        after[word] = before[d + 1][word] | (before[d][word] & ~covered[word]);
      }
    }
    operations += (long) left * (5 + rowWords);
    return firstBit(lacking[left - 1][left - 1], rowWords) < 0;
  }

  /**
   * Offers the last pick those columns that are in the first few rows that the one before misses.
   */
  private boolean offerLast(int words, long[] covered) {
    long[] from = offered[2];
    long[] to = offered[1];
    int count = 0;
    for (int word = 0; word < rowWords && count < FUSED_ROWS; word++) {
      for (long bits = lacking[2][0][word] & ~covered[word];
          bits != 0 && count < FUSED_ROWS;
          bits &= bits - 1) {
        firstRows[count++] = word * 64 + Long.numberOfTrailingZeros(bits);
      }
    }
    if (count < FUSED_ROWS) {
      System.arraycopy(from, 0, to, 0, words);
      return true;
    }
    long[] a = rows[firstRows[0]];
    long[] b = rows[firstRows[1]];
    long[] c = rows[firstRows[2]];
    long[] d = rows[firstRows[3]];
    long[] e = rows[firstRows[4]];
    long[] f = rows[firstRows[5]];
    long[] g = rows[firstRows[6]];
    long[] h = rows[firstRows[7]];
    long any = 0;
    for (int word = 0; word < words; word++) {
      to[word] =
          from[word]
              & a[word]
              & b[word]
              & c[word]
              & d[word]
              & e[word]
              & f[word]
              & g[word]
              & h[word];
      any |= to[word];
    }
    operations += 15 + 3L * words / 2;
    return any != 0;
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

  /** Among the first rows of each deficit, the one that leaves the fewest branches. */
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

  private int deficit(int left, int row) {
    int deficit = 0;
    while (deficit < left && (lacking[left][deficit][row >> 6] & (1L << row)) != 0) {
      deficit++;
    }
    return deficit;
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
