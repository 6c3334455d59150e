package org.discern.commands.caller;

import org.discern.api.DiscernException;

/** The exit codes, on which scripts depend. */
public final class ExitCode {
  public static final int RESULT = 0;
  public static final int FAILURE = 1;
  public static final int USAGE = 2;
  static final int NO_SET = 3;
  static final int LIMIT = 4;
  public static final int INTERRUPTED = 130;

  private ExitCode() {}

  public static int of(DiscernException.Kind kind) {
    return switch (kind) {
      case INPUT -> USAGE;
      case NO_SET -> NO_SET;
      case LIMIT -> LIMIT;
      case CANCELLED -> INTERRUPTED;
      case FAILURE, BUSY -> FAILURE;
    };
  }
}
