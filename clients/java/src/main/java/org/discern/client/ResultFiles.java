package org.discern.client;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.panel.Panel;
import org.discern.api.selection.Selection;
import org.discern.api.table.ReadOptions;
import org.discern.internal.panel.PanelResult;
import org.discern.internal.report.PanelRun;
import org.discern.internal.report.Report;
import org.discern.internal.report.Reports;
import org.discern.internal.report.Run;
import org.discern.internal.report.RunContext;

/** Saves results in the command line's formats. */
record ResultFiles(Reports reports, String version) {
  void save(Panel panel, ReadOptions reading, Path file) throws IOException {
    PanelResult result = (PanelResult) panel;
    RunContext context = new RunContext(reading, result.outcome().solveTime(), versions());
    write(reports.panel(new PanelRun(result, context, Duration.ZERO, Optional.empty())), file);
  }

  void save(Selection selection, ReadOptions reading, Path file) throws IOException {
    Duration total = selection.discretizeTime().plus(selection.solveTime());
    write(reports.selection(new Run(selection, reading, Duration.ZERO, total, versions())), file);
  }

  private Map<String, String> versions() {
    return Map.of("discern", version, "java", Runtime.version().toString());
  }

  /** The file is touched only once its whole text is there. */
  private static void write(Report.Illustrated report, Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    StringWriter text = new StringWriter();
    switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".json" -> report.json(text);
      case ".csv" -> report.csv(text);
      case ".html" -> report.html(text);
      default ->
          throw DiscernException.input(
              "cannot save to " + file + ": the name must end in .json, .csv or .html.");
    }
    Files.writeString(file, text.toString());
  }
}
