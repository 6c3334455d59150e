package org.discern.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Selection;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.Prediction;

/**
 * One fold as plain data: with the table and the request, all that it takes to run it.
 *
 * @param repeat from 1
 * @param number from 1, within the repeat
 * @param heldOut the rows, ascending, that have no part in fitting
 */
record Split(int repeat, int number, List<Integer> heldOut) {
  /**
   * Fits everything on the other rows, and classifies these.
   *
   * @throws DiscernException if the selection was cancelled or broke down, which says nothing about
   *     the data
   */
  Fold run(Table table, Function<Table, Selection> selector) {
    Set<Integer> held = Set.copyOf(heldOut);
    int[] training =
        IntStream.range(0, table.samples().size()).filter(row -> !held.contains(row)).toArray();
    try {
      return answered(table, selector.apply(table.select(training)));
    } catch (DiscernException e) {
      return switch (e.kind()) {
        case INPUT, NO_SET, LIMIT ->
            new Fold(
                repeat,
                number,
                Optional.empty(),
                Optional.of(new Fold.Failure(e.kind(), e.text())),
                heldOut.stream().map(Prediction::none).toList());
        case CANCELLED, FAILURE, BUSY -> throw e;
      };
    }
  }

  private Fold answered(Table table, Selection selection) {
    DiscreteTable chosen = selection.chosen();
    DiscreteTable levels = new Projector(chosen, table).project().levels();
    NearestSamples classifier = new NearestSamples(chosen);
    Fold.ChosenSet set =
        new Fold.ChosenSet(
            chosen.features().stream().map(feature -> feature.candidate().name()).toList(),
            selection.candidates(),
            selection.alpha(),
            selection.kLowerBound().value(),
            selection.beta(),
            selection.ending());
    return new Fold(
        repeat,
        number,
        Optional.of(set),
        Optional.empty(),
        heldOut.stream().map(row -> classifier.predict(levels, row)).toList());
  }
}
