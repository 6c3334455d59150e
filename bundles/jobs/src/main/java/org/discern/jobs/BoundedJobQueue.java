package org.discern.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.discern.api.DiscernException;
import org.discern.internal.config.Setting;
import org.discern.internal.config.Settings;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.jobs.Task;
import org.discern.internal.jobs.Threads;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/**
 * The jobs that wait and run. Each that runs has a thread of its own, so an idle queue has none. It
 * is immediate, since its jobs must outlive whoever submitted them. Thread-safe.
 */
@Component(immediate = true, configurationPid = Setting.PID)
@Designate(ocd = Configuration.class)
public final class BoundedJobQueue implements JobQueue {
  /** How long a shutdown waits for the results to be saved. Jobs end far sooner. */
  private static final Duration CLOSING = Duration.ofSeconds(20);

  /**
   * A job keeps the folder that was configured when it came. It has no saver unless it runs in the
   * background.
   */
  private record Entry<R>(
      LiveJob<R> job, Task<R> task, JobFolder folder, Optional<Saver<R>> saver) {}

  private final NavigableMap<Long, Entry<?>> waiting = new TreeMap<>();
  private final Map<Long, Entry<?>> running = new TreeMap<>();

  /** Background jobs whose outcome could not be saved. No other ended job is held in memory. */
  private final NavigableMap<Long, ListedJob> unsaved = new TreeMap<>();

  private final Settings defaults;
  private volatile Settings settings;
  private long lastId;
  private boolean closed;

  @Activate
  public BoundedJobQueue(BundleContext context, Map<String, ?> configuration) {
    this(defaultFolder(context));
    configure(configuration);
  }

  /** A queue with no container and no configuration. */
  public BoundedJobQueue(Path jobFolder) {
    defaults = SettingsReader.defaults(jobFolder);
    settings = defaults;
    lastId = folder().lastId();
  }

  /** Karaf's data folder outlives this bundle, which the bundle's own does not. */
  private static Path defaultFolder(BundleContext context) {
    String data = context.getProperty("karaf.data");
    return data == null ? context.getDataFile("jobs").toPath() : Path.of(data, "discern", "jobs");
  }

  /** Takes a new configuration, for the jobs that are submitted from now on. */
  @Modified
  public synchronized void configure(Map<String, ?> configuration) {
    settings = SettingsReader.read(configuration, settings, defaults);
    lastId = Math.max(lastId, folder().lastId());
    startWaiting();
  }

  /** Ends every job, waits until the results are saved, and takes no more. */
  @Deactivate
  public synchronized void close() throws InterruptedException {
    closed = true;
    stopEach(entry -> true);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public <R> JobHandle<R> submit(Task<R> task) {
    return enqueue(task, Optional.empty());
  }

  @Override
  public <R> JobHandle<R> submitInBackground(Task<R> task, Saver<R> saver) {
    return enqueue(task, Optional.of(saver));
  }

  private synchronized <R> JobHandle<R> enqueue(Task<R> task, Optional<Saver<R>> saver) {
    requireRoom();
    LiveJob<R> job =
        new LiveJob<>(
            lastId + 1, task, id -> withdraw(id, "the job was cancelled before it began."));
    if (saver.isPresent()) {
      folder().reserve(job);
    }
    waiting.put(++lastId, new Entry<>(job, task, folder(), saver));
    startWaiting();
    return job;
  }

  @Override
  public List<ListedJob> jobs() {
    Map<Long, ListedJob> all = new TreeMap<>();
    JobFolder saved;
    long last;
    synchronized (this) {
      all.putAll(unsaved);
      waiting.forEach((id, entry) -> all.put(id, entry.job()));
      running.forEach((id, entry) -> all.put(id, entry.job()));
      saved = folder();
      last = lastId;
    }
    // A job that came meanwhile has a file already, and would look as if a crash had ended it.
    saved.ids().stream()
        .filter(id -> id <= last && !all.containsKey(id))
        .sorted(Comparator.reverseOrder())
        .limit(settings.number(Setting.LISTED_JOBS))
        .toList()
        .forEach(id -> saved.job(id).ifPresent(job -> all.put(id, job)));
    return List.copyOf(all.values());
  }

  @Override
  public synchronized Optional<ListedJob> job(long id) {
    return Optional.ofNullable(running.getOrDefault(id, waiting.get(id)))
        .<ListedJob>map(Entry::job)
        .or(() -> Optional.ofNullable(unsaved.get(id)))
        .or(() -> folder().job(id));
  }

  @Override
  public void stop(Set<String> kinds) throws InterruptedException {
    stopEach(entry -> kinds.contains(entry.job().kind()));
  }

  private synchronized void stopEach(Predicate<Entry<?>> chosen) throws InterruptedException {
    for (Entry<?> entry : waiting.values().stream().filter(chosen).toList()) {
      withdraw(entry.job().id(), "Discern was stopped before the job began. Submit it again.");
    }
    running.values().stream().filter(chosen).forEach(entry -> entry.job().shutDown());
    long deadline = System.nanoTime() + CLOSING.toNanos();
    while (running.values().stream().anyMatch(chosen) && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  private JobFolder folder() {
    return new JobFolder(Path.of(settings.get(Setting.JOB_FOLDER).orElseThrow()));
  }

  private void requireRoom() {
    if (closed) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE, "Discern is stopping. Submit the job once it is back.");
    }
    if (running.size() >= settings.number(Setting.RUNNING_JOBS)
        && waiting.size() >= settings.number(Setting.QUEUED_JOBS)) {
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

  private synchronized void withdraw(long id, String reason) {
    Entry<?> entry = waiting.remove(id);
    if (entry != null) {
      fail(entry, new DiscernException(DiscernException.Kind.CANCELLED, reason));
    }
  }

  private void startWaiting() {
    while (!waiting.isEmpty() && running.size() < settings.number(Setting.RUNNING_JOBS)) {
      Entry<?> entry = waiting.pollFirstEntry().getValue();
      running.put(entry.job().id(), entry);
      entry.job().start();
      Threads.daemon("discern-job-" + entry.job().id(), () -> run(entry)).start();
    }
  }

  private <R> void run(Entry<R> entry) {
    try {
      succeed(entry, entry.job().run(entry.task()));
    } catch (RuntimeException | Error failure) {
      fail(entry, failure);
    }
  }

  private <R> void succeed(Entry<R> entry, R result) {
    LiveJob<R> job = entry.job();
    try {
      Optional<Path> file =
          entry.saver().isPresent()
              ? Optional.of(entry.folder().saveResult(job, result, entry.saver().get()))
              : Optional.empty();
      end(job, true, () -> job.succeed(result, file));
    } catch (IOException | RuntimeException e) {
      R warned =
          entry
              .task()
              .withWarning(
                  result, "The result could not be saved (" + e + "), so a restart will lose it.");
      end(job, false, () -> job.succeed(warned, Optional.empty()));
    }
  }

  private void fail(Entry<?> entry, Throwable failure) {
    boolean saved = entry.saver().isEmpty() || entry.folder().saveFailure(entry.job(), failure);
    end(entry.job(), saved, () -> entry.job().fail(failure));
  }

  /** In one step, so that whoever sees the job's end finds its place free and its outcome there. */
  private synchronized void end(ListedJob job, boolean saved, Runnable announcement) {
    running.remove(job.id());
    if (!saved) {
      unsaved.put(job.id(), job);
      while (unsaved.size() > settings.number(Setting.LISTED_JOBS)) {
        unsaved.pollFirstEntry();
      }
    }
    announcement.run();
    notifyAll();
    startWaiting();
  }
}
