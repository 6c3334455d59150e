package org.discern.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.discern.api.table.Column;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/** Reads a GEO DataSet in SOFT. Each type of subset becomes an annotation. Thread-safe. */
@Component
public final class SoftReader implements TableReader {
  private static final String BEGIN = "!dataset_table_begin";
  private static final String END = "!dataset_table_end";

  /** A full SOFT file has some twenty more columns, with long lists of terms. */
  private static final Set<String> ANNOTATIONS =
      Set.of("IDENTIFIER", "Gene symbol", "Gene title", "Gene ID");

  private record Subset(long line, Map<String, String> fields) {
    String field(String name, TableSink sink) {
      String value = fields.getOrDefault(name, "");
      if (value.isEmpty()) {
        throw sink.refusal(line, "this subset has no " + name + ". Download the file again.");
      }
      return value;
    }
  }

  @Override
  public String id() {
    return "geo-soft";
  }

  @Override
  public String description() {
    return "GEO DataSet (GDS) in SOFT";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    return source.head().matches("(?is)\\s*\\^(DATABASE|DATASET|SERIES|PLATFORM|SAMPLE)\\s*=.*");
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    try (Lines lines = new Lines(source, sink)) {
      List<Subset> subsets = subsets(lines, sink);
      lines.expect("the table's header");
      List<Column> columns = new ArrayList<>();
      for (String name : lines.headings()) {
        Role other = ANNOTATIONS.contains(name) ? Role.ANNOTATION : Role.IGNORED;
        columns.add(
            new Column(
                name,
                columns.isEmpty() ? Role.NAME : name.startsWith("GSM") ? Role.NUMERIC : other));
      }
      List<String> samples =
          columns.stream()
              .filter(column -> column.role() == Role.NUMERIC)
              .map(Column::name)
              .toList();
      if (samples.isEmpty()) {
        throw lines.refusal("the header names no sample, such as GSM1. Download the file again.");
      }
      sink.header(lines.number(), TableSink.Rows.FEATURES, columns);
      annotate(subsets, samples, sink);
      for (lines.expect(END); !lines.startsWith(END); lines.expect(END)) {
        lines.sendRow(columns.size());
      }
    }
  }

  private static List<Subset> subsets(Lines lines, TableSink sink) throws IOException {
    List<Subset> subsets = new ArrayList<>();
    for (lines.expect(BEGIN); !lines.startsWith(BEGIN); lines.expect(BEGIN)) {
      int equals = lines.line().indexOf('=');
      if (lines.startsWith("^SERIES")
          || lines.startsWith("^PLATFORM")
          || lines.startsWith("^SAMPLE")) {
        throw lines.refusal(
            "this is the SOFT file of a series, platform or sample, and not of a DataSet (GDS). Download the series matrix in its place.");
      } else if (lines.startsWith("^SUBSET")) {
        sink.reserve(2L * Lines.STRING_BYTES);
        subsets.add(new Subset(lines.number(), new HashMap<>()));
      } else if (lines.startsWith("!subset_") && equals > 0 && !subsets.isEmpty()) {
        sink.reserve(2L * Lines.STRING_BYTES + lines.line().length());
        String name = lines.line().substring(0, equals).strip();
        if (subsets
                .get(subsets.size() - 1)
                .fields()
                .put(name, lines.line().substring(equals + 1).strip())
            != null) {
          throw lines.refusal("the subset already has a " + name + ". Download the file again.");
        }
      }
    }
    return subsets;
  }

  private static void annotate(List<Subset> subsets, List<String> samples, TableSink sink) {
    Set<String> known = new HashSet<>(samples);
    Map<String, Map<String, String>> byType = new LinkedHashMap<>();
    for (Subset subset : subsets) {
      Map<String, String> values =
          byType.computeIfAbsent(subset.field("!subset_type", sink), unused -> new HashMap<>());
      for (String sample : subset.field("!subset_sample_id", sink).split("\\s*,\\s*", -1)) {
        if (!known.contains(sample)) {
          throw sink.refusal(
              subset.line(),
              "this subset has the sample %s, which the table lacks. Download the file again."
                  .formatted(Lines.quote(sample)));
        }
        values.merge(
            sample, subset.field("!subset_description", sink), (one, other) -> one + "; " + other);
      }
    }
    byType.forEach(
        (type, values) ->
            sink.annotateSamples(
                type, samples.stream().map(sample -> values.getOrDefault(sample, "")).toList()));
  }
}
