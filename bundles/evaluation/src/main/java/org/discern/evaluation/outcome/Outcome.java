package org.discern.evaluation.outcome;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A number for each sample, or a time with whether it ended in the event. Immutable.
 *
 * @param values NaN where the outcome is unknown
 * @param events empty for a number
 */
@SuppressWarnings("ArrayRecordComponent") // These are never compared.
public record Outcome(double[] values, Optional<BitSet> events) {
  public boolean survival() {
    return events.isPresent();
  }

  public boolean known(int row) {
    return !Double.isNaN(values[row]);
  }

  public boolean event(int row) {
    return events.isPresent() && events.get().get(row);
  }

  public int eventCount() {
    return events.map(BitSet::cardinality).orElse(0);
  }

  /** That of these rows, in their order. */
  public Outcome select(int[] rows) {
    BitSet own = new BitSet();
    IntStream.range(0, rows.length).filter(i -> event(rows[i])).forEach(own::set);
    return new Outcome(
        IntStream.of(rows).mapToDouble(row -> values[row]).toArray(), events.map(any -> own));
  }

  /** The samples by rising value, in runs of equal ones. */
  List<int[]> runs() {
    return IntStream.range(0, values.length)
        .boxed()
        .collect(Collectors.groupingBy(i -> values[i] + 0.0, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(run -> run.stream().mapToInt(i -> i).toArray())
        .toList();
  }
}
