package org.discern.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command: how it answers, and where to. */
final class OutputOptions {
  static final String STACK_TRACE = "--stack-trace";

  @Option(names = "--json", order = 80, description = "Print JSON in place of text.")
  boolean json;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 81,
      description =
          "Also save to FILE: .json; .csv where the answer is a table; .html for a report of select, sweep or evaluate; .lp or .mps for export. May be repeated.")
  List<String> files = new ArrayList<>();

  @Option(names = STACK_TRACE, order = 82, description = "Show where in the code an error arose.")
  boolean stackTrace;

  @Mixin final HelpOptions help = new HelpOptions();

  /** Checks the files before any work is done, so that none is wasted. */
  Delivery prepare(Session session, Set<Format> formats, List<Path> inputs) {
    List<OutputFile> outputs = new ArrayList<>();
    for (String file : files) {
      outputs.add(OutputFile.checked(session.path(file), formats, inputs));
    }
    session.willSave(outputs);
    return new Delivery(session, json, outputs);
  }
}
