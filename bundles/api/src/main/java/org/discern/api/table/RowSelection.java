package org.discern.api.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some rows of a table in a new order, to be taken from many features. For one thread. */
final class RowSelection {
  static final int LEFT_OUT = -1;

  private final int[] rows;
  private final int length;
  private final boolean ascending;
  private int @Nullable [] positions;

  RowSelection(int[] rows, int length) {
    this.rows = rows;
    this.length = length;
    boolean ascends = true;
    for (int i = 1; i < rows.length; i++) {
      ascends &= rows[i - 1] < rows[i];
    }
    ascending = ascends;
  }

  int[] rows() {
    return rows;
  }

  /** Whether the rows keep their order, and none is taken twice. */
  boolean ascending() {
    return ascending;
  }

  /** For each old row, its new place or {@link #LEFT_OUT}. Only for ascending rows. */
  int[] positions() {
    if (positions == null) {
      positions = new int[length];
      Arrays.fill(positions, LEFT_OUT);
      for (int i = 0; i < rows.length; i++) {
        positions[rows[i]] = i;
      }
    }
    return positions;
  }
}
