package org.discern.commands.command;

import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.commands.output.ResultOutput;
import org.discern.internal.jobs.Threads;

/** Puts any failure of a command in words for its user. */
public final class Failures {
  private static final long MEGABYTE = 1 << 20;

  private Failures() {}

  public static DiscernException explained(Throwable failure) {
    if (failure instanceof DiscernException known) {
      return known;
    }
    long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
    return new DiscernException(
        DiscernException.Kind.FAILURE,
        Threads.outOfMemory(failure)
            ? Message.of(
                "out of memory: this job needs more than the " + heap + " MB that Java may use.\n",
                "Allow it more, as with JAVA_OPTS=-Xmx"
                    + (heap / 512 + 1)
                    + "g, or use fewer features (",
                Message.option("differences"),
                " adds one for each two).")
            : Message.of(
                "internal error: " + failure,
                "\nThis is a fault in Discern or a plug-in. To see where, add ",
                ResultOutput.STACK_TRACE.mention(),
                "."),
        failure);
  }
}
