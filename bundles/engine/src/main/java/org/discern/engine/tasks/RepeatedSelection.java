package org.discern.engine.tasks;

import java.util.function.Function;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.engine.context.ProgressLog;
import org.discern.internal.table.CandidateFilter;

/**
 * Selections from parts of one table, such as the folds of a cross-validation. They keep the
 * defaults that held when their job was submitted, and are cancelled as one. Thread-safe.
 */
public final class RepeatedSelection {
  private final SelectionSetup setup;
  private final Function<int[], CandidateFilter> filters;
  private final Budget job;

  public RepeatedSelection(SelectionSetup setup, Table table, Budget job) {
    this.setup = setup;
    this.job = job;
    filters = setup.filter().forParts(table);
  }

  /** With its defaults filled in. Its limits are for each selection. */
  public SelectionRequest request() {
    return setup.request();
  }

  /**
   * Selects from some rows on one core, and waits for the result.
   *
   * @param table the job's, with any classes
   */
  public Selection select(Table table, int[] rows) {
    SelectionRun run =
        new SelectionRun(
            setup.onOneThread(filters.apply(rows)),
            table.select(rows),
            job,
            ProgressLog.Listener.NONE);
    Selection selection = run.select();
    // The next would wait for the plug-in again, and its set would not be the method's either.
    if (run.lost().isPresent()) {
      throw new DiscernException(DiscernException.Kind.FAILURE, run.lost().get() + ".");
    }
    return selection;
  }
}
