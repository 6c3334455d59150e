package org.discern.engine.phases;

import java.util.List;
import java.util.function.Consumer;
import org.discern.api.backend.LazyRows;
import org.discern.api.backend.Row;

/**
 * Lazy rows for a program that has none: a backend that asks for them shows each solution as it
 * comes. Once closed, a backend that the job has walked away from reaches it no more.
 */
final class SolutionListener implements LazyRows, AutoCloseable {
  private Consumer<int[]> keeper;

  SolutionListener(Consumer<int[]> keeper) {
    this.keeper = keeper;
  }

  @Override
  public synchronized List<Row> brokenBy(int[] values) {
    keeper.accept(values);
    return List.of();
  }

  @Override
  public synchronized void close() {
    keeper = values -> {};
  }
}
