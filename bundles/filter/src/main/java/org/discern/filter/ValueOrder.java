package org.discern.filter;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.discern.api.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The samples of a table in the order of each feature's values. It does not depend on the classes,
 * so all folds and permutations share it, and a feature is sorted by the first that needs it.
 * Thread-safe.
 */
final class ValueOrder {
  private final Table whole;
  private final AtomicReferenceArray<int @Nullable []> orders;

  ValueOrder(Table whole) {
    this.whole = whole;
    orders = new AtomicReferenceArray<>(whole.features().size());
  }

  /** For each feature's number, the part's samples that have a value, by rising value. */
  IntFunction<int[]> ofPart(int[] rows) {
    int[] places = new int[whole.samples().size()];
    Arrays.fill(places, -1);
    for (int i = 0; i < rows.length; i++) {
      places[rows[i]] = i;
    }
    return feature -> {
      int[] order = new int[rows.length + 1];
      int count = 0;
      for (int row : of(feature)) {
        order[count] = places[row];
        count += places[row] < 0 ? 0 : 1;
      }
      return Arrays.copyOf(order, count);
    };
  }

  private int[] of(int feature) {
    int[] order = orders.get(feature);
    if (order == null) {
      // With each sample as a class of its own, the sorted classes are the order.
      SortedColumn column = new SortedColumn(IntStream.range(0, whole.samples().size()).toArray());
      column.sort(whole.features().get(feature).values());
      order = column.classes();
      orders.set(feature, order);
    }
    return order;
  }
}
