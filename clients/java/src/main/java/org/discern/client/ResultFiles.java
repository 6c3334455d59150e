package org.discern.client;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.discern.api.DiscernException;
import org.discern.internal.report.Report;

/** Saves results in the command line's formats. */
final class ResultFiles {
  private ResultFiles() {}

  /** The file is touched only once its whole text is there. */
  static void write(Report.Illustrated report, Path file) throws IOException {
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
