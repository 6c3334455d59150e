package org.discern.cli.console;

import java.io.PrintWriter;
import java.time.Duration;

/** One line on a terminal that is drawn over and over, and gone at the end. */
final class ProgressLine {
  private final PrintWriter err;
  private final int width;
  private int drawn;

  ProgressLine(PrintWriter err, int width) {
    this.err = err;
    this.width = width;
  }

  /**
   * Blanks cover the last text, so no escape is needed. A line that wrapped could not be redrawn.
   */
  void show(String stage, Duration time, String hint) {
    String text =
        stage
            + ": "
            + time.toSeconds()
            + "."
            + time.toMillisPart() / 100
            + " s"
            + (hint.isEmpty() ? "" : "  (" + hint + ")");
    String line = text.substring(0, Math.min(text.length(), width - 1));
    drawn = Math.max(drawn, line.length());
    err.print("\r" + line + " ".repeat(drawn - line.length()));
    err.flush();
  }

  void clear() {
    if (drawn > 0) {
      // The terminal's echo of Ctrl-C stands after the text, and must go too.
      err.print("\r" + " ".repeat(Math.min(drawn + "^C".length(), width - 1)) + "\r");
      err.flush();
      drawn = 0;
    }
  }
}
