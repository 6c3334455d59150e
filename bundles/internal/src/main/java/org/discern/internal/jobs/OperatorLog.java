package org.discern.internal.jobs;

import java.util.Locale;
import org.discern.internal.config.Setting;

/** What the operator of a server reads. A single command and a client keep no log. */
public final class OperatorLog {
  /** The system property by which {@code serve} turns the log on. In Karaf it is always on. */
  public static final String ENABLED = "discern.log";

  private OperatorLog() {}

  /** Writes one line, whatever the names in it hold. */
  public static void write(String text) {
    if (System.getProperty("karaf.data") == null && !Boolean.getBoolean(ENABLED)) {
      return;
    }
    StringBuilder line = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int type = Character.getType(c);
      boolean steers =
          type == Character.CONTROL
              || type == Character.FORMAT
              || type == Character.LINE_SEPARATOR
              || type == Character.PARAGRAPH_SEPARATOR;
      line.append(steers ? String.format(Locale.ROOT, "\\u%04x", (int) c) : String.valueOf(c));
    }
    System.getLogger(Setting.PID).log(System.Logger.Level.INFO, line.toString());
  }
}
