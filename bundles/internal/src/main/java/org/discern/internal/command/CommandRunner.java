package org.discern.internal.command;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Runs command lines. Thread-safe: each run touches only its own console. */
@ProviderType
public interface CommandRunner {
  /**
   * Runs one command line. Every failure is reported on the console, and both of its output streams
   * are flushed and left open.
   *
   * @param arguments the command's name and then its arguments
   * @return the exit code
   */
  int run(List<String> arguments, Console console);
}
