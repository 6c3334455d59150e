package org.discern.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.discern.api.table.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What overrides each guess about how a file is written. */
final class FormatOptions {
  @Option(
      names = "--reader",
      paramLabel = "ID",
      order = 70,
      description = "The format, from 'discern plugins'. Default: by the content.")
  @Nullable String reader;

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      order = 71,
      description = "The workbook's sheet, by name or number. Default: the first with a table.")
  @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "CHARSET",
      order = 72,
      description = "Such as windows-1250. Default: UTF-8, else windows-1252.")
  @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "MARK",
      order = 73,
      description = "comma, semicolon, tab, blanks or one character.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 74,
      description = "The decimal mark: point or comma.")
  @Nullable String decimal;

  @Option(
      names = "--header-line",
      paramLabel = "N",
      order = 75,
      description = "The line of the header. What is above it is skipped.")
  @Nullable String headerLine;

  @Option(
      names = "--missing",
      paramLabel = "WORDS",
      order = 76,
      description =
          "What means a missing value, with commas between. Default: NA, NaN, null, ?, N/A and #N/A.")
  List<String> missing = new ArrayList<>();

  void addTo(Map<String, String> options) {
    TableOptions.put(options, ReadOptions.READER, reader);
    TableOptions.put(options, ReadOptions.SHEET, sheet);
    TableOptions.put(options, ReadOptions.ENCODING, encoding);
    TableOptions.put(options, ReadOptions.DELIMITER, delimiter);
    TableOptions.put(options, ReadOptions.DECIMAL, decimal);
    TableOptions.put(options, ReadOptions.HEADER_LINE, headerLine);
    TableOptions.put(options, ReadOptions.MISSING, missing);
  }
}
