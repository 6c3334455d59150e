package org.discern.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;

/** Saves a report and prints it. A failure in one place does not keep it from the others. */
record Delivery(Session session, boolean json, List<OutputFile> outputs) {
  /**
   * Returns the exit code. Files come first, since a pager can hold up standard output for ever.
   */
  int send(Report report) {
    List<String> failures = new ArrayList<>();
    for (OutputFile output : outputs) {
      try {
        output.save(report);
      } catch (IOException e) {
        failures.add(output.explain(e) + rescue(report, output));
      }
    }
    PageSize page = failures.isEmpty() ? session.page() : PageSize.UNLIMITED;
    int code = session.print(json ? report::json : out -> report.text(out, page));
    failures.forEach(session::tell);
    return failures.isEmpty() ? code : ExitCode.FAILURE;
  }

  /** Saves to the folder for temporary files instead, and says how that went. */
  private static String rescue(Report report, OutputFile output) {
    try {
      Path spare = Files.createTempFile("discern-", output.format().extension());
      try {
        new OutputFile(spare, output.format(), List.of()).save(report);
      } catch (IOException e) {
        Files.delete(spare);
        throw e;
      }
      return "\nIt is saved as " + spare + " instead.";
    } catch (IOException e) {
      return "\nThe folder for temporary files failed too, so keep what was printed.";
    }
  }
}
