package org.discern.cli.console;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.discern.api.Message;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.command.Console;
import org.discern.internal.option.Frontend;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.internal.report.Reports;

/** Writes to a command's standard output and standard error. For one thread. */
public final class Printer {
  private static final int USUAL_WIDTH = 80;
  private static final int USUAL_HEIGHT = 24;

  /** Something to write. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Console console;
  private final Frontend frontend;
  private final Reports reports;
  private final PrintWriter err;
  private final Optional<Caller> caller;

  /** The user's texts that hold a line feed. */
  private final List<String> multilineNames = new ArrayList<>();

  public Printer(Console console, Frontend frontend, Reports reports, Optional<Caller> caller) {
    this.caller = caller;
    this.console = console;
    this.frontend = frontend;
    this.reports = reports;
    err = new PrintWriter(new OutputStreamWriter(console.err(), StandardCharsets.UTF_8));
  }

  public Frontend frontend() {
    return frontend;
  }

  public ProgressLine progressLine() {
    return new ProgressLine(err, console.errIsTerminal(), width(), caller);
  }

  /** The size of standard output. */
  public PageSize page() {
    int height = console.height() > 0 ? console.height() : USUAL_HEIGHT;
    return console.outIsTerminal() ? new PageSize(width() - 1, height) : PageSize.UNLIMITED;
  }

  private int width() {
    return console.width() > 0 ? console.width() : USUAL_WIDTH;
  }

  /** Gives a report to the program that called, and says whether there is one. */
  public boolean handOver(Report report) {
    caller.ifPresent(program -> program.result(report));
    return caller.isPresent();
  }

  public int print(String text) {
    return print(out -> out.write(text));
  }

  /** Writes to standard output, and returns the exit code for how that went. */
  public int print(Content content) {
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
      tell("cannot write to standard output: ", e.getMessage() + ".");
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

  /** A warning is one line. */
  public void warn(String warning) {
    tell("warning: ", reports.printable(warning));
  }

  public void warn(List<String> warnings) {
    warnings.forEach(this::warn);
  }

  /** A message in the program's name, which is {@link Message#of} the parts. */
  public void tell(Object... parts) {
    caller.ifPresentOrElse(
        program -> program.tell(Message.of(parts)),
        () -> printError("discern: " + Message.of(parts).spell(frontend)));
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
      text = text.replace(name, reports.printable(name));
    }
    Stream.of(text.split("\n")).forEach(line -> err.print(reports.printable(line) + "\n"));
    err.flush();
  }

  /** Notes a text of the user's that a message may quote. */
  public void registerName(String name) {
    if (name.indexOf('\n') >= 0 && !name.isBlank()) {
      multilineNames.add(name);
    }
  }

  public void registerNames(Table table) {
    Samples samples = table.samples();
    samples.names().forEach(this::registerName);
    samples.classNames().forEach(this::registerName);
    samples.annotations().values().forEach(values -> values.forEach(this::registerName));
    for (Feature feature : table.features()) {
      registerName(feature.name());
    }
  }
}
