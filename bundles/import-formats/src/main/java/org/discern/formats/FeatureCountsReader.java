package org.discern.formats;

import static org.discern.api.Message.option;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discern.api.Message;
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

  /**
   * In the command on the first line: columns, such as gene_name, that stand before the samples.
   */
  private static final Pattern EXTRA_ATTRIBUTES =
      Pattern.compile("--extraAttributes[\" =]+([^\"\\s]+)");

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
      List<String> attributes = new ArrayList<>();
      for (lines.expect("its header"); lines.startsWith("#"); lines.expect("its header")) {
        Matcher listed = EXTRA_ATTRIBUTES.matcher(lines.line());
        if (listed.find() && !options.has(ReadOptions.NO_CONVENTIONS)) {
          attributes.addAll(List.of(listed.group(1).split(",", -1)));
        }
      }
      if (!attributes.isEmpty()) {
        sink.assume("conventions", "featureCounts");
      }
      List<String> headings = lines.headings();
      if (headings.size() <= LEADING.size()
          || !headings.subList(0, LEADING.size()).equals(LEADING)) {
        throw lines.refusal(
            Message.of(
                "the header must have ",
                String.join(", ", LEADING),
                " and then the samples. If the file was edited, give ",
                option(ReadOptions.READER, "delimited"),
                "."));
      }
      List<Column> columns = new ArrayList<>();
      for (String name : headings) {
        Role role =
            columns.size() < LEADING.size()
                ? Role.IGNORED
                : attributes.contains(name) ? Role.ANNOTATION : Role.UNKNOWN;
        columns.add(new Column(name, columns.isEmpty() ? Role.NAME : role));
      }
      sink.header(lines.number(), TableSink.Rows.FEATURES, columns);
      while (lines.advance()) {
        lines.sendRow(columns.size());
      }
    }
  }
}
