package org.discern.engine;

import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.engine.RepeatedSelection;
import org.discern.internal.engine.Undertaking;
import org.discern.internal.result.SelectionResult;

/** A job that makes copies of a selection for other tables. Thread-safe. */
final class SeriesJob<R> implements Work, RepeatedSelection {
  private final SelectionJob model;
  private final Function<RepeatedSelection, R> work;
  private final Set<SelectionJob> running = ConcurrentHashMap.newKeySet();
  private final CompletableFuture<R> outcome = new CompletableFuture<>();
  private volatile boolean cancelled;
  private volatile String stage = "Starting";

  SeriesJob(SelectionJob model, Function<RepeatedSelection, R> work) {
    this.model = model;
    this.work = work;
  }

  /** The view of its submitter, once it is queued. */
  Undertaking<R> under(Job ticket) {
    return new Undertaking<>() {
      @Override
      public Job job() {
        return ticket;
      }

      @Override
      public String stage() {
        return stage;
      }

      @Override
      public boolean cancelled() {
        return cancelled;
      }

      @Override
      public R result() throws InterruptedException {
        try {
          ticket.result();
        } catch (DiscernException e) {
          if (!outcome.isDone()) {
            throw e;
          }
        }
        return outcome.join();
      }
    };
  }

  @Override
  public String name() {
    return model.name();
  }

  @Override
  public Timeline timeline() {
    return model.timeline();
  }

  /** Does the work. Whoever else waits for the job is told that it has no set. */
  @Override
  public SelectionResult select() {
    timeline().start();
    outcome.complete(work.apply(this));
    throw DiscernException.input(
        "this job made many selections, so it has no one set. The command that started it has the outcome.");
  }

  @Override
  public Selection select(Table table) {
    SelectionJob job = new SelectionJob(model, table);
    running.add(job);
    try {
      if (cancelled) {
        job.cancel();
      }
      SelectionResult finding = job.select();
      // The next would wait for the plug-in again, and its set would not be the method's either.
      if (job.lost().isPresent()) {
        throw new DiscernException(DiscernException.Kind.FAILURE, job.lost().get() + ".");
      }
      timeline().report(Phase.SIZE, OptionalInt.of(finding.k()), finding.kLowerBound().value());
      return finding;
    } finally {
      running.remove(job);
    }
  }

  @Override
  public void cancel() {
    cancelled = true;
    running.forEach(SelectionJob::cancel);
  }

  @Override
  public void cutOff() {
    cancel();
  }

  @Override
  public SelectionRequest request() {
    return model.request();
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public void announce(String stage) {
    this.stage = stage;
  }
}
