package org.discern.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The table, and what its rows and columns mean. */
final class TableOptions {
  @Parameters(
      index = "0+",
      paramLabel = "TABLE",
      description =
          "CSV, TSV, xlsx, GEO, GCT, ARFF, LIBSVM or featureCounts, plain or gzipped; - for standard input.")
  String file = "";

  @Option(
      names = "--class",
      paramLabel = "NAME",
      order = 6,
      description =
          "The column, row or annotation that holds the classes. Default: the one clear candidate.")
  @Nullable String classColumn;

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      order = 7,
      description = "A sample sheet or CLS file that holds the classes.")
  @Nullable String labels;

  @Option(
      names = "--labels-sheet",
      paramLabel = "SHEET",
      order = 8,
      description = "The sheet of that file, if it is a workbook.")
  @Nullable String labelsSheet;

  @Option(
      names = "--partial-names",
      order = 9,
      description =
          "Accept a sample's name that matches the sample sheet's in part, and in one way only.")
  boolean partialNames;

  @Option(
      names = "--classes",
      paramLabel = "NAMES",
      order = 10,
      description = "Keep only these classes, with commas between them.")
  List<String> classes = new ArrayList<>();

  @Option(
      names = "--versus-rest",
      paramLabel = "CLASS",
      order = 11,
      description = "Set this class against all others.")
  @Nullable String versusRest;

  @Option(
      names = "--exact-classes",
      order = 12,
      description = "Keep classes apart that differ only in spelling, such as Aa and aa.")
  boolean exactClasses;

  @Option(
      names = "--features-in",
      paramLabel = "PLACE",
      order = 13,
      description = "rows or columns. Default: by where the classes and names are.")
  @Nullable String featuresIn;

  @Option(
      names = "--names",
      paramLabel = "COLUMN",
      order = 14,
      description = "The column that names the rows.")
  @Nullable String names;

  @Option(
      names = "--ignore",
      paramLabel = "NAMES",
      order = 15,
      description = "Columns or rows to leave out, with commas between them.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--keep",
      paramLabel = "NAMES",
      order = 16,
      description = "Columns or rows that hold data, though they look like identifiers.")
  List<String> kept = new ArrayList<>();

  @Option(
      names = "--nominal",
      paramLabel = "NAMES",
      order = 17,
      description = "Columns or rows whose values are categories, even if they are numbers.")
  List<String> nominal = new ArrayList<>();

  @Mixin final SampleOptions samples = new SampleOptions();
  @Mixin final FormatOptions format = new FormatOptions();

  ReadOptions readOptions() {
    if (labels == null && (labelsSheet != null || partialNames)) {
      throw DiscernException.input(
          "--labels-sheet and --partial-names are about a sample sheet. Name it with --labels.");
    }
    Map<String, String> options = new HashMap<>();
    put(options, ReadOptions.CLASS, classColumn);
    put(options, ReadOptions.LABELS, labels);
    put(options, ReadOptions.LABELS_SHEET, labelsSheet);
    put(options, ReadOptions.PARTIAL_NAMES, partialNames ? "true" : null);
    put(options, ReadOptions.CLASSES, classes);
    put(options, ReadOptions.VERSUS_REST, versusRest);
    put(options, ReadOptions.EXACT_CLASSES, exactClasses ? "true" : null);
    put(options, ReadOptions.FEATURES_IN, featuresIn);
    put(options, ReadOptions.NAMES, names);
    put(options, ReadOptions.IGNORE, ignored);
    put(options, ReadOptions.KEEP, kept);
    put(options, ReadOptions.NOMINAL, nominal);
    format.addTo(options);
    return samples.addTo(new ReadOptions(options));
  }

  static void put(Map<String, String> options, String option, @Nullable String value) {
    if (value != null) {
      options.put(option, value);
    }
  }

  /** The importer splits an item at its commas, since it knows which names have one. */
  static void put(Map<String, String> options, String option, List<String> items) {
    put(options, option, items.isEmpty() ? null : String.join("\n", items));
  }
}
