package org.discern.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Job;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableImporter;
import org.discern.internal.command.Console;
import org.discern.internal.command.Defaults;
import org.discern.internal.engine.Undertaking;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.RunContext;
import org.jspecify.annotations.Nullable;

/** One run of a command: its console, and the slow steps that Ctrl-C can end. For one thread. */
final class Session {
  private static final Duration TICK = Duration.ofMillis(100);
  private static final String STANDARD_INPUT = "-";
  private static final int USUAL_WIDTH = 80;
  private static final int USUAL_HEIGHT = 24;

  /** Something to write. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Services services;
  private final Console console;
  private final @Nullable Defaults defaults;
  private final PrintWriter err;
  private final ErrorText errorText;
  private final ProgressLine progress;
  private final List<OutputFile> outputs = new ArrayList<>();
  private final long start = System.nanoTime();

  /** Only a shell has defaults to change. */
  Session(Services services, Console console, @Nullable Defaults defaults) {
    this.defaults = defaults;
    this.services = services;
    this.console = console;
    err = new PrintWriter(new OutputStreamWriter(console.err(), StandardCharsets.UTF_8));
    errorText = new ErrorText(services.reports());
    progress = new ProgressLine(err, console.errIsTerminal(), width());
  }

  Services services() {
    return services;
  }

  Front front() {
    return defaults == null ? Front.COMMAND_LINE : Front.SHELL;
  }

  Defaults defaults() {
    return Objects.requireNonNull(defaults);
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Notes the files that the command will save, so that none of them is also read. */
  void willSave(List<OutputFile> files) {
    outputs.addAll(files);
  }

  /** The room on standard output. */
  PageSize page() {
    int height = console.height() > 0 ? console.height() : USUAL_HEIGHT;
    return console.outIsTerminal() ? new PageSize(width() - 1, height) : PageSize.UNLIMITED;
  }

  /** A file that the user named. Where it can, it keeps that name for messages and results. */
  Path path(String name) {
    try {
      Path directory = console.directory();
      return name.equals(STANDARD_INPUT) || directory.equals(Path.of("").toAbsolutePath())
          ? Path.of(name)
          : directory.resolve(name);
    } catch (InvalidPathException e) {
      throw new DiscernException(
          DiscernException.Kind.INPUT,
          "cannot use the file name "
              + name
              + ": "
              + e.getReason()
              + ".\nIf it is not ASCII, choose a UTF-8 locale, as with LC_ALL=C.UTF-8.",
          e);
    }
  }

  Table read(Path file, ReadOptions given) throws InterruptedException {
    Optional<Path> labels = sampleSheet(given);
    ReadOptions options =
        labels.map(sheet -> given.with(ReadOptions.LABELS, sheet.toString())).orElse(given);
    TableImporter importer = services.importer();
    Table table =
        step(
            "Reading the table",
            () ->
                file.toString().equals(STANDARD_INPUT)
                    ? importer.read(console.in(), "standard input", options)
                    : importer.read(file, options));
    errorText.beware(table);
    table.origin().warnings().forEach(this::warn);
    return table;
  }

  /** The sample sheet that the options name. An output that would replace it is refused. */
  Optional<Path> sampleSheet(ReadOptions options) {
    Optional<Path> labels = options.get(ReadOptions.LABELS).map(this::path);
    labels.ifPresent(sheet -> outputs.forEach(output -> output.spare(sheet)));
    return labels;
  }

  DiscreteTable discretize(Table table, SelectionRequest request) throws InterruptedException {
    return step(ProgressLine.DISCRETIZING, () -> services.engine().discretize(table, request));
  }

  /** Runs a step on a thread of its own, so that Ctrl-C need not wait for a blocked read. */
  <T> T step(String label, Supplier<T> work) throws InterruptedException {
    FutureTask<T> task = new FutureTask<>(work::get);
    console.interrupt().thenRun(() -> task.cancel(true));
    Thread thread = new Thread(task, "discern-command");
    thread.setDaemon(true);
    thread.start();
    try {
      for (thread.join(TICK.toMillis()); !task.isDone(); thread.join(TICK.toMillis())) {
        progress.show(label, elapsed());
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

  /** A budget that only Ctrl-C ends. */
  Budget untilInterrupted() {
    Budget budget = Budget.unlimited();
    console.interrupt().thenRun(budget::cancel);
    return budget;
  }

  /** Waits for a job. Ctrl-C ends it with its best set. */
  Selection follow(Job job) throws InterruptedException {
    await(job, () -> progress.show(job, elapsed(), "Ctrl-C keeps the best set"));
    return job.result();
  }

  /** Waits for a job of many parts. Ctrl-C ends it with those that it has. */
  <R> R follow(Undertaking<R> undertaking) throws InterruptedException {
    await(undertaking.job(), () -> progress.show(undertaking, elapsed()));
    return undertaking.result();
  }

  private void await(Job job, Runnable showProgress) {
    console.interrupt().thenRun(job::cancel);
    try {
      while (!job.await(TICK)) {
        showProgress.run();
      }
    } catch (InterruptedException e) {
      // So a shell ends the commands of a session that closes. The best set is still saved.
      job.cancel();
    } finally {
      progress.clear();
    }
  }

  RunContext occasion(ReadOptions options) {
    return new RunContext(options, elapsed(), services.versions());
  }

  /** Waits for a job that is not this command's own. Ctrl-C ends only the wait. */
  void watch(Job job) throws InterruptedException {
    Budget wait = untilInterrupted();
    try {
      while (!job.await(TICK)) {
        if (wait.cancelled()) {
          throw new DiscernException(
              DiscernException.Kind.CANCELLED, "stopped waiting. Job " + job.id() + " goes on.");
        }
        progress.show(job, elapsed(), "Ctrl-C leaves it running");
      }
    } finally {
      progress.clear();
    }
  }

  int print(String text) {
    return print(out -> out.write(text));
  }

  /** Writes to standard output, and returns the exit code for how that went. */
  int print(Content content) {
    try {
      Writer out =
          new BufferedWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8));
      content.writeTo(out);
      out.flush();
      if (console.out() instanceof PrintStream stream && stream.checkError()) {
        throw new IOException("the stream has failed");
      }
      return ExitCode.RESULT;
    } catch (IOException e) {
      // A reader such as head has had all that it wants. Java tells this only in the message.
      if ("Broken pipe".equals(e.getMessage())) {
        return ExitCode.RESULT;
      }
      tell("cannot write to standard output: " + e.getMessage() + ".");
      return ExitCode.FAILURE;
    }
  }

  /** Notes a text of the user's that is in no table, and that a message may quote. */
  void beware(String text) {
    errorText.beware(text);
  }

  /** A warning is one line. */
  void warn(String warning) {
    tell("warning: " + services.reports().printable(warning));
  }

  /** A message in the program's name. */
  void tell(String message) {
    printError("discern: " + front().respell(message));
  }

  /** Writes to standard error, where the text may quote anything that a file holds. */
  void printError(String text) {
    err.print(errorText.of(text));
    err.flush();
  }

  private int width() {
    return console.width() > 0 ? console.width() : USUAL_WIDTH;
  }
}
