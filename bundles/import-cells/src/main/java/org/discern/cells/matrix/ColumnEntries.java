package org.discern.cells.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.jspecify.annotations.Nullable;

/**
 * One feature's entries as they come. They are held in single precision while that loses nothing.
 */
final class ColumnEntries {
  private final int[] samples;
  private float[] floats;
  private double @Nullable [] doubles;
  private int count;
  private boolean ascending = true;

  ColumnEntries(int capacity) {
    samples = new int[capacity];
    floats = new float[capacity];
  }

  void add(int sample, double value) {
    if (doubles == null && (float) value != value && !Double.isNaN(value)) {
      doubles = wide();
      floats = new float[0];
    }
    ascending &= count == 0 || samples[count - 1] < sample;
    samples[count] = sample;
    if (doubles == null) {
      floats[count++] = (float) value;
    } else {
      doubles[count++] = value;
    }
  }

  private double[] wide() {
    return doubles == null
        ? IntStream.range(0, floats.length).mapToDouble(j -> floats[j]).toArray()
        : doubles;
  }

  Feature feature(String name, int length) {
    if (!ascending) {
      sort();
    }
    Feature sparse =
        doubles == null
            ? Feature.sparse(name, length, samples, floats, 0, count)
            : Feature.sparse(name, length, samples, doubles, 0, count);
    return 3L * count > 2L * length ? Feature.numeric(name, sparse.values()) : sparse;
  }

  /** Entries of one sample are summed, as SciPy and R sum them. */
  private void sort() {
    long[] order = new long[count];
    Arrays.setAll(order, j -> (long) samples[j] << Integer.SIZE | j);
    Arrays.sort(order);
    double[] values = wide();
    double[] sums = new double[count];
    count = 0;
    for (long key : order) {
      int sample = (int) (key >>> Integer.SIZE);
      count += count > 0 && samples[count - 1] == sample ? 0 : 1;
      samples[count - 1] = sample;
      sums[count - 1] += values[(int) key];
    }
    doubles = sums;
  }
}
