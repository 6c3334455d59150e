package org.discern.cli;

/** A command. Picocli fills a fresh instance from each command line. */
interface Subcommand {
  /** Does the work and returns the exit code. */
  int run(Session session) throws InterruptedException;
}
