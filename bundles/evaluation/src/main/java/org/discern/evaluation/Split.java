package org.discern.evaluation;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.discern.api.table.Table;

/**
 * One fold as plain data: with the table and the request, all that it takes to run it.
 *
 * @param repeat from 1
 * @param number from 1, within the repeat
 * @param heldOut the rows, ascending, that have no part in fitting
 */
record Split(int repeat, int number, List<Integer> heldOut) {
  Table training(Table table) {
    Set<Integer> held = Set.copyOf(heldOut);
    return table.select(
        IntStream.range(0, table.samples().size()).filter(row -> !held.contains(row)).toArray());
  }

  Table test(Table table) {
    return table.select(heldOut.stream().mapToInt(row -> row).toArray());
  }
}
