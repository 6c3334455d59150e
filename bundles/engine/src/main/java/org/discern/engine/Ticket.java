package org.discern.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.discern.api.selection.Job;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;

/** A job as its submitter sees it. Once it has ended, it holds nothing but its outcome. */
final class Ticket implements Job {
  private final long id;
  private final String name;
  private final Instant submitted = Instant.now();
  private final Timeline timeline;
  private final Consumer<Ticket> canceller;
  private final CompletableFuture<Selection> outcome = new CompletableFuture<>();
  private volatile boolean started;
  private volatile Optional<Path> savedResult = Optional.empty();

  Ticket(long id, String name, Timeline timeline, Consumer<Ticket> canceller) {
    this.id = id;
    this.name = name;
    this.timeline = timeline;
    this.canceller = canceller;
  }

  void start() {
    started = true;
  }

  void succeed(Selection selection, Optional<Path> file) {
    savedResult = file;
    outcome.complete(selection);
  }

  void fail(Throwable failure) {
    outcome.completeExceptionally(failure);
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Instant submitted() {
    return submitted;
  }

  @Override
  public State state() {
    if (outcome.isDone()) {
      return outcome.isCompletedExceptionally() ? State.FAILED : State.DONE;
    }
    return started ? State.RUNNING : State.QUEUED;
  }

  @Override
  public Progress progress() {
    return timeline.now();
  }

  @Override
  public void cancel() {
    canceller.accept(this);
  }

  @Override
  public boolean await(Duration timeout) throws InterruptedException {
    return Crew.ends(outcome, timeout);
  }

  @Override
  public Selection result() throws InterruptedException {
    return Crew.resultOf(outcome);
  }

  @Override
  public Optional<Path> savedResult() {
    return savedResult;
  }
}
