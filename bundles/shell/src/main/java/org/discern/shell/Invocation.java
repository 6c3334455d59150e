package org.discern.shell;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.Terminal;
import org.discern.internal.command.Console;

/** A command's place in a session: its streams, after pipes and redirections, and its terminal. */
record Invocation(Session session, Process process) {
  private static final int OUT = 1;
  private static final int ERR = 2;

  static Invocation current(Session session) {
    return new Invocation(
        session,
        Objects.requireNonNull(Process.Utils.current(), "commands run through Session.execute"));
  }

  Console console(CompletionStage<Void> interrupt) {
    Terminal terminal = session.getTerminal();
    return new Console(
        process.in(),
        out(),
        process.err(),
        session.currentDir(),
        isTerminal(OUT),
        isTerminal(ERR) && inForeground(),
        terminal == null ? 0 : terminal.getWidth(),
        terminal == null ? 0 : terminal.getHeight(),
        interrupt);
  }

  /** False after {@code &} or Ctrl-Z, and once the command has ended. */
  boolean inForeground() {
    return jobs().allMatch(job -> job.status() == Job.Status.Foreground);
  }

  /**
   * A reader such as head may close its pipe early. The wrapper hides that, as it is no failure.
   */
  private OutputStream out() {
    List<Process> pipeline = process.job().processes();
    boolean piped = pipeline.indexOf(process) < pipeline.size() - 1;
    return piped ? new BufferedOutputStream(process.out()) : process.out();
  }

  /** A stream is also redirected if that of an enclosing script or closure is. */
  private boolean isTerminal(int stream) {
    Terminal terminal = session.getTerminal();
    return terminal != null
        && !String.valueOf(terminal.getType()).startsWith("dumb")
        && process.isTty(stream)
        && jobs()
            .skip(1)
            .flatMap(job -> job.processes().stream())
            .allMatch(outer -> outer.isTty(stream));
  }

  private Stream<Job> jobs() {
    return Stream.iterate(process.job(), Objects::nonNull, Job::parent);
  }
}
