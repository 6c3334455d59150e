package org.discern.delimited;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.discern.api.table.TableSource;

/** The first row with content: the name of each column, which may be empty. */
record Header(long line, List<String> names) {
  static Header read(TableSource source, Dialect dialect, Findings findings) throws IOException {
    RowHandler<Header> firstRow =
        new RowHandler<>(findings) {
          private final List<String> names = new ArrayList<>();

          @Override
          void cell(int column, char[] text, int start, int end) {
            if (column == 0) {
              names.clear();
            }
            names.add(string(text, start, end));
          }

          @Override
          Header endRow(int cells) {
            return new Header(line(), List.copyOf(names));
          }
        };
    Header header =
        dialect
            .parse(source, firstRow, findings)
            .orElseThrow(() -> findings.refusal("every cell is empty. Save the table again."));
    header.requireDistinctNames(findings);
    return header;
  }

  int width() {
    return names.size();
  }

  String name(int column) {
    return names.get(column);
  }

  /** A column as messages name it. */
  String describe(int column) {
    String position = "column " + (column + 1);
    return name(column).isEmpty() ? position : position + " (" + Findings.quote(name(column)) + ")";
  }

  private void requireDistinctNames(Findings findings) {
    Set<String> seen = new HashSet<>(2 * width());
    for (int column = 0; column < width(); column++) {
      String name = name(column);
      if (!name.isEmpty() && !seen.add(name)) {
        throw findings.refusal(
            line,
            ("columns %d and %d are both named %s. The first line must be a header that gives each"
                    + " column a name of its own.")
                .formatted(names.indexOf(name) + 1, column + 1, Findings.quote(name)));
      }
    }
  }
}
