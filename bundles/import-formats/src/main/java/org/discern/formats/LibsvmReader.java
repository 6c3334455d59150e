package org.discern.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.discern.api.table.Column;
import org.discern.api.table.Column.Role;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/** Reads LIBSVM: a label, and then index:value for each feature that is not 0. Thread-safe. */
@Component
public final class LibsvmReader implements TableReader {
  private static final Pattern START = Pattern.compile("[-+]?[\\d.,]+\\h+(qid|\\d+):\\S+(\\h.*)?");

  private interface Entries {
    void take(int index, String value);
  }

  @Override
  public String id() {
    return "libsvm";
  }

  @Override
  public String description() {
    return "LIBSVM and SVMlight";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    // A sample whose features are all 0 is a label alone, and tells nothing.
    return source
        .head()
        .lines()
        .map(String::strip)
        .filter(line -> !line.startsWith("#") && !line.matches("[-+]?[\\d.]*"))
        .findFirst()
        .filter(line -> START.matcher(line).matches())
        .isPresent();
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    // The first index, which is 0 in scikit-learn's files, and the last.
    int[] range = {1, 0};
    options.list(ReadOptions.EXPECTED_FEATURES).stream()
        .filter(name -> name.matches("\\d{1,7}"))
        .mapToInt(Integer::parseInt)
        .forEach(index -> widen(range, index));
    try (Lines lines = new Lines(source, sink)) {
      while (lines.advance()) {
        entries(lines, words(lines), (index, value) -> widen(range, index));
      }
    }
    sink.reserve(2L * Lines.STRING_BYTES * range[1]);
    List<Column> columns = new ArrayList<>(List.of(new Column("label", Role.UNKNOWN)));
    IntStream.rangeClosed(range[0], range[1])
        .forEach(index -> columns.add(new Column(Integer.toString(index), Role.NUMERIC)));
    sink.header(1, TableSink.Rows.SAMPLES, columns);
    try (Lines lines = new Lines(source, sink)) {
      while (lines.advance()) {
        send(lines, range[0], range[1], sink);
      }
    }
  }

  private static void widen(int[] range, int index) {
    range[0] = Math.min(range[0], index);
    range[1] = Math.max(range[1], index);
  }

  private static void send(Lines lines, int first, int last, TableSink sink) {
    StringTokenizer words = words(lines);
    if (!words.hasMoreTokens()) {
      return;
    }
    sink.startRow(lines.number());
    sink.text(words.nextToken());
    int[] next = {first};
    entries(
        lines,
        words(lines),
        (index, value) -> {
          sink.zeros(index - next[0]);
          sink.text(value);
          next[0] = index + 1;
        });
    sink.zeros(last + 1 - next[0]);
    sink.endRow();
  }

  private static StringTokenizer words(Lines lines) {
    int comment = lines.line().indexOf('#');
    return new StringTokenizer(comment < 0 ? lines.line() : lines.line().substring(0, comment));
  }

  private static void entries(Lines lines, StringTokenizer words, Entries entries) {
    String label = words.hasMoreTokens() ? words.nextToken() : "";
    if (label.contains(":") || label.contains(",")) {
      throw lines.refusal(
          "the line starts with %s. It must start with one label.".formatted(Lines.quote(label)));
    }
    int previous = -1;
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      int colon = word.indexOf(':');
      if (colon < 0 || colon == word.length() - 1) {
        throw lines.refusal(
            "%s is not of the form index:value. Correct it, and check that the file is not cut off."
                .formatted(Lines.quote(word)));
      }
      if (!word.startsWith("qid:")) {
        int index = lines.whole(word.substring(0, colon), "the index of a feature");
        if (index <= previous) {
          throw lines.refusal(
              "the index %d follows %d. Put the indices in rising order, each once."
                  .formatted(index, previous));
        }
        entries.take(index, word.substring(colon + 1));
        previous = index;
      }
    }
  }
}
