package org.discern.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.discern.api.table.Column;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the counts that featureCounts writes. Its samples are named by their paths. Thread-safe.
 */
@Component
public final class FeatureCountsReader implements TableReader {
  private static final List<String> LEADING =
      List.of("Geneid", "Chr", "Start", "End", "Strand", "Length");

  @Override
  public String id() {
    return "featurecounts";
  }

  @Override
  public String description() {
    return "The output of featureCounts";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    String head = source.head();
    return head.startsWith("# Program:featureCounts")
        || head.startsWith(String.join("\t", LEADING) + "\t");
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    try (Lines lines = new Lines(source, sink)) {
      do {
        lines.expect("its header");
      } while (lines.startsWith("#"));
      List<String> headings = lines.headings();
      if (headings.size() <= LEADING.size()
          || !headings.subList(0, LEADING.size()).equals(LEADING)) {
        throw lines.refusal(
            "the header must have %s and then the samples. If the file was edited, give --reader delimited."
                .formatted(String.join(", ", LEADING)));
      }
      List<Column> columns = new ArrayList<>();
      for (String name : headings) {
        // The option --extraAttributes puts columns such as gene_name before the samples.
        Role role = columns.size() < LEADING.size() ? Role.IGNORED : Role.UNKNOWN;
        columns.add(new Column(name, columns.isEmpty() ? Role.NAME : role));
      }
      sink.header(lines.number(), TableSink.Rows.FEATURES, columns);
      while (lines.advance()) {
        lines.sendRow(columns.size());
      }
    }
  }
}
