package org.discern.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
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

  /** The job whose task runs on this thread. */
  private static final ThreadLocal<LiveJob<?>> CURRENT = new ThreadLocal<>();

  private final NavigableMap<Long, QueuedJob<?>> waiting = new TreeMap<>();
  private final Map<Long, QueuedJob<?>> running = new TreeMap<>();

  /** Background jobs whose outcome could not be saved. No other ended job is held in memory. */
  private final NavigableMap<Long, ListedJob> unsaved = new TreeMap<>();

  private final Settings defaults;
  private volatile Settings settings;
  private long lastId;
  private boolean closed;
  private Optional<Resumer> resumer = Optional.empty();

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

  @Override
  @Modified
  public synchronized void configure(Map<String, ?> configuration) {
    settings = SettingsReader.read(configuration, settings, defaults);
    lastId = Math.max(lastId, folder().lastId());
    resumer.ifPresent(this::resumeWith);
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
    LiveJob<?> whole = CURRENT.get();
    return whole == null ? enqueue(task, Optional.empty()) : whole.startPart(task);
  }

  @Override
  public <R> JobHandle<R> submitInBackground(Task<R> task, Saver<R> saver) {
    return enqueue(task, Optional.of(saver));
  }

  private synchronized <R> JobHandle<R> enqueue(Task<R> task, Optional<Saver<R>> saver) {
    requireRoom();
    LiveJob<R> job = new LiveJob<>(lastId + 1, task, Instant.now(), this::cancelWaiting);
    if (saver.isPresent()) {
      folder().reserve(job);
    }
    waiting.put(++lastId, new QueuedJob<>(job, task, folder(), saver));
    startWaiting();
    return job;
  }

  @Override
  public synchronized Path newFolder() {
    requireRoom();
    return folder().newFolder();
  }

  @Override
  public synchronized void keep(long id, Request request) throws IOException {
    QueuedJob<?> entry = running.getOrDefault(id, waiting.get(id));
    JobFolder folder = entry == null ? folder() : entry.folder;
    try {
      StoredRequest stored =
          StoredRequest.create(folder.requestFile(id), request, running.containsKey(id));
      if (entry == null) {
        stored.ended();
      } else {
        entry.job.keep(stored);
      }
    } catch (IOException e) {
      Optional.ofNullable(entry).ifPresent(unkept -> unkept.job.cancel());
      throw e;
    }
  }

  @Override
  public Optional<Request> request(long id) {
    return StoredRequest.read(folder().requestFile(id)).map(StoredRequest::request);
  }

  @Override
  public synchronized void resumeWith(Resumer maker) {
    resumer = Optional.of(maker);
    JobFolder folder = folder();
    folder.deleteUnclaimedInputs();
    for (ListedJob saved : folder.unfinished()) {
      long id = saved.id();
      if (waiting.containsKey(id)
          || running.containsKey(id)
          || unsaved.containsKey(id)
          || !maker.canRun(saved.kind())) {
        continue;
      }
      try {
        waiting.put(id, QueuedJob.resumed(saved, folder, maker, this::cancelWaiting));
      } catch (DiscernException e) {
        folder.saveFailure(saved, e);
      }
    }
    startWaiting();
  }

  @Override
  public synchronized void suspend() throws InterruptedException {
    resumer = Optional.empty();
    stopEach(QueuedJob::lasting);
  }

  @Override
  public List<ListedJob> jobs() {
    Map<Long, ListedJob> all = new TreeMap<>();
    JobFolder saved;
    long last;
    synchronized (this) {
      all.putAll(unsaved);
      waiting.forEach((id, entry) -> all.put(id, entry.job));
      running.forEach((id, entry) -> all.put(id, entry.job));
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
        .<ListedJob>map(entry -> entry.job)
        .or(() -> Optional.ofNullable(unsaved.get(id)))
        .or(() -> folder().job(id));
  }

  @Override
  public synchronized boolean remove(long id) throws IOException {
    if (running.containsKey(id)
        || job(id).filter(job -> job.state() == Job.State.QUEUED).isPresent()) {
      return false;
    }
    unsaved.remove(id);
    folder().remove(id);
    return true;
  }

  @Override
  public void stop(Set<String> kinds) throws InterruptedException {
    stopEach(entry -> kinds.contains(entry.job.kind()));
  }

  private synchronized void stopEach(Predicate<QueuedJob<?>> chosen) throws InterruptedException {
    Stream.concat(waiting.values().stream(), running.values().stream())
        .filter(chosen)
        .forEach(entry -> entry.suspended |= entry.lasting() && !entry.job.cancelled());
    for (QueuedJob<?> entry : waiting.values().stream().filter(chosen).toList()) {
      withdraw(entry.job.id(), "Discern was stopped before the job began. Submit it again.");
    }
    running.values().stream().filter(chosen).forEach(entry -> entry.job.shutDown());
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

  private void cancelWaiting(long id) {
    withdraw(id, "the job was cancelled before it began.");
  }

  private synchronized void withdraw(long id, String reason) {
    QueuedJob<?> entry = waiting.remove(id);
    if (entry != null) {
      end(entry, entry.fail(new DiscernException(DiscernException.Kind.CANCELLED, reason)));
    }
  }

  private void startWaiting() {
    for (QueuedJob<?> entry : List.copyOf(waiting.values())) {
      if (running.size() >= settings.number(Setting.RUNNING_JOBS)
          || running.values().stream().anyMatch(other -> other.alone || entry.alone)) {
        return;
      }
      if (!entry.suspended
          && !(entry.suspect && running.values().stream().anyMatch(other -> other.suspect))) {
        start(entry);
      }
    }
  }

  private void start(QueuedJob<?> entry) {
    waiting.remove(entry.job.id());
    running.put(entry.job.id(), entry);
    running.values().forEach(each -> each.shared |= running.size() > 1);
    entry.job.start();
    entry.job.request().ifPresent(stored -> stored.running(true));
    entry.log("starts");
    Threads.daemon("discern-job-" + entry.job.id(), () -> run(entry)).start();
  }

  private <R> void run(QueuedJob<R> entry) {
    CURRENT.set(entry.job);
    try {
      R result = entry.job.run(entry.task);
      end(entry, entry.suspended ? entry.leaveForLater() : entry.succeed(result));
    } catch (RuntimeException | Error failure) {
      if (!Threads.outOfMemory(failure) || !retryAlone(entry)) {
        end(entry, entry.fail(failure));
      }
    }
  }

  /** The heap runs out for whoever asks next, so a job has to show that it fails by itself. */
  private synchronized boolean retryAlone(QueuedJob<?> entry) {
    if (!entry.lasting() || !entry.shared || entry.alone || entry.job.cancelled()) {
      return false;
    }
    entry.log("ran out of memory beside other jobs, and will run again alone");
    entry.alone = true;
    entry.job.requeue();
    entry.job.request().ifPresent(stored -> stored.running(false));
    running.remove(entry.job.id());
    waiting.put(entry.job.id(), entry);
    startWaiting();
    return true;
  }

  /** In one step, so that whoever sees the job's end finds its place free and its outcome there. */
  private synchronized void end(QueuedJob<?> entry, QueuedJob.Outcome outcome) {
    LiveJob<?> job = entry.job;
    if (outcome.saved() && !entry.suspended) {
      job.request().ifPresent(StoredRequest::ended);
    }
    running.remove(job.id());
    if (!outcome.saved()) {
      unsaved.put(job.id(), job);
      while (unsaved.size() > settings.number(Setting.LISTED_JOBS)) {
        unsaved.pollFirstEntry();
      }
    }
    outcome.announcement().run();
    notifyAll();
    startWaiting();
  }
}
