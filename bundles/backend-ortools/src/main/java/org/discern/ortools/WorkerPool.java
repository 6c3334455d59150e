package org.discern.ortools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.discern.api.Budget;
import org.discern.ortools.wire.Answer;
import org.discern.ortools.wire.Task;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * The workers that the four backends share: none until the first call, then one for each call that
 * runs at the same time, up to the number of processors. Thread-safe.
 */
@Component(service = WorkerPool.class)
public final class WorkerPool implements AutoCloseable {
  /** A process keeps the memory that it once needed, so one that solved more than this is ended. */
  private static final long LARGE_PROGRAM = 5_000_000;

  private final WorkerJars jars;
  private final Path temporary;
  private final Semaphore seats =
      new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors()), true);
  private final Set<Worker> workers = new HashSet<>();
  private final Deque<Worker> idle = new ArrayDeque<>();
  private @Nullable Thread exitHook;
  private volatile boolean closed;
  private volatile Optional<String> problem;

  public WorkerPool() {
    this(WorkerJars.ofThisMachine(), Path.of(System.getProperty("java.io.tmpdir")));
  }

  WorkerPool(WorkerJars jars, Path temporary) {
    this.jars = jars;
    this.temporary = temporary.toAbsolutePath();
    problem = jars.problem();
  }

  Optional<String> problem() {
    return problem;
  }

  /**
   * Has a worker solve a task, and charges the budget. If the worker dies, a new one tries once
   * more.
   *
   * @return no answer if the budget ended first, or the pool was closed
   */
  Optional<Answer> solve(Task task, Budget budget) {
    try {
      do {
        if (budget.exhausted()) {
          return Optional.empty();
        }
      } while (!seats.tryAcquire(Worker.POLL_MILLIS, TimeUnit.MILLISECONDS));
      try {
        Optional<Answer> answer = attemptTwice(task, budget);
        answer.ifPresent(given -> budget.spend(given.work()));
        return answer;
      } finally {
        seats.release();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private Optional<Answer> attemptTwice(Task task, Budget budget) throws InterruptedException {
    for (boolean again = false; !closed && !budget.exhausted(); again = true) {
      if (problem.isPresent()) {
        throw new IllegalStateException(problem.get());
      }
      try {
        return attempt(task, budget);
      } catch (Worker.Unloadable e) {
        problem =
            Optional.of(
                "the OR-Tools natives do not load ("
                    + e.getMessage()
                    + "); if "
                    + temporary
                    + " forbids programs, set TMPDIR to another folder");
      } catch (IOException e) {
        if (again && !closed && !budget.exhausted()) {
          throw new UncheckedIOException(
              "two OR-Tools workers in a row failed, perhaps for want of memory or of room in "
                  + temporary
                  + ": "
                  + e.getMessage(),
              e);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Answer> attempt(Task task, Budget budget)
      throws IOException, InterruptedException {
    Worker worker = borrow();
    boolean reusable = false;
    try {
      Optional<Answer> answer = worker.solve(task, budget);
      reusable = worker.alive() && task.program().size() < LARGE_PROGRAM;
      return answer;
    } finally {
      if (reusable) {
        giveBack(worker);
      } else {
        dismiss(worker);
      }
    }
  }

  /** Starts a worker under the lock, so that closing finds no process or folder half made. */
  private synchronized Worker borrow() throws IOException {
    if (closed) {
      throw new IOException("the backend was stopped");
    }
    while (!idle.isEmpty()) {
      Worker worker = idle.pop();
      if (worker.alive()) {
        return worker;
      }
      dismiss(worker);
    }
    if (exitHook == null) {
      // The one-shot command exits without deactivating its bundles.
      exitHook = new Thread(this::close, "discern-ortools-exit");
      Runtime.getRuntime().addShutdownHook(exitHook);
    }
    Worker worker = Worker.start(jars, temporary);
    workers.add(worker);
    return worker;
  }

  private synchronized void giveBack(Worker worker) {
    idle.push(worker);
  }

  private void dismiss(Worker worker) {
    worker.end();
    synchronized (this) {
      workers.remove(worker);
    }
  }

  /** Ends all workers. Calls that are under way return with no answer. */
  @Deactivate
  @Override
  public synchronized void close() {
    closed = true;
    workers.forEach(Worker::end);
    workers.clear();
    idle.clear();
    if (exitHook != null) {
      try {
        Runtime.getRuntime().removeShutdownHook(exitHook);
      } catch (IllegalStateException exiting) {
        // The hooks are running, so none can keep this bundle's classes loaded.
      }
    }
  }
}
