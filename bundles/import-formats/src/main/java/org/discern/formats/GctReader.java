package org.discern.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.discern.api.table.Column;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/** Reads GCT 1.2, and 1.3 with its annotations of rows and columns. Thread-safe. */
@Component
public final class GctReader implements TableReader {
  /** How version 1.3 leaves an annotation empty. */
  private static final Set<String> NONE = Set.of("-666", "na", "NA", "NaN", "nan");

  @Override
  public String id() {
    return "gct";
  }

  @Override
  public String description() {
    return "GCT 1.2 and 1.3";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    return source.head().matches("(?s)\\s*\"?#1\\.[23]\"?\\s.*");
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    try (Lines lines = new Lines(source, sink)) {
      lines.expect("its version");
      boolean annotated = lines.line().contains("#1.3");
      lines.expect("its sizes");
      long sizesLine = lines.number();
      int[] sizes =
          lines.words().stream()
              .mapToInt(word -> lines.whole(word, "a size of the table"))
              .toArray();
      if (sizes.length != 2 && !(annotated && sizes.length == 4)) {
        throw lines.refusal(
            "this line must give the numbers of rows and of samples, and in version 1.3 those of their annotations. Correct it.");
      }
      int firstSample = 1 + (sizes.length == 4 ? sizes[2] : annotated ? 0 : 1);
      lines.expect("its header");
      List<Column> columns = new ArrayList<>();
      for (String name : lines.headings()) {
        columns.add(
            new Column(
                name,
                columns.isEmpty()
                    ? Role.NAME
                    : columns.size() < firstSample ? Role.ANNOTATION : Role.NUMERIC));
      }
      if (columns.size() != firstSample + sizes[1]) {
        throw lines.refusal(
            "the header has %d cells, but line %d calls for %d. Correct one of the two."
                .formatted(columns.size(), sizesLine, firstSample + sizes[1]));
      }
      sink.header(lines.number(), TableSink.Rows.FEATURES, columns);
      for (int i = 0; sizes.length == 4 && i < sizes[3]; i++) {
        lines.expect("the last annotation of its samples");
        annotate(lines, firstSample, columns.size(), sink);
      }
      for (int row = 0; row < sizes[0]; row++) {
        if (!lines.advance()) {
          throw lines.cutOff(
              "row %d of the %d that line %d calls for".formatted(row + 1, sizes[0], sizesLine));
        }
        lines.sendRow(columns.size());
      }
      if (lines.advance()) {
        throw lines.refusal(
            "there are more than the %d rows that line %d calls for. Correct that number."
                .formatted(sizes[0], sizesLine));
      }
    }
  }

  private static void annotate(Lines lines, int firstSample, int width, TableSink sink) {
    List<String> cells = lines.cells();
    if (cells.size() < width || lines.headings().size() > width) {
      throw lines.refusal(
          "this annotation has %d cells, but the header has %d. Give it a cell for each column."
              .formatted(cells.size(), width));
    }
    sink.annotateSamples(
        cells.get(0),
        cells.subList(firstSample, width).stream()
            .map(cell -> NONE.contains(cell) ? "" : cell)
            .toList());
  }
}
