package org.discern.panel.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sets of features, as ascending arrays of their numbers. */
public final class Indices {
  private Indices() {}

  public static boolean contains(int[] set, int feature) {
    return Arrays.binarySearch(set, feature) >= 0;
  }

  /** The others may be in any order. */
  public static int[] with(int[] set, int... others) {
    int[] all = Arrays.copyOf(set, set.length + others.length);
    System.arraycopy(others, 0, all, set.length, others.length);
    Arrays.sort(all);
    int count = 0;
    for (int feature : all) {
      if (count == 0 || all[count - 1] != feature) {
        all[count++] = feature;
      }
    }
    return Arrays.copyOf(all, count);
  }

  /** The others must be ascending. */
  public static int[] without(int[] set, int... others) {
    int[] kept = new int[set.length];
    int count = 0;
    int next = 0;
    for (int feature : set) {
      while (next < others.length && others[next] < feature) {
        next++;
      }
      kept[count] = feature;
      count += next < others.length && others[next] == feature ? 0 : 1;
    }
    return Arrays.copyOf(kept, count);
  }

  /** Those of the set whose value is at least this. */
  public static int[] atLeast(int[] set, double[] values, double least) {
    int[] kept = new int[set.length];
    int count = 0;
    for (int feature : set) {
      kept[count] = feature;
      count += values[feature] >= least ? 1 : 0;
    }
    return Arrays.copyOf(kept, count);
  }

  /**
   * At most so many of the set, by falling value and in a tie by their order. One whose value is
   * -Inf is never taken.
   */
  public static int[] top(int[] set, int most, IntToDoubleFunction value) {
    int[] top = new int[Math.min(most, set.length)];
    double[] values = new double[top.length];
    Arrays.fill(values, Double.NEGATIVE_INFINITY);
    int count = 0;
    for (int j = 0; j < set.length && top.length > 0; j++) {
      double next = value.applyAsDouble(set[j]);
      if (next > values[top.length - 1]) {
        count = Math.min(count + 1, top.length);
        int at = count - 1;
        for (; at > 0 && values[at - 1] < next; at--) {
          top[at] = top[at - 1];
          values[at] = values[at - 1];
        }
        top[at] = set[j];
        values[at] = next;
      }
    }
    return Arrays.copyOf(top, count);
  }
}
