package org.discern.benchmarks;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The benchmarks' command line. */
@Command(
    name = "itests/benchmark",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    footer =
        "Also peers and atlas, for single cells, which need Python; and server, for 200 jobs over HTTP.",
    subcommands = {Comparison.class, Generator.class})
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new Benchmarks());
    Objects.requireNonNull(line.getSubcommands().get("kernels"))
        .setUnmatchedOptionsArePositionalParams(true);
    System.exit(line.execute(arguments));
  }

  @Command(
      name = "kernels",
      description =
          "Times the pair scan, the pivot, the swap step and the kernels of panels with JMH.")
  void kernels(@Parameters(description = "Options for JMH.") String @Nullable [] options)
      throws IOException {
    org.openjdk.jmh.Main.main(options == null ? new String[0] : options);
  }
}
