package org.discern.launcher;

import java.util.Properties;

/** What {@code bin/discern} found out about the standard streams. A size is 0 if it is unknown. */
record Terminal(boolean out, boolean err, int width, int height) {
  static Terminal of(Properties properties) {
    boolean out = Boolean.parseBoolean(properties.getProperty("discern.terminal.out"));
    boolean err = Boolean.parseBoolean(properties.getProperty("discern.terminal.err"));
    // As stty prints it: the rows, then the columns.
    String[] size = properties.getProperty("discern.terminal.size", "").split(" ", -1);
    return size.length == 2
        ? new Terminal(out, err, count(size[1]), count(size[0]))
        : new Terminal(out, err, 0, 0);
  }

  private static int count(String text) {
    try {
      return Integer.parseUnsignedInt(text);
    } catch (NumberFormatException unknown) {
      return 0;
    }
  }
}
