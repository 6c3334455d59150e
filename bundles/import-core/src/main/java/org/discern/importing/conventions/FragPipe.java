package org.discern.importing.conventions;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.Grid;
import org.discern.importing.names.Headings;

/** FragPipe's combined tables, in which the kind of a column follows its sample: "S1 Intensity". */
final class FragPipe {
  /** The measures of abundance, the most fit for comparing samples first. */
  private static final List<String> KINDS =
      List.of(
          "MaxLFQ Intensity",
          "Razor Intensity",
          "Intensity",
          "Total Intensity",
          "Unique Intensity",
          "MaxLFQ Total Intensity",
          "MaxLFQ Unique Intensity",
          "Spectral Count",
          "Razor Spectral Count",
          "Total Spectral Count",
          "Unique Spectral Count");

  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)(?!(?:Combined|Summarized)[ .])(.+?)[ .]("
              + String.join("|", KINDS).replace(" ", "[ .]")
              + ")");

  private FragPipe() {}

  static void apply(GridEditor table) {
    Grid grid = table.grid();
    int ids = table.column("proteinid");
    Map<String, Map<Integer, String>> byKind = new HashMap<>();
    for (int column : ids == GridEditor.NONE ? new int[0] : table.columns().toArray()) {
      Matcher heading = HEADING.matcher(grid.name(column));
      if (heading.matches()) {
        byKind
            .computeIfAbsent(Headings.key(heading.group(2)), first -> new LinkedHashMap<>())
            .put(column, heading.group(1));
      }
    }
    List<String> kinds =
        KINDS.stream().filter(kind -> byKind.containsKey(Headings.key(kind))).toList();
    if (kinds.isEmpty() || !table.recognise("FragPipe", Rows.FEATURES)) {
      return;
    }
    if (table.key(grid.first()).startsWith("protein")) {
      table.nameRowsBy(ids);
    }
    int protein = table.column("protein");
    table.dropRows(
        "decoys and contaminants",
        table.nameColumn(),
        row -> table.textIfAny(row, protein).matches("(rev|contam)_.*"));
    String kind =
        table
            .options()
            .get(ReadOptions.SAMPLE_PREFIX)
            .or(
                () ->
                    kinds.stream()
                        .filter(
                            each ->
                                isListed(table, byKind.getOrDefault(Headings.key(each), Map.of())))
                        .findFirst())
            .orElse(kinds.get(0));
    Map<Integer, String> samples = byKind.get(Headings.key(kind));
    if (samples == null) {
      throw SamplePrefix.unclear(table, kinds);
    }
    SamplePrefix.choose(table, "those that end with " + Diagnostics.quote(kind), samples);
  }

  /** Whether the sample sheet names these columns in full. */
  private static boolean isListed(GridEditor table, Map<Integer, String> columns) {
    return table
        .sheet()
        .filter(
            sheet ->
                sheet.exactMatches(columns.keySet().stream().map(table.grid()::name).toList()) > 0)
        .isPresent();
  }
}
