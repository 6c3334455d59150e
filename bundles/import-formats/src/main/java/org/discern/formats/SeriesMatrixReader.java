package org.discern.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.discern.api.table.Column;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/** Reads a GEO series matrix: lines on the samples, and then a row for each probe. Thread-safe. */
@Component
public final class SeriesMatrixReader implements TableReader {
  private static final String SAMPLE = "!Sample_";
  private static final String BEGIN = "!series_matrix_table_begin";
  private static final String END = "!series_matrix_table_end";

  /** Beside the characteristics. The rest are protocols and contacts. */
  private static final Pattern TELLING =
      Pattern.compile("title|geo_accession|description|platform_id|(source_name|organism)_ch\\d");

  @Override
  public String id() {
    return "geo-series";
  }

  @Override
  public String description() {
    return "GEO series matrix";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    return source.head().matches("(?s)\\s*\"?!(Series|Sample)_.*");
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    try (Lines lines = new Lines(source, sink)) {
      Map<Long, List<String>> described = new LinkedHashMap<>();
      for (lines.expect(BEGIN); !lines.startsWith(BEGIN); lines.expect(BEGIN)) {
        if (lines.startsWith(SAMPLE)) {
          sink.reserve(4L * Lines.STRING_BYTES + lines.line().length());
          described.put(lines.number(), lines.cells());
        }
      }
      lines.expect("the table's header");
      List<String> headings = lines.headings();
      if (headings.size() < 2) {
        throw lines.refusal(
            "the header must have ID_REF and then the samples, with tabs between them. Download the file again.");
      }
      List<Column> columns = new ArrayList<>();
      headings.forEach(
          name -> columns.add(new Column(name, columns.isEmpty() ? Role.NAME : Role.NUMERIC)));
      sink.header(lines.number(), TableSink.Rows.FEATURES, columns);
      annotate(described, headings, sink);
      for (lines.expect(END); !lines.startsWith(END); lines.expect(END)) {
        lines.sendRow(columns.size());
      }
    }
  }

  /**
   * A characteristic is found by its tag, since samples that lack one have the next in its line.
   */
  private static void annotate(
      Map<Long, List<String>> described, List<String> headings, TableSink sink) {
    int samples = headings.size() - 1;
    Map<String, String[]> annotations = new LinkedHashMap<>();
    described.forEach(
        (line, cells) -> {
          String field = cells.get(0).substring(Math.min(SAMPLE.length(), cells.get(0).length()));
          boolean characteristic = field.startsWith("characteristics");
          if (!characteristic && !TELLING.matcher(field).matches()) {
            return;
          }
          if (cells.size() < headings.size()
              || cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw sink.refusal(
                line,
                "this line describes %d samples, but the table has %d. Download the file again."
                    .formatted(cells.size() - 1, samples));
          }
          if (field.equals("geo_accession")
              && !cells.subList(1, headings.size()).equals(headings.subList(1, headings.size()))) {
            throw sink.refusal(
                line,
                "these samples are not those of the table's header, in their order. Download the file again.");
          }
          for (int sample = 0; sample < samples; sample++) {
            String cell = cells.get(sample + 1);
            int colon = characteristic ? cell.indexOf(':') : -1;
            String name =
                colon > 0
                    ? cell.substring(0, colon).strip() + (field.endsWith("_ch2") ? "_ch2" : "")
                    : field;
            if (!cell.isEmpty()) {
              String[] values = annotations.computeIfAbsent(name, unused -> blanks(samples, sink));
              String value = cell.substring(colon + 1).strip();
              values[sample] = values[sample].isEmpty() ? value : values[sample] + "; " + value;
            }
          }
        });
    annotations.forEach((name, values) -> sink.annotateSamples(name, List.of(values)));
  }

  private static String[] blanks(int samples, TableSink sink) {
    sink.reserve((long) Long.BYTES * samples);
    String[] values = new String[samples];
    Arrays.fill(values, "");
    return values;
  }
}
