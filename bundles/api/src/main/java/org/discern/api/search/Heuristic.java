package org.discern.api.search;

import org.discern.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Looks for a set that answers a question. Thread-safe: several turns run at once.
 *
 * <p>The engine gives each heuristic turns on growing budgets. It recounts whatever is proposed,
 * and sets aside a heuristic that throws, counts no work for five seconds, or runs on for as long
 * once its budget is exhausted. For repeatable runs, let a turn depend on its {@link Search} alone.
 */
@ConsumerType
public interface Heuristic extends Plugin {
  /** Takes one turn: searches until the question is settled or the budget is exhausted. */
  void search(Search search);

  /**
   * This heuristic's share of the work in the {@code auto} method, from 0 to 16. The built-in ones
   * have 8 between them. With 0 it runs only when it is named.
   */
  default int share() {
    return 0;
  }

  /**
   * Whether its strength is in showing that there is no answer. Most of its work then goes to the
   * question at the bound, and otherwise to one nearer the best set.
   */
  default boolean proves() {
    return false;
  }
}
