package org.discern.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.internal.config.Setting;
import org.discern.internal.result.SelectionResult;

/**
 * The jobs that wait and run, within the configured bounds. Each that runs has a thread of its own,
 * so an idle engine has none. Thread-safe.
 */
final class JobQueue {
  /** How long a shutdown waits for the best sets to be saved. Jobs end far sooner. */
  private static final Duration CLOSING = Duration.ofSeconds(20);

  private record Entry(Ticket ticket, Work job, Optional<JobFolder.Slot> slot) {}

  private final NavigableMap<Long, Entry> waiting = new TreeMap<>();
  private final Map<Long, Entry> running = new TreeMap<>();

  /** Background jobs whose outcome could not be saved. No other ended job is held in memory. */
  private final NavigableMap<Long, Job> unsaved = new TreeMap<>();

  private Settings settings = Settings.NONE;
  private JobFolder folder;
  private long lastId;
  private boolean closed;

  JobQueue(JobFolder folder) {
    this.folder = folder;
  }

  /** Jobs that were submitted before keep their place, and their folder. */
  synchronized void configure(Settings settings, JobFolder folder) {
    this.settings = settings;
    this.folder = folder;
    lastId = Math.max(lastId, folder.lastId());
    startWaiting();
  }

  /**
   * Queues a job.
   *
   * @param reading how the table was read, if the job is to be saved
   */
  synchronized Job submit(Work job, Optional<JobFolder.Reading> reading) {
    requireRoom();
    Ticket ticket = new Ticket(lastId + 1, job.name(), job.timeline(), this::cancel);
    Entry entry = new Entry(ticket, job, reading.map(how -> folder.reserve(ticket, how)));
    waiting.put(++lastId, entry);
    startWaiting();
    return ticket;
  }

  List<Job> jobs() {
    Map<Long, Job> all = new TreeMap<>();
    JobFolder saved;
    int listed;
    long last;
    synchronized (this) {
      all.putAll(unsaved);
      Stream.concat(waiting.values().stream(), running.values().stream())
          .forEach(entry -> all.put(entry.ticket().id(), entry.ticket()));
      saved = folder;
      listed = settings.listedJobs();
      last = lastId;
    }
    // A job that came meanwhile has a file already, and would look as if a crash had ended it.
    saved.ids().stream()
        .filter(id -> id <= last && !all.containsKey(id))
        .sorted(Comparator.reverseOrder())
        .limit(listed)
        .toList()
        .forEach(id -> saved.job(id).ifPresent(job -> all.put(id, job)));
    return List.copyOf(all.values());
  }

  synchronized Optional<Job> job(long id) {
    return Optional.ofNullable(running.getOrDefault(id, waiting.get(id)))
        .<Job>map(Entry::ticket)
        .or(() -> Optional.ofNullable(unsaved.get(id)))
        .or(() -> folder.job(id));
  }

  /** Ends every job with its best set, and waits until those are saved. */
  synchronized void close() throws InterruptedException {
    closed = true;
    while (!waiting.isEmpty()) {
      withdraw(waiting.firstKey(), "Discern was stopped before the job began. Submit it again.");
    }
    running.values().forEach(entry -> entry.job().cutOff());
    long deadline = System.nanoTime() + CLOSING.toNanos();
    while (!running.isEmpty() && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  private void requireRoom() {
    if (closed) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE, "Discern is stopping. Submit the job once it is back.");
    }
    if (running.size() >= settings.runningJobs() && waiting.size() >= settings.queuedJobs()) {
      throw new DiscernException(
          DiscernException.Kind.BUSY,
          "the queue is full, with "
              + running.size()
              + " running and "
              + waiting.size()
              + " waiting.\nWait for a job to end, cancel one, or raise "
              + Setting.QUEUED_JOBS.key()
              + " in the configuration "
              + Setting.PID
              + ".");
    }
  }

  private synchronized void cancel(Ticket ticket) {
    Entry entry = running.get(ticket.id());
    if (entry != null) {
      entry.job().cancel();
    }
    withdraw(ticket.id(), "the job was cancelled before it began.");
  }

  private void withdraw(long id, String reason) {
    Entry entry = waiting.remove(id);
    if (entry != null) {
      fail(entry, new DiscernException(DiscernException.Kind.CANCELLED, reason));
    }
  }

  private void startWaiting() {
    while (!waiting.isEmpty() && running.size() < settings.runningJobs()) {
      Entry entry = waiting.pollFirstEntry().getValue();
      running.put(entry.ticket().id(), entry);
      entry.ticket().start();
      Crew.daemon("discern-job-" + entry.ticket().id(), () -> run(entry)).start();
    }
  }

  private void run(Entry entry) {
    try {
      succeed(entry, entry.job().select());
    } catch (RuntimeException | Error failure) {
      fail(entry, failure);
    }
  }

  private void succeed(Entry entry, SelectionResult finding) {
    try {
      Optional<Path> file =
          entry.slot().isPresent()
              ? Optional.of(entry.slot().get().save(finding))
              : Optional.empty();
      end(entry, true, () -> entry.ticket().succeed(finding, file));
    } catch (IOException | RuntimeException e) {
      SelectionResult warned =
          finding.withWarning(
              "The result could not be saved (" + e + "), so a restart will lose it.");
      end(entry, false, () -> entry.ticket().succeed(warned, Optional.empty()));
    }
  }

  private void fail(Entry entry, Throwable failure) {
    boolean saved = entry.slot().map(slot -> slot.save(failure)).orElse(true);
    end(entry, saved, () -> entry.ticket().fail(failure));
  }

  /** In one step, so that whoever sees the job's end finds its place free and its outcome there. */
  private synchronized void end(Entry entry, boolean saved, Runnable announcement) {
    running.remove(entry.ticket().id());
    if (!saved) {
      unsaved.put(entry.ticket().id(), entry.ticket());
      while (unsaved.size() > settings.listedJobs()) {
        unsaved.pollFirstEntry();
      }
    }
    announcement.run();
    notifyAll();
    startWaiting();
  }
}
