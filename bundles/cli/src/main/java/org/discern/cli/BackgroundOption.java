package org.discern.cli;

import org.discern.api.DiscernException;
import picocli.CommandLine.Option;

/** The option that {@code select} has in a shell alone. */
final class BackgroundOption {
  static final String NAME = "--background";

  @Option(
      names = NAME,
      order = 70,
      description =
          "Print a job number and return once the table is read. The result is saved, and discern:result shows it.")
  boolean wanted;

  /** A job can outlive its session and this process, so a failure to save would reach nobody. */
  void refuse(OutputOptions output) {
    if (wanted && !output.files.isEmpty()) {
      throw DiscernException.input(
          "--output cannot go with --background, whose result is saved by itself.\n"
              + "Leave it out, and then run 'discern:result JOB --output FILE', which waits for the job.");
    }
  }
}
