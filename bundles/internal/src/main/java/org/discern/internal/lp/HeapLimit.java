package org.discern.internal.lp;

import java.util.Locale;
import org.discern.api.DiscernException;
import org.discern.api.backend.LinearProgram;

/** Keeps a library from filling the heap. */
public final class HeapLimit {
  /** Several calls may run at once, beside the job's own data. */
  public static final int SHARES = 4;

  private static final int MEGABYTE = 1 << 20;

  private HeapLimit() {}

  /**
   * Refuses a program for which a backend would need more than its share of the heap.
   *
   * @throws DiscernException if the bytes are too many
   */
  public static void require(double bytes, String backend, LinearProgram program) {
    long share = Runtime.getRuntime().maxMemory() / SHARES;
    if (bytes > share) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          String.format(
              Locale.ROOT,
              "%s would need about %.0f MB for %d rows and %d columns, and may take %d MB. Choose"
                  + " the backend dense, or raise -Xmx in JAVA_OPTS.",
              backend,
              bytes / MEGABYTE,
              program.rows().size(),
              program.columns(),
              share / MEGABYTE));
    }
  }
}
