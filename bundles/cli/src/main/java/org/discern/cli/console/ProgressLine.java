package org.discern.cli.console;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.discern.api.selection.Job;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.internal.jobs.ListedJob;

/** One line on a terminal that is drawn over and over, and gone at the end. A pipe gets none. */
public final class ProgressLine {
  public static final String DISCRETIZING = "Fitting the cuts";

  private static final String WAITING = "Waiting for other jobs to end";

  private final PrintWriter err;
  private final boolean watched;
  private final int width;
  private final Optional<Caller> caller;
  private int drawn;

  ProgressLine(PrintWriter err, boolean terminal, int width, Optional<Caller> caller) {
    this.caller = caller;
    this.err = err;
    this.watched = terminal || caller.isPresent();
    this.width = width;
  }

  /** Shows a job's phase, with the time since solving began or, before that, the command. */
  public void show(Job job, Duration sinceStart, String hint) {
    if (!watched) {
      return;
    }
    if (job.state() == Job.State.QUEUED) {
      show(WAITING, sinceStart);
      return;
    }
    Progress progress = job.progress();
    String phase =
        switch (progress.phase()) {
          case DISCRETIZE -> DISCRETIZING;
          case ALPHA -> "Greatest alpha";
          case SIZE -> "Least k";
          case BETA -> "Greatest beta";
        };
    if (progress.phase() == Phase.DISCRETIZE) {
      show(phase, sinceStart);
      return;
    }
    String standing =
        phase + ": best " + figure(progress.best()) + ", bound " + figure(progress.bound());
    draw(
        standing,
        ", " + time(progress.elapsed()) + (progress.best().isPresent() ? "  (" + hint + ")" : ""));
  }

  /** Shows the stage and the numbers of a job of any kind. */
  public void show(ListedJob job, Duration sinceStart, String hint) {
    if (job.state() == Job.State.QUEUED) {
      show(WAITING, sinceStart);
    } else if (watched) {
      draw(job.progress().text(), ": " + time(sinceStart) + "  (" + hint + ")");
    }
  }

  public void show(String step, Duration elapsed) {
    if (watched) {
      draw(step, ": " + time(elapsed));
    }
  }

  public void clear() {
    if (drawn > 0) {
      // The terminal's echo of Ctrl-C stands after the text, and must go too.
      err.print("\r" + " ".repeat(Math.min(drawn + "^C".length(), width - 1)) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  /**
   * Blanks cover the last text, so no escape is needed. A line that wrapped could not be redrawn.
   */
  private void draw(String stage, String tail) {
    if (caller.isPresent()) {
      caller.get().progress(stage);
      return;
    }
    String text = stage + tail;
    String line = text.substring(0, Math.min(text.length(), width - 1));
    drawn = Math.max(drawn, line.length());
    err.print("\r" + line + " ".repeat(drawn - line.length()));
    err.flush();
  }

  private static String figure(OptionalInt value) {
    return value.isPresent() ? Integer.toString(value.getAsInt()) : "-";
  }

  private static String time(Duration time) {
    return time.toSeconds() + "." + time.toMillisPart() / 100 + " s";
  }
}
