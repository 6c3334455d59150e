package org.discern.api.table;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a feature, which owns the arrays that it is given. Sparse values are held in
 * single precision where that loses nothing, so a count costs 8 bytes with its index.
 */
final class Values {
  private static final double[] NO_DOUBLES = {};

  private final int length;
  private final int @Nullable [] indices;
  private final double[] doubles;
  private final float @Nullable [] floats;

  private Values(
      int length, int @Nullable [] indices, double[] doubles, float @Nullable [] floats) {
    this.length = length;
    this.indices = indices;
    this.doubles = doubles;
    this.floats = floats;
  }

  static Values dense(double[] values) {
    return new Values(values.length, null, values, null);
  }

  static Values sparse(int length, int[] indices, float[] values) {
    return new Values(length, checked(length, indices), NO_DOUBLES, values);
  }

  static Values sparse(int length, int[] indices, double[] values) {
    return narrowed(length, checked(length, indices), values);
  }

  private static Values narrowed(int length, int[] indices, double[] values) {
    float[] floats = new float[values.length];
    for (int j = 0; j < values.length; j++) {
      floats[j] = (float) values[j];
      if (floats[j] != values[j] && !Double.isNaN(values[j])) {
        return new Values(length, indices, values, null);
      }
    }
    return new Values(length, indices, NO_DOUBLES, floats);
  }

  private static int[] checked(int length, int[] indices) {
    int last = -1;
    for (int index : indices) {
      if (index <= last || index >= length) {
        throw new IllegalArgumentException(
            "the index " + index + " does not lie above " + last + " and below " + length);
      }
      last = index;
    }
    return indices;
  }

  int length() {
    return length;
  }

  boolean sparse() {
    return indices != null;
  }

  int stored() {
    return indices == null ? length : indices.length;
  }

  int index(int position) {
    return indices == null ? position : indices[position];
  }

  double at(int position) {
    return floats == null ? doubles[position] : floats[position];
  }

  double get(int index) {
    if (indices == null) {
      return doubles[index];
    }
    int position = Arrays.binarySearch(indices, Objects.checkIndex(index, length));
    return position < 0 ? 0 : at(position);
  }

  double[] toArray() {
    if (indices == null) {
      return doubles.clone();
    }
    double[] all = new double[length];
    for (int j = 0; j < indices.length; j++) {
      all[indices[j]] = at(j);
    }
    return all;
  }

  /** From a copy of the values. */
  Values replace(double[] values) {
    if (values.length != stored()) {
      throw new IllegalArgumentException(values.length + " values for " + stored() + " stored");
    }
    if (indices == null) {
      return dense(values.clone());
    }
    Values narrow = narrowed(length, indices, values);
    return narrow.floats == null ? new Values(length, indices, values.clone(), null) : narrow;
  }

  Values select(RowSelection selection) {
    int[] rows = selection.rows();
    if (indices == null) {
      double[] kept = new double[rows.length];
      Arrays.setAll(kept, i -> doubles[rows[i]]);
      return dense(kept);
    }
    int most = selection.ascending() ? Math.min(indices.length, rows.length) : rows.length;
    int[] keptIndices = new int[most];
    double[] kept = new double[most];
    int count = 0;
    if (selection.ascending()) {
      int[] positions = selection.positions();
      for (int j = 0; j < indices.length; j++) {
        if (positions[indices[j]] != RowSelection.LEFT_OUT) {
          keptIndices[count] = positions[indices[j]];
          kept[count++] = at(j);
        }
      }
    } else {
      double[] all = toArray();
      for (int i = 0; i < rows.length; i++) {
        if (all[rows[i]] != 0) {
          keptIndices[count] = i;
          kept[count++] = all[rows[i]];
        }
      }
    }
    return narrowed(rows.length, Arrays.copyOf(keptIndices, count), Arrays.copyOf(kept, count));
  }
}
