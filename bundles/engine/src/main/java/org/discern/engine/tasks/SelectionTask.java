package org.discern.engine.tasks;

import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.discern.api.table.Table;
import org.discern.internal.engine.AlphaRange;
import org.discern.internal.engine.Alternatives;
import org.discern.internal.engine.Sweep;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.Task;
import org.discern.internal.result.SelectionResult;

/** A job that solves one table. */
public record SelectionTask<R>(
    String kind,
    SelectionSetup setup,
    Table table,
    Function<SelectionRun, R> work,
    BiFunction<R, String, R> warn)
    implements Task<R> {
  private static final String SELECT = "select";
  private static final String ALTERNATIVES = "alternatives";
  private static final String SWEEP = "sweep";

  /** The kinds of all the engine's jobs. */
  public static final Set<String> KINDS =
      Set.of(SELECT, ALTERNATIVES, SWEEP, RepeatedSelectionTask.KIND);

  public static Task<SelectionResult> select(SelectionSetup setup, Table table) {
    return new SelectionTask<>(
        SELECT, setup, table, SelectionRun::select, SelectionResult::withWarning);
  }

  public static Task<Alternatives> alternatives(SelectionSetup setup, Table table, int count) {
    return new SelectionTask<>(
        ALTERNATIVES, setup, table, run -> run.alternatives(count), Alternatives::withWarning);
  }

  public static Task<Sweep> sweep(SelectionSetup setup, Table table, AlphaRange range) {
    return new SelectionTask<>(SWEEP, setup, table, run -> run.sweep(range), Sweep::withWarning);
  }

  @Override
  public String name() {
    return table.origin().name();
  }

  @Override
  public R run(JobContext context) {
    ProgressReporter reporter = new ProgressReporter(context, setup.request());
    reporter.announced("Fitting the cuts");
    return work.apply(new SelectionRun(setup, table, context.budget(), reporter));
  }

  @Override
  public R withWarning(R result, String warning) {
    return warn.apply(result, warning);
  }
}
