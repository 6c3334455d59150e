package org.discern.commands.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.discern.api.Message;
import org.discern.commands.caller.Caller;
import org.discern.commands.caller.ExitCode;
import org.discern.internal.option.Option;
import org.discern.internal.report.Report;

/** Saves a report and prints it. A failure in one place does not keep it from the others. */
public record ResultOutput(Caller caller, boolean json, List<OutputFile> files) {
  public static final Option<Boolean> JSON = Option.flag("json", "Print JSON in place of text.");

  public static final Option<List<String>> FILES =
      Option.file(
              "output",
              "FILE",
              "Also save to FILE: .json; .csv where the answer is a table; .html for a report with figures; .lp or .mps for export. May be repeated.")
          .repeated();

  public static final Option<Boolean> FORCE =
      Option.flag(
          "force",
          "Let ",
          FILES.mention(),
          " replace a file that is no earlier output of this command.");

  public static final Option<Boolean> STACK_TRACE =
      Option.flag("stack-trace", "Show where in the code an error arose.");

  /** The options of every command. */
  public static final List<Option<?>> OPTIONS = List.of(JSON, FILES, FORCE, STACK_TRACE);

  /**
   * Returns the exit code. Files come first, since a pager can hold up standard output for ever.
   */
  public int write(Report report) {

    List<String> failures = new ArrayList<>();
    for (OutputFile file : files) {
      try {
        file.save(report);
      } catch (IOException e) {
        failures.add(file.explain(e) + saveElsewhere(report, file));
      }
    }
    int code = caller.result(report, json, !failures.isEmpty());
    failures.forEach(failure -> caller.tell(Message.of(failure)));
    return failures.isEmpty() ? code : ExitCode.FAILURE;
  }

  /** As {@link #write(Report)}, for work that Ctrl-C may have cut short. */
  public int write(Report report, boolean interrupted) {
    int code = write(report);
    return code == ExitCode.RESULT && interrupted ? ExitCode.INTERRUPTED : code;
  }

  /** Saves to the folder for temporary files instead, and says how that went. */
  private static String saveElsewhere(Report report, OutputFile file) {
    try {
      Path fallback = Files.createTempFile("discern-", file.format().extension());
      try {
        new OutputFile(fallback, file.kind(), file.format(), false, List.of()).save(report);
      } catch (IOException e) {
        Files.delete(fallback);
        throw e;
      }
      return "\nIt is saved as " + fallback + " instead.";
    } catch (IOException e) {
      return "\nThe folder for temporary files failed too, so keep what was printed.";
    }
  }
}
