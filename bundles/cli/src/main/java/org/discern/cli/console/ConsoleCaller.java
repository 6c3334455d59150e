package org.discern.cli.console;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.discern.api.Message;
import org.discern.commands.caller.Caller;
import org.discern.commands.caller.ExitCode;
import org.discern.internal.command.Console;
import org.discern.internal.command.Defaults;
import org.discern.internal.option.Frontend;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.wording.Wording;

/** Writes to a command's standard output and standard error. For one thread. */
public final class ConsoleCaller implements Caller {
  private static final int USUAL_WIDTH = 80;
  private static final int USUAL_HEIGHT = 24;

  /** Something to write. */
  private interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Console console;
  private final Optional<Defaults> defaults;
  private final PrintWriter err;
  private final ProgressLine progress;

  /** The user's texts that hold a line feed. */
  private final List<String> multilineNames = new ArrayList<>();

  public ConsoleCaller(Console console, Optional<Defaults> defaults) {
    this.console = console;
    this.defaults = defaults;
    err = new PrintWriter(new OutputStreamWriter(console.err(), StandardCharsets.UTF_8));
    progress = new ProgressLine(err, width());
  }

  @Override
  public Frontend frontend() {
    return defaults.isPresent() ? Frontend.SHELL : Frontend.COMMAND_LINE;
  }

  @Override
  public Optional<Defaults> defaults() {
    return defaults;
  }

  @Override
  public InputStream in() {
    return console.in();
  }

  @Override
  public CompletionStage<Void> interrupt() {
    return console.interrupt();
  }

  @Override
  public void progress(String stage, Duration elapsed, String hint) {
    if (console.errIsTerminal()) {
      progress.show(stage, elapsed, hint);
    }
  }

  @Override
  public void endProgress() {
    progress.clear();
  }

  /** The size of standard output. */
  public PageSize page() {
    int height = console.height() > 0 ? console.height() : USUAL_HEIGHT;
    return console.outIsTerminal() ? new PageSize(width() - 1, height) : PageSize.UNLIMITED;
  }

  private int width() {
    return console.width() > 0 ? console.width() : USUAL_WIDTH;
  }

  @Override
  public int result(Report report, boolean json, boolean whole) {
    return print(
        json ? report::json : out -> report.text(out, whole ? PageSize.UNLIMITED : page()));
  }

  @Override
  public int print(String text) {
    return print(out -> out.write(text));
  }

  /** Writes to standard output, and returns the exit code for how that went. */
  private int print(Content content) {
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
      // A reader such as head has had all that it wants.
      if (isBrokenPipe(e)) {
        return ExitCode.RESULT;
      }
      tell(Message.of("cannot write to standard output: ", e.getMessage() + "."));
      return ExitCode.FAILURE;
    }
  }

  /**
   * Java tells a broken pipe only by the system's message, which is in the locale's language. So
   * this breaks a pipe of its own, and compares.
   */
  private static boolean isBrokenPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return Objects.equals(broken.getMessage(), failure.getMessage());
    }
  }

  @Override
  public void tell(Message text) {
    printError("discern: " + text.spell(frontend()));
  }

  /**
   * Writes to standard error, where the text may quote anything that a file holds. Control
   * characters are escaped. A message may have several lines, so a line feed is escaped only within
   * a registered name.
   */
  public void printError(String message) {
    String text = message;
    // The longest first, since one name may be part of another.
    multilineNames.sort(Comparator.comparingInt(String::length).reversed());
    for (String name : multilineNames) {
      text = text.replace(name, Wording.printable(name));
    }
    Stream.of(text.split("\n")).forEach(line -> err.print(Wording.printable(line) + "\n"));
    err.flush();
  }

  @Override
  public void registerName(String name) {
    if (name.indexOf('\n') >= 0 && !name.isBlank()) {
      multilineNames.add(name);
    }
  }
}
