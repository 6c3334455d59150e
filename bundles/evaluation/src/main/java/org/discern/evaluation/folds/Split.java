package org.discern.evaluation.folds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * One fold as plain data: with the table and the request, all that it takes to run it.
 *
 * @param repeat from 1
 * @param number from 1, within the repeat
 * @param heldOut the rows, ascending, that have no part in fitting
 */
public record Split(int repeat, int number, List<Integer> heldOut) {
  public int[] training(int samples) {
    BitSet held = new BitSet();
    heldOut.forEach(held::set);
    return IntStream.range(0, samples).filter(row -> !held.get(row)).toArray();
  }

  /** The samples with no class where they are held out, which spares a copy of the table. */
  public Samples blinded(Samples labelled) {
    List<@Nullable String> labels = new ArrayList<>(Collections.nCopies(labelled.size(), null));
    for (int row : training(labelled.size())) {
      labels.set(row, labelled.label(row));
    }
    return labelled.withLabels(labels);
  }

  public Table test(Table table) {
    return table.select(heldOut.stream().mapToInt(row -> row).toArray());
  }
}
