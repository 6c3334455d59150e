package org.discern.commands.caller;

import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.discern.api.Message;
import org.discern.internal.command.Defaults;
import org.discern.internal.option.Frontend;
import org.discern.internal.report.Report;
import org.discern.report.wording.Wording;

/** Whoever asked for a command: a person at a console, or a program. For the command's thread. */
public interface Caller {
  /** How it spells commands and options. */
  default Frontend frontend() {
    return Frontend.COMMAND_LINE;
  }

  /** Completed when the command should end soon, with what it has. */
  CompletionStage<Void> interrupt();

  /**
   * Called about ten times a second during a slow step.
   *
   * @param hint what Ctrl-C would do, or nothing
   */
  void progress(String stage, Duration elapsed, String hint);

  default void endProgress() {}

  /** A warning or a notice. */
  void tell(Message text);

  /**
   * Takes the result, and returns the exit code for how that went.
   *
   * @param whole whether no list may be cut short, since the result could not be saved
   */
  int result(Report report, boolean json, boolean whole);

  /** Takes a text that is the whole answer, and returns the exit code likewise. */
  default int print(String text) {
    return ExitCode.RESULT;
  }

  default InputStream in() {
    return InputStream.nullInputStream();
  }

  /** Only a shell has defaults to change. */
  default Optional<Defaults> defaults() {
    return Optional.empty();
  }

  /** Notes a text of the user's that a message may quote. */
  default void registerName(String name) {}

  /** A warning is one line. */
  default void warn(String warning) {
    tell(Message.of("warning: ", Wording.printable(warning)));
  }

  default void warn(List<String> warnings) {
    warnings.forEach(this::warn);
  }
}
