package org.discern.discretization;

/**
 * Fayyad and Irani's split of a range of sorted values: the cut of least class entropy, if it pays
 * for its own description. Thread-safe.
 *
 * <p>For n values with class counts c, n times their entropy is n log n minus the sum of c log c.
 * The terms come from a table in fixed point, so moving a value across the cut costs a few integer
 * additions, and the sums neither drift nor depend on how the classes are numbered.
 */
final class EntropySplit {
  static final int NONE = -1;

  /** One bit in fixed point. The sums fit a long up to 80 million values. */
  private static final double BIT = 0x1p32;

  private static final double LN_2 = StrictMath.log(2);

  /** From here on, subtracting 2 from 3 to this power changes no double. */
  private static final int MANY_CLASSES = 40;

  /** n log n for each n. Only ever replaced by a whole new table. */
  private volatile long[] terms = new long[1];

  /**
   * The index of the first value above the accepted cut of a range, or {@link #NONE}. Of equally
   * good cuts, the lowest. Takes time linear in the range and the number of classes.
   */
  int find(double[] values, int[] classes, int classCount, int from, int to) {
    long[] term = termsUpTo(to - from);
    int[] below = new int[classCount];
    int[] above = count(classes, classCount, from, to);
    long whole = information(above, to - from, term);
    long classTerms = term[to - from] - whole;
    // Each term is rounded, so equal entropies may differ by this much.
    long rounding = 2L * classCount + 2;
    long least = whole;
    int best = NONE;
    for (int i = from + 1; i < to; i++) {
      int moved = classes[i - 1];
      int left = below[moved]++;
      int right = above[moved]--;
      classTerms += term[left + 1] - term[left] + term[right - 1] - term[right];
      long split = term[i - from] + term[to - i] - classTerms;
      if (split < least - rounding && values[i - 1] < values[i]) {
        least = split;
        best = i;
      }
    }
    // No cut costs less than log2(n - 1), which settles most features that carry no signal.
    if (best == NONE || whole - least < term[to - from - 1] / (to - from - 1)) {
      return NONE;
    }
    return (whole - least) / BIT > cost(classes, classCount, from, best, to, term) ? best : NONE;
  }

  /** The bits that it takes to describe a cut. */
  private static double cost(
      int[] classes, int classCount, int from, int cut, int to, long[] term) {
    int[] whole = count(classes, classCount, from, to);
    int present = present(whole);
    double partitions =
        present < MANY_CLASSES ? log2(StrictMath.pow(3, present) - 2) : present * log2(3);
    return log2(to - from - 1)
        + partitions
        - weightedEntropy(whole, to - from, term)
        + weightedEntropy(count(classes, classCount, from, cut), cut - from, term)
        + weightedEntropy(count(classes, classCount, cut, to), to - cut, term);
  }

  /** The entropy in bits, times the number of classes that occur. */
  private static double weightedEntropy(int[] counts, int size, long[] term) {
    return present(counts) * (information(counts, size, term) / BIT) / size;
  }

  /** The entropy times the size, in fixed point. */
  private static long information(int[] counts, int size, long[] term) {
    long information = term[size];
    for (int count : counts) {
      information -= term[count];
    }
    return information;
  }

  private static int[] count(int[] classes, int classCount, int from, int to) {
    int[] counts = new int[classCount];
    for (int i = from; i < to; i++) {
      counts[classes[i]]++;
    }
    return counts;
  }

  private static int present(int[] counts) {
    int present = 0;
    for (int count : counts) {
      present += count > 0 ? 1 : 0;
    }
    return present;
  }

  private long[] termsUpTo(int size) {
    long[] table = terms;
    if (table.length <= size) {
      table = new long[2 * size];
      for (int n = 2; n < table.length; n++) {
        table[n] = Math.round(n * log2(n) * BIT);
      }
      terms = table;
    }
    return table;
  }

  private static double log2(double x) {
    return StrictMath.log(x) / LN_2;
  }
}
