package org.discern.cli.command;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Job;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableImporter;
import org.discern.cli.console.Caller;
import org.discern.cli.console.Printer;
import org.discern.cli.console.ProgressLine;
import org.discern.cli.output.OutputFile;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.command.Console;
import org.discern.internal.command.Defaults;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Frontend;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.ValueType;
import org.discern.internal.report.RunContext;
import org.jspecify.annotations.Nullable;

/**
 * One run of a command: its services and files, and the slow steps that Ctrl-C can end. For one
 * thread.
 */
public final class CommandContext {
  private static final Duration TICK = Duration.ofMillis(100);

  private final Services services;
  private final Console console;
  private final @Nullable Defaults defaults;
  private final Printer printer;
  private final InputFiles files;
  private final ProgressLine progress;
  private final List<OutputFile> outputs = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final long start = System.nanoTime();
  private final Queue<Message> notices = new ConcurrentLinkedQueue<>();

  /** Only a shell has defaults to change. */
  public CommandContext(Services services, Console console, @Nullable Defaults defaults) {
    this(services, console, defaults, new InputFiles(console.directory()), Optional.empty());
  }

  /** For a program's call, which has no streams and only these files. */
  public CommandContext(
      Services services, Map<String, Path> files, Caller caller, CompletionStage<Void> interrupt) {
    this(
        services,
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            Path.of(""),
            false,
            false,
            0,
            0,
            interrupt),
        null,
        new InputFiles(files),
        Optional.of(caller));
  }

  private CommandContext(
      Services services,
      Console console,
      @Nullable Defaults defaults,
      InputFiles files,
      Optional<Caller> caller) {
    this.files = files;
    this.defaults = defaults;
    this.services = services;
    this.console = console;
    printer =
        new Printer(
            console,
            defaults == null ? Frontend.COMMAND_LINE : Frontend.SHELL,
            services.reports(),
            caller);
    progress = printer.progressLine();
  }

  public Services services() {
    return services;
  }

  public Printer printer() {
    return printer;
  }

  public Defaults defaults() {
    return Objects.requireNonNull(defaults);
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
    return new ResultOutput(printer, given.get(ResultOutput.JSON), saved);
  }

  /** Warns now, and keeps the warning for {@link #withWarnings}. */
  public void warnInResult(String warning) {
    printer.warn(warning);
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

  public InputStream standardInput() {
    return console.in();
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
    ReadOptions options = resolveFiles(given);
    TableImporter importer = services.importer();
    AtomicInteger percent = new AtomicInteger();
    Table stored =
        step(
            () -> "Reading the table" + (percent.get() > 0 ? ", " + percent + "%" : ""),
            () ->
                file.toString().equals(InputFiles.STANDARD_INPUT)
                    ? importer.read(console.in(), "standard input", options)
                    : importer.read(file, options, share -> percent.set((int) (100 * share))));
    Table table = files.asNamed(stored);
    printer.registerNames(table);
    printer.warn(table.origin().warnings());
    return table;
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

  public DiscreteTable discretize(Table table, SelectionRequest request)
      throws InterruptedException {
    return step(ProgressLine.DISCRETIZING, () -> services.engine().discretize(table, request));
  }

  /** Runs a step on a thread of its own, so that Ctrl-C need not wait for a blocked read. */
  public <T> T step(String label, Supplier<T> work) throws InterruptedException {
    return step(() -> label, work);
  }

  private <T> T step(Supplier<String> label, Supplier<T> work) throws InterruptedException {
    FutureTask<T> task = new FutureTask<>(work::get);
    console.interrupt().thenRun(() -> task.cancel(true));
    Thread thread = new Thread(task, "discern-command");
    thread.setDaemon(true);
    thread.start();
    try {
      for (thread.join(TICK.toMillis()); !task.isDone(); thread.join(TICK.toMillis())) {
        progress.show(label.get(), elapsed());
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
      progress.clear();
    }
  }

  public void awaitInterrupt() throws InterruptedException {
    CountDownLatch interrupted = new CountDownLatch(1);
    console.interrupt().thenRun(interrupted::countDown);
    interrupted.await();
  }

  /** A budget that only Ctrl-C ends. */
  public Budget untilInterrupted() {
    Budget budget = Budget.unlimited();
    console.interrupt().thenRun(budget::cancel);
    return budget;
  }

  /** Waits for a job. Ctrl-C ends it with its best set. */
  public Selection follow(Job job) throws InterruptedException {
    await(
        job::await, job::cancel, () -> progress.show(job, elapsed(), "Ctrl-C keeps the best set"));
    return job.result();
  }

  /** Waits for a job of many parts. Ctrl-C ends it with those that it has. */
  public <R> R follow(JobHandle<R> job) throws InterruptedException {
    await(
        job::await, job::cancel, () -> progress.show(job, elapsed(), "Ctrl-C keeps what is done"));
    return job.result();
  }

  /** Has something told while a job is followed. Any thread may call this. */
  public void notice(Message text) {
    notices.add(text);
  }

  private void tellNotices() {
    for (Message text = notices.poll(); text != null; text = notices.poll()) {
      progress.clear();
      printer.tell(text);
    }
  }

  private interface Awaitable {
    boolean await(Duration timeout) throws InterruptedException;
  }

  private void await(Awaitable job, Runnable cancel, Runnable showProgress) {
    console.interrupt().thenRun(cancel);
    try {
      while (!job.await(TICK)) {
        tellNotices();
        showProgress.run();
      }
      tellNotices();
    } catch (InterruptedException e) {
      // So a shell ends the commands of a session that closes. The best set is still saved.
      cancel.run();
    } finally {
      progress.clear();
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
        String hint = "Ctrl-C leaves it running";
        services
            .engine()
            .asSelection(job)
            .ifPresentOrElse(
                selection -> progress.show(selection, elapsed(), hint),
                () -> progress.show(job, job.elapsed(), hint));
      }
    } finally {
      progress.clear();
    }
  }
}
