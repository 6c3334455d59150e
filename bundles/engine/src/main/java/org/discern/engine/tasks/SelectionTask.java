package org.discern.engine.tasks;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.engine.proof.ProofText;
import org.discern.engine.result.AlphaRange;
import org.discern.engine.result.Alternatives;
import org.discern.engine.result.SelectionResult;
import org.discern.engine.result.Sweep;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.Task;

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
  public static final Set<String> KINDS = Set.of(SELECT, ALTERNATIVES, SWEEP);

  public static Task<SelectionResult> select(
      SelectionSetup setup, Table table, Optional<ProofText.Target> proof) {
    return new SelectionTask<>(
        SELECT,
        setup,
        table,
        run -> select(run, setup.request(), proof).withReference(table),
        SelectionResult::withWarning);
  }

  private static SelectionResult select(
      SelectionRun run, SelectionRequest request, Optional<ProofText.Target> proof) {
    try {
      return run.selectAndCertify(proof);
    } catch (DiscernException e) {
      throw pointingToPanel(e, request);
    }
  }

  /** The failure, with the way to a panel if a set of limited size was sought and not found. */
  private static DiscernException pointingToPanel(
      DiscernException failure, SelectionRequest request) {
    boolean notFound =
        failure.kind() == DiscernException.Kind.NO_SET
            || failure.kind() == DiscernException.Kind.LIMIT;
    int most = request.maxFeatures().orElse(0);
    if (!notFound || most == 0 || request.include().size() > most) {
      return failure;
    }
    return new DiscernException(
        failure.kind(),
        Message.of(
            failure.text(),
            "\nFor the best "
                + (most == 1 ? "feature" : most + " features")
                + " even if some samples fall short, run ",
            Message.command("panel"),
            " TABLE ",
            Message.option("size", most),
            "."),
        failure);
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
