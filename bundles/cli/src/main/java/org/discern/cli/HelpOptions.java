package org.discern.cli;

import picocli.CommandLine.Option;

/** The options that ask about the program itself. */
final class HelpOptions {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 90,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, order = 91, description = "Show the version.")
  boolean version;
}
