package org.discern.itests;

import java.io.UncheckedIOException;
import java.nio.file.Path;

/** The programs that some tests need beside Java. */
final class Tools {
  private Tools() {}

  /** Whether a command can be started, and ends well. */
  static boolean work(String... words) {
    try {
      return Outcome.of(new ProcessBuilder(words)).exitCode() == 0;
    } catch (UncheckedIOException absent) {
      return false;
    }
  }

  /** Runs a shell line in the folder, with the checkout in $ROOT and the command in $DISCERN. */
  static Outcome run(Path folder, String line) {
    ProcessBuilder shell = Installation.SHARED.process(folder, "sh", "-ec", line);
    shell.environment().put("ROOT", Installation.ROOT.toString());
    shell.environment().put("HOME", folder.toString());
    shell.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    return Outcome.of(shell).expect(0);
  }
}
