package org.discern.engine.tasks;

import java.util.OptionalInt;
import java.util.function.Function;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.engine.context.ProgressLog;
import org.discern.internal.engine.RepeatedSelection;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.Task;
import org.discern.internal.table.CandidateFilter;

/** A job whose work selects from many tables, such as the folds of a cross-validation. */
public record RepeatedSelectionTask<R>(
    SelectionSetup setup, Table table, Function<RepeatedSelection, R> work) implements Task<R> {
  static final String KIND = "evaluate";

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public String name() {
    return table.origin().name();
  }

  @Override
  public R run(JobContext context) {
    ProgressReporter reporter = new ProgressReporter(context, setup.request());
    reporter.started();
    return work.apply(
        new Selections(setup, setup.filter().forParts(table), context.budget(), reporter));
  }

  private record Selections(
      SelectionSetup setup,
      Function<int[], CandidateFilter> filters,
      Budget job,
      ProgressReporter reporter)
      implements RepeatedSelection {
    @Override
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
      reporter.moved(
          new Progress(
              Phase.SIZE,
              OptionalInt.of(selection.k()),
              OptionalInt.of(selection.kLowerBound().value()),
              selection.solveTime()));
      return selection;
    }

    @Override
    public SelectionRequest request() {
      return setup.request();
    }

    @Override
    public boolean cancelled() {
      return job.cancelled();
    }

    @Override
    public void announce(String stage) {
      reporter.announced(stage);
    }
  }
}
