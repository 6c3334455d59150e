package org.discern.dense.pruning;

import java.util.Arrays;

/**
 * Steps that each have a cost and a residue, and whether some that fit in a gap add up to a given
 * residue. It meets in the middle: the sums of the cheapest go in a hash table, and each sum of the
 * others is looked up in it. Both are far fewer than all sums.
 */
final class ResidueSums {
  /** The gap is cut into so many bins to estimate the numbers of sums. */
  private static final int BINS = 32;

  private static final int MOST_SUMS = 1 << 17;
  private static final double TABLE_COST = 3;
  private static final int LONGEST_PERIOD = 12;

  /** This and the longest period are part of the format of proofs. */
  static final double NEGLIGIBLE = 0x1p16;

  /** The tolerance must be less than a cell of the filter, and is of no use if it comes near. */
  private static final double MOST_DRIFT = 0x1p36;

  private final long[] added;

  private final int[] addedRepeats;
  private final long[] order;
  private final double[] dearSums;
  private final double[] counts = new double[BINS + 1];

  // In ascending order of cost. The first few are the cheap ones.
  private final double[] costs;
  private final int[] repeats;
  private final long[] residues;
  private int size;
  private int cheap;

  private long[] sums = new long[1024];
  private double[] sumCosts = new double[1024];
  private int[] nextInBucket = new int[0];
  private int[] buckets = new int[0];
  private long[] filter = new long[0];
  private int bucketShift;
  private int filterShift;

  private double gap;
  private double drift;
  private long tolerance;
  private long probesLeft;
  private long operations;

  ResidueSums(int most) {
    added = new long[most];

    addedRepeats = new int[most];
    order = new long[most];
    dearSums = new double[most + 1];
    costs = new double[most + 1];
    repeats = new int[most];
    residues = new long[most];
  }

  /** Starts anew. Sums will count as equal if they differ by no more than the drift. */
  void clear(double gap, double drift) {
    this.gap = gap;
    this.drift = drift;
    size = 0;
  }

  /** Adds a step that may be taken up to so many times. */
  void add(long residue, double signedCost, double times) {
    double cost = Math.max(0, signedCost);
    double useful = Math.min(times, cost == 0 ? times : Math.floor(gap / cost));
    // Twins of basic columns come round to no residue at once, and some slacks in a few steps.
    for (int period = 1; period <= Math.min(LONGEST_PERIOD, useful); period++) {
      double left = Math.abs((double) (residue * period));
      if (left < NEGLIGIBLE) {
        drift += left * useful;
        useful = period - 1;
      }
    }
    if (useful >= 1) {
      added[size] = residue;
      addedRepeats[size] = (int) Math.min(useful, Integer.MAX_VALUE);
      // Positive doubles sort as their bits do, and their last bits make way for the position.
      order[size] = (Double.doubleToRawLongBits(cost) & ~0xFFFFL) | size;
      size++;
    }
  }

  /** Chooses the cheap steps, and estimates the work of {@link #reach} in probes. */
  double plan() {
    Arrays.sort(order, 0, size);
    for (int i = 0; i < size; i++) {
      costs[i] = Double.longBitsToDouble(order[i] & ~0xFFFFL);
      repeats[i] = addedRepeats[(int) (order[i] & 0xFFFF)];
      residues[i] = added[(int) (order[i] & 0xFFFF)];
    }
    costs[size] = Double.POSITIVE_INFINITY;
    int most = Math.min(size, 40);
    resetCounts();
    dearSums[size] = 1;
    for (int i = size - 1; i >= 0; i--) {
      count(i);
      dearSums[i] = i > most ? 0 : costs[i] * BINS < gap ? Double.POSITIVE_INFINITY : total();
    }
    resetCounts();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= most; i++) {
      double table = TABLE_COST * total();
      if (table + dearSums[i] < least) {
        least = table + dearSums[i];
        cheap = i;
      }
      if (table > Math.min(least, MOST_SUMS) || i == most) {
        break;
      }
      count(i);
    }
    probesLeft = (long) Math.min(1e9, 4 * least + 1000);
    operations += 500 + 40L * size;
    return least;
  }

  /**
   * Whether some steps may add up to within a tolerance of a residue. It is also true if the search
   * turned out far longer than was planned.
   */
  boolean reach(long wanted) {
    tolerance = 2 * (long) drift + 1;
    int count = drift < MOST_DRIFT ? sumCheapSteps() : -1;
    if (count < 0) {
      return true;
    }
    index(count);
    long before = probesLeft;
    boolean reached = holds(wanted, gap) || extend(cheap, wanted, gap);
    operations += 5L * count + 2 * (before - probesLeft);
    return reached;
  }

  /** How many steps the plan has put in the table. */
  int cheap() {
    return cheap;
  }

  long takeOperations() {
    long taken = operations;
    operations = 0;
    return taken;
  }

  /** Lists the sums that fit in the gap, and returns their number, or -1 if they are too many. */
  private int sumCheapSteps() {
    int count = 1;
    sums[0] = 0;
    sumCosts[0] = 0;
    for (int i = 0; i < cheap; i++) {
      int from = 0;

      for (int time = 0; time < repeats[i]; time++) {
        int to = count;
        if (2 * to - from >= sums.length) {
          if (to > MOST_SUMS) {
            return -1;
          }
          sums = Arrays.copyOf(sums, 2 * to + 1024);
          sumCosts = Arrays.copyOf(sumCosts, sums.length);
        }
        for (int at = from; at < to; at++) {
          double cost = sumCosts[at] + costs[i];
          sums[count] = sums[at] + residues[i];
          sumCosts[count] = cost;
          count += cost <= gap ? 1 : 0;
        }
        from = to;
      }
    }
    return count;
  }

  /** A sum is filed under the low end of its tolerance, so a look-up tries at most two buckets. */
  private void index(int count) {

    int bits = Math.max(2, 32 - Integer.numberOfLeadingZeros(count));
    bucketShift = 64 - bits;
    filterShift = bucketShift - 5;
    if (buckets.length < 1 << bits) {
      buckets = new int[1 << bits];
      nextInBucket = new int[1 << bits];
      filter = new long[1 << (bits - 1)];
    }
    Arrays.fill(buckets, 0, 1 << bits, -1);
    Arrays.fill(filter, 0, 1 << (bits - 1), 0);
    for (int at = 0; at < count; at++) {
      int bucket = (int) (sums[at] >>> bucketShift);
      nextInBucket[at] = buckets[bucket];
      buckets[bucket] = at;
      int below = (int) ((sums[at] - tolerance) >>> filterShift);
      int above = (int) ((sums[at] + tolerance) >>> filterShift);
      filter[below >> 6] |= 1L << below;
      if (above != below) {
        filter[above >> 6] |= 1L << above;
      }
    }
  }

  /** Tries each dear step from one on, with all that may follow it. */
  private boolean extend(int from, long wanted, double left) {
    int i = from;
    for (; 2 * costs[i] <= left; i++) {
      long rest = wanted - residues[i];
      double after = left - costs[i];
      if (holds(rest, after) || extend(repeats[i] > 1 ? i : i + 1, rest, after)) {
        return true;
      }
    }
    for (; costs[i] <= left; i++) {
      if (holds(wanted - residues[i], left - costs[i])) {
        return true;
      }
    }
    probesLeft -= 4 + i - from;
    return probesLeft < 0;
  }

  private boolean holds(long wanted, double left) {
    int bit = (int) (wanted >>> filterShift);
    return (filter[bit >> 6] & (1L << bit)) != 0 && lookUp(wanted, left);
  }

  private boolean lookUp(long wanted, double left) {
    int below = (int) ((wanted - tolerance) >>> bucketShift);
    int above = (int) ((wanted + tolerance) >>> bucketShift);
    return inBucket(below, wanted, left) || (above != below && inBucket(above, wanted, left));
  }

  private boolean inBucket(int bucket, long wanted, double left) {
    for (int at = buckets[bucket]; at >= 0; at = nextInBucket[at]) {
      long difference = sums[at] - wanted;
      probesLeft -= 2;
      if (difference >= -tolerance && difference <= tolerance && sumCosts[at] <= left) {
        return true;
      }
    }
    return probesLeft < 0;
  }

  private void resetCounts() {
    Arrays.fill(counts, 0);
    counts[0] = 1;
  }

  /** Takes a step into the numbers of sums by their cost. */
  private void count(int i) {
    int width = (int) Math.min(BINS, costs[i] / gap * BINS + 0.5);
    if (width == 0) {
      for (int bin = 0; bin <= BINS; bin++) {
        counts[bin] *= 1.0 + repeats[i];
      }
    } else if (repeats[i] > 1) {
      for (int bin = width; bin <= BINS; bin++) {
        counts[bin] += counts[bin - width];
      }
    } else {
      for (int bin = BINS; bin >= width; bin--) {
        counts[bin] += counts[bin - width];
      }
    }
  }

  private double total() {
    double total = -counts[BINS] / 2;
    for (double count : counts) {
      total += count;
    }
    return total;
  }
}
