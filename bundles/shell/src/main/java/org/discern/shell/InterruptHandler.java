package org.discern.shell;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.Terminal.SignalHandler;
import org.jspecify.annotations.Nullable;

/**
 * Takes the first Ctrl-C of a command away from the shell, which would tear down the command's
 * pipes and prompt again before the best set is printed. A second one goes to the shell.
 */
final class InterruptHandler implements SignalHandler, AutoCloseable {
  private final CompletableFuture<Void> pressed = new CompletableFuture<>();
  private final Invocation invocation;
  private final @Nullable Terminal terminal;
  private volatile SignalHandler shell = SignalHandler.SIG_IGN;

  private InterruptHandler(Invocation invocation, @Nullable Terminal terminal) {
    this.invocation = invocation;
    this.terminal = terminal;
  }

  static InterruptHandler catchFor(Invocation invocation) {
    if (invocation.inForeground()
        && invocation.session().get(".jline.terminal") instanceof Terminal terminal) {
      InterruptHandler handler = new InterruptHandler(invocation, terminal);
      handler.shell = terminal.handle(Signal.INT, handler);
      return handler;
    }
    return new InterruptHandler(invocation, null);
  }

  CompletionStage<Void> pressed() {
    return pressed;
  }

  @Override
  public void handle(Signal signal) {
    boolean taken = invocation.inForeground() && pressed.complete(null);
    if (!taken && !shell.equals(SignalHandler.SIG_DFL) && !shell.equals(SignalHandler.SIG_IGN)) {
      shell.handle(signal);
    }
  }

  @Override
  public void close() {
    if (terminal != null) {
      SignalHandler current = terminal.handle(Signal.INT, shell);
      // After Ctrl-Z the prompt has a handler of its own. It puts this one back, which passes all
      // on.
      if (!current.equals(this)) {
        terminal.handle(Signal.INT, current);
      }
    }
  }
}
