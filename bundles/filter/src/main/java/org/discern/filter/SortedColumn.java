package org.discern.filter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.discern.api.table.Samples;

/**
 * One feature's known values with their classes, sorted by value and then by class: the same for
 * any order of the table's rows. Reused from feature to feature, by one thread.
 *
 * <p>The JDK cannot sort one primitive array by another, so this is a merge sort. It is stable, and
 * takes the samples class by class.
 */
final class SortedColumn {
  /** Runs of this length are sorted by insertion. */
  private static final int RUN = 16;

  private final int[] classOf;
  private final int[] samplesByClass;
  private final int[] sortedClasses;
  private double[] values;
  private int[] classes;
  private double[] spareValues;
  private int[] spareClasses;
  private int size;

  SortedColumn(Samples samples) {
    this(IntStream.range(0, samples.size()).map(samples::classOf).toArray());
  }

  SortedColumn(int[] classOf) {
    this.classOf = classOf;
    int count = classOf.length;
    long[] keys = new long[count];
    for (int sample = 0; sample < count; sample++) {
      keys[sample] = ((long) classOf[sample] << Integer.SIZE) | sample;
    }
    Arrays.sort(keys);
    samplesByClass = new int[count];
    sortedClasses = new int[count];
    for (int i = 0; i < count; i++) {
      samplesByClass[i] = (int) keys[i];
      sortedClasses[i] = classOf[samplesByClass[i]];
    }
    values = new double[count];
    classes = new int[count];
    spareValues = new double[count];
    spareClasses = new int[count];
  }

  /** Takes a value for each sample, NaN where it is missing. */
  void sort(double[] column) {
    insertIntoRuns(column);
    for (int run = RUN; run < size; run *= 2) {
      for (int from = 0; from < size; from += 2 * run) {
        merge(from, Math.min(from + run, size), Math.min(from + 2 * run, size));
      }
      double[] mergedValues = spareValues;
      spareValues = values;
      values = mergedValues;
      int[] mergedClasses = spareClasses;
      spareClasses = classes;
      classes = mergedClasses;
    }
    replaceInfinities();
  }

  /**
   * As {@link #sort}, given the samples that have a value by rising value. Only ties need sorting.
   */
  void arrange(double[] column, int[] order) {
    size = order.length;
    for (int i = 0; i < size; i++) {
      values[i] = column[order[i]] + 0.0;
      classes[i] = classOf[order[i]];
    }
    for (int from = 0, to = 1; to <= size; to++) {
      if (to == size || values[to] != values[from]) {
        if (to - from > 1) {
          Arrays.sort(classes, from, to);
        }
        from = to;
      }
    }
    replaceInfinities();
  }

  /**
   * Gives each infinity a finite stand-in, as far beyond the measured values as these are apart.
   * Any discretizer then finds a finite cut, and a new sample that is measured a little beyond all
   * others still falls on their side of it.
   */
  private void replaceInfinities() {
    int from = 0;
    int to = size;
    while (from < to && values[from] == Double.NEGATIVE_INFINITY) {
      from++;
    }
    while (from < to && values[to - 1] == Double.POSITIVE_INFINITY) {
      to--;
    }
    double least = from < to ? values[from] : 0;
    double greatest = from < to ? values[to - 1] : 0;
    double range = least < greatest ? greatest - least : Math.max(1, Math.abs(least));
    Arrays.fill(
        values,
        0,
        from,
        Math.max(-Double.MAX_VALUE, Math.min(Math.nextDown(least), least - range)));
    Arrays.fill(
        values,
        to,
        size,
        Math.min(Double.MAX_VALUE, Math.max(Math.nextUp(greatest), greatest + range)));
  }

  private void insertIntoRuns(double[] column) {
    int known = 0;
    for (int i = 0; i < column.length; i++) {
      // Adding zero turns -0.0 into 0.0, whose order would otherwise follow the rows'.
      double value = column[samplesByClass[i]] + 0.0;
      if (!Double.isNaN(value)) {
        int runStart = known - known % RUN;
        int at = known++;
        for (; at > runStart && values[at - 1] > value; at--) {
          values[at] = values[at - 1];
          classes[at] = classes[at - 1];
        }
        values[at] = value;
        classes[at] = sortedClasses[i];
      }
    }
    size = known;
  }

  private void merge(int from, int middle, int to) {
    int left = from;
    int right = middle;
    for (int at = from; at < to; at++) {
      int next = right == to || (left < middle && values[left] <= values[right]) ? left++ : right++;
      spareValues[at] = values[next];
      spareClasses[at] = classes[next];
    }
  }

  boolean varies() {
    return size > 0 && values[0] < values[size - 1];
  }

  /** Valid until the next sort. */
  double[] values() {
    return size == values.length ? values : Arrays.copyOf(values, size);
  }

  /** Valid until the next sort. */
  int[] classes() {
    return size == classes.length ? classes : Arrays.copyOf(classes, size);
  }
}
