package org.discern.ortools;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.discern.api.Budget;
import org.discern.ortools.wire.Answer;
import org.discern.ortools.wire.Frames;
import org.discern.ortools.wire.Task;
import org.discern.ortools.wire.WorkerFolder;

/**
 * One worker process. A thread of its own does all that can block, so that the caller is free to
 * watch the budget. One caller at a time may solve, and any thread may end it.
 */
final class Worker {
  static final long POLL_MILLIS = 10;

  /** How long a solver has to hand in its best point once it is told to stop. */
  private static final Duration GRACE = Duration.ofMillis(500);

  /** The natives do not load on this machine, so another worker would fail too. */
  static final class Unloadable extends IOException {
    Unloadable(String reason) {
      super(reason);
    }
  }

  private final Path folder;
  private final Process process;
  private final DataOutputStream orders;
  private final DataInputStream answers;
  private final CompletableFuture<Void> ready;
  private final ExecutorService pipes = Executors.newSingleThreadExecutor(Worker::daemon);

  private Worker(Path folder, Process process) {
    this.folder = folder;
    this.process = process;
    orders = new DataOutputStream(process.getOutputStream());
    answers = new DataInputStream(process.getInputStream());
    ready = new CompletableFuture<>();
    pipes.execute(this::awaitGreeting);
  }

  static Worker start(WorkerJars jars, Path temporary) throws IOException {
    Path folder = Files.createTempDirectory(temporary, "discern-ortools-");
    try {
      return new Worker(folder, jars.installIn(folder).start());
    } catch (IOException | RuntimeException e) {
      WorkerFolder.delete(folder);
      throw e;
    }
  }

  private static Thread daemon(Runnable job) {
    Thread thread = new Thread(job, "discern-ortools");
    thread.setDaemon(true);
    return thread;
  }

  private void awaitGreeting() {
    try {
      byte[] fault = Frames.read(answers);
      if (fault.length > 0) {
        throw new Unloadable(new String(fault, StandardCharsets.UTF_8));
      }
      ready.complete(null);
    } catch (IOException e) {
      ready.completeExceptionally(e);
    }
  }

  boolean alive() {
    return process.isAlive();
  }

  /**
   * The answer, or none if the budget ended first. A worker that overruns it is ended.
   *
   * @throws IOException if the worker died or cannot be understood
   */
  Optional<Answer> solve(Task task, Budget budget) throws IOException, InterruptedException {
    while (!finishes(ready)) {
      if (budget.exhausted()) {
        return Optional.empty();
      }
    }
    try {
      AtomicBoolean sent = new AtomicBoolean();
      Future<Answer> answer = pipes.submit(() -> exchange(task, budget, sent));
      Budget grace = null;
      while (!finishes(answer)) {
        if (grace == null && budget.exhausted()) {
          grace = Budget.of(GRACE, Budget.UNLIMITED);
        }
        if (grace != null && grace.expired()) {
          end();
          return Optional.empty();
        }
        if (grace != null && sent.get()) {
          orders.write(Task.STOP);
          orders.flush();
        }
      }
      return Optional.of(answer.get());
    } catch (ExecutionException | RejectedExecutionException e) {
      throw new IOException("it was ended", e);
    }
  }

  private Answer exchange(Task task, Budget budget, AtomicBoolean sent) throws IOException {
    orders.write(Task.SOLVE);
    orders.writeLong(budget.timeLeft().toMillis() + POLL_MILLIS);
    task.write(orders);
    orders.flush();
    sent.set(true);
    return Answer.of(Frames.read(answers));
  }

  /** Waits a moment for a step, and passes on its failure. */
  private static boolean finishes(Future<?> step) throws IOException, InterruptedException {
    try {
      step.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException notYet) {
      return false;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    }
  }

  /**
   * Kills the process, and returns when it and its files are gone. Its thread ends with its pipes.
   */
  void end() {
    process.destroyForcibly();
    pipes.shutdown();
    boolean interrupted = Thread.interrupted();
    try {
      process.waitFor(10, TimeUnit.SECONDS);
      pipes.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    WorkerFolder.delete(folder);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
