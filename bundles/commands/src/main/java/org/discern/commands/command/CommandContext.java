package org.discern.commands.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.selection.Job;
import org.discern.api.table.Preview;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.api.table.TableImporter;
import org.discern.commands.caller.Caller;
import org.discern.commands.output.OutputFile;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.ValueType;
import org.discern.internal.report.RunContext;

/**
 * One run of a command: its services and files, and the slow steps that Ctrl-C can end. For one
 * thread.
 */
public final class CommandContext {
  private static final Duration TICK = Duration.ofMillis(100);

  private final Services services;
  private final Caller caller;
  private final InputFiles files;
  private final List<OutputFile> outputs = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final long start = System.nanoTime();
  private Duration readTime = Duration.ZERO;
  private final Queue<Message> notices = new ConcurrentLinkedQueue<>();

  public CommandContext(Services services, Caller caller, InputFiles files) {
    this.services = services;
    this.caller = caller;
    this.files = files;
  }

  public Services services() {
    return services;
  }

  public Caller caller() {
    return caller;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /**
   * Where the result is to go. Called before any work is done, so that none is wasted.
   *
   * @param inputs the files that saving must not replace
   * @throws DiscernException if a file could not be saved
   */
  public ResultOutput output(OptionValues given, OutputKind kind, Path... inputs) {
    List<OutputFile> saved = new ArrayList<>();
    for (String file : given.get(ResultOutput.FILES)) {
      saved.add(
          OutputFile.checked(path(file), kind, given.get(ResultOutput.FORCE), List.of(inputs)));
    }
    outputs.addAll(saved);
    return new ResultOutput(caller, given.get(ResultOutput.JSON), saved);
  }

  /** A further file to save, checked as in {@link #output}, and after it. */
  public OutputFile outputFile(String name, OptionValues given, OutputKind kind, Path... inputs) {
    Path file = path(name).toAbsolutePath().normalize();
    if (outputs.stream()
        .anyMatch(other -> other.file().toAbsolutePath().normalize().equals(file))) {
      throw DiscernException.input(name + " is to be saved twice. Give each file its own name.");
    }
    OutputFile output =
        OutputFile.checked(path(name), kind, given.get(ResultOutput.FORCE), List.of(inputs));
    outputs.add(output);
    return output;
  }

  /** Warns now, and keeps the warning for {@link #withWarnings}. */
  public void warnInResult(String warning) {
    caller.warn(warning);
    warnings.add(warning);
  }

  /** The result to save, with what was noticed before its job began. */
  public <R> R withWarnings(R result, BiFunction<R, String, R> withWarning) {
    R warned = result;
    for (String warning : warnings) {
      warned = withWarning.apply(warned, warning);
    }
    return warned;
  }

  /** The file that the parameter TABLE names. */
  public Path tableFile(OptionValues given) {
    return path(given.get(ReadingOptions.TABLE));
  }

  /** A file that the user named. */
  public Path path(String name) {
    return files.path(name);
  }

  public InputFiles files() {
    return files;
  }

  /**
   * As {@link #path}, for a further file to read.
   *
   * @throws DiscernException if an output would replace it
   */
  public Path input(String name) {
    Path input = path(name);
    outputs.forEach(output -> output.requireDistinctFrom(input));
    return input;
  }

  public Table read(Path file, ReadOptions given) throws InterruptedException {
    return read(file, given, Optional.empty());
  }

  /** The same. Any thread may then be given a preview, even of a table that is refused. */
  public Table read(Path file, ReadOptions given, Optional<Consumer<Preview>> preview)
      throws InterruptedException {
    Duration before = elapsed();
    ReadOptions options = resolveFiles(given);
    TableImporter importer = services.importer();
    AtomicInteger percent = new AtomicInteger();
    DoubleConsumer progress = share -> percent.set((int) (100 * share));
    Table stored =
        step(
            () -> "Reading the table" + (percent.get() > 0 ? ", " + percent + "%" : ""),
            () ->
                file.toString().equals(InputFiles.STANDARD_INPUT)
                    ? importer.read(caller.in(), "standard input", options)
                    : preview.isPresent()
                        ? importer.read(file, options, progress, preview.get())
                        : importer.read(file, options, progress));
    Table table = files.asNamed(stored);
    Samples samples = table.samples();
    samples.names().forEach(caller::registerName);
    samples.classNames().forEach(caller::registerName);
    samples.annotations().values().forEach(values -> values.forEach(caller::registerName));
    table.features().forEach(feature -> caller.registerName(feature.name()));
    readTime = elapsed().minus(before);
    caller.warn(table.origin().warnings());
    return table;
  }

  /** How long the last table took to read. */
  public Duration readTime() {
    return readTime;
  }

  /** The options, with each file that they name taken as an {@link #input}. */
  public ReadOptions resolveFiles(ReadOptions given) {
    ReadOptions options = given;
    for (Option<?> option : ReadingOptions.ALL) {
      Optional<String> file = given.get(option.name());
      if (option.type() == ValueType.FILE && file.isPresent()) {
        options = options.with(option.name(), input(file.get()).toString());
      }
    }
    return options;
  }

  /** Runs a step on a thread of its own, so that Ctrl-C need not wait for a blocked read. */
  public <T> T step(String label, Supplier<T> work) throws InterruptedException {
    return step(() -> label, work);
  }

  private <T> T step(Supplier<String> label, Supplier<T> work) throws InterruptedException {
    FutureTask<T> task = new FutureTask<>(work::get);
    caller.interrupt().thenRun(() -> task.cancel(true));
    Thread thread = new Thread(task, "discern-command");
    thread.setDaemon(true);
    thread.start();
    try {
      for (thread.join(TICK.toMillis()); !task.isDone(); thread.join(TICK.toMillis())) {
        caller.progress(label.get(), elapsed(), "");
      }
      return task.get();
    } catch (CancellationException e) {
      throw new DiscernException(
          DiscernException.Kind.CANCELLED, "interrupted before there was a result.", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      task.cancel(true);
      caller.endProgress();
    }
  }

  public void awaitInterrupt() throws InterruptedException {
    CountDownLatch interrupted = new CountDownLatch(1);
    caller.interrupt().thenRun(interrupted::countDown);
    interrupted.await();
  }

  /** A budget that only Ctrl-C ends. */
  public Budget untilInterrupted() {
    Budget budget = Budget.unlimited();
    caller.interrupt().thenRun(budget::cancel);
    return budget;
  }

  /** Waits for a job. Ctrl-C ends it with what it has. */
  public <R> R follow(JobHandle<R> job) throws InterruptedException {
    caller.interrupt().thenRun(job::cancel);
    try {
      while (!job.await(TICK)) {
        tellNotices();
        show(job, elapsed(), "Ctrl-C keeps the best so far");
      }
      tellNotices();
    } catch (InterruptedException e) {
      // So a shell ends the commands of a session that closes. The best result is still saved.
      job.cancel();
    } finally {
      caller.endProgress();
    }
    return job.result();
  }

  private void show(ListedJob job, Duration elapsed, String hint) {
    if (job.state() == Job.State.QUEUED) {
      caller.progress("Waiting for other jobs to end", elapsed, "");
    } else {
      caller.progress(
          services.kinds().stream()
              .flatMap(kind -> kind.stage(job).stream())
              .findAny()
              .orElseGet(() -> job.progress().text()),
          elapsed,
          hint);
    }
  }

  /** Has something told while a job is followed. Any thread may call this. */
  public void notice(Message text) {
    notices.add(text);
  }

  private void tellNotices() {
    for (Message text = notices.poll(); text != null; text = notices.poll()) {
      caller.endProgress();
      caller.tell(text);
    }
  }

  public RunContext runContext(ReadOptions options) {
    return new RunContext(options, elapsed(), services.versions());
  }

  /** Waits for a job that is not this command's own. Ctrl-C ends only the wait. */
  public void watch(ListedJob job) throws InterruptedException {
    Budget wait = untilInterrupted();
    try {
      while (!job.await(TICK)) {
        if (wait.cancelled()) {
          throw new DiscernException(
              DiscernException.Kind.CANCELLED, "stopped waiting. Job " + job.id() + " goes on.");
        }
        show(job, job.elapsed(), "Ctrl-C leaves it running");
      }
    } finally {
      caller.endProgress();
    }
  }
}
