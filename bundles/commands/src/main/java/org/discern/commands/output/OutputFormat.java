package org.discern.commands.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.discern.api.DiscernException;
import org.discern.internal.report.Report;

/** The formats of saved files. */
public enum OutputFormat {
  JSON(".json"),
  CSV(".csv"),
  HTML(".html"),
  LP(".lp"),
  MPS(".mps"),
  /** It may have any name, and is no form of a report. */
  PROOF("");

  public static final Set<OutputFormat> JSON_ONLY = Set.of(JSON);
  public static final Set<OutputFormat> TABULAR = Set.of(JSON, CSV);

  public static final Set<OutputFormat> ILLUSTRATED = Set.of(JSON, CSV, HTML);
  public static final Set<OutputFormat> PROGRAM = Set.of(JSON, CSV, LP, MPS);

  private final String extension;

  OutputFormat(String extension) {
    this.extension = extension;
  }

  String extension() {
    return extension;
  }

  /** The one of the offered formats that a file's extension names. */
  static OutputFormat of(Path file, Set<OutputFormat> offered) {
    List<String> extensions = new ArrayList<>();
    for (OutputFormat format : new TreeSet<>(offered)) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension)) {
        return format;
      }
      extensions.add(format.extension);
    }
    throw DiscernException.input(
        "cannot save to "
            + file
            + ": this command saves only to a name that ends in "
            + String.join(" or ", extensions)
            + ".");
  }

  void write(Report report, Writer out) throws IOException {
    switch (this) {
      case JSON -> report.json(out);
      case CSV -> ((Report.Tabular) report).csv(out);
      case HTML -> ((Report.Illustrated) report).html(out);
      case LP -> ((Report.Program) report).lp(out);
      case MPS -> ((Report.Program) report).mps(out);
      case PROOF -> throw new IllegalStateException("a search writes its own proof");
    }
  }
}
