package org.discern.delimited;

import static org.discern.api.Message.option;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;

/**
 * How a file's text is split into cells.
 *
 * @param delimiter a blank stands for any run of blanks and tabs
 * @param skippedLines the lines at the start that are not parsed, since their quotes may not pair
 */
record Dialect(char delimiter, boolean blanksAroundQuotes, long skippedLines) {
  private static final Map<String, Character> NAMES =
      Map.of("tab", '\t', "semicolon", ';', "comma", ',', "bar", '|', "blanks", ' ');

  static Dialect of(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    Optional<Character> told = options.get(ReadOptions.DELIMITER).map(Dialect::named);
    String first = source.head().lines().findFirst().orElse("").replace("\"", "");
    boolean sepLine =
        first.length() > "sep=".length()
            && first.regionMatches(true, 0, "sep=", 0, "sep=".length());
    if (sepLine && told.isEmpty()) {
      told = Optional.of(first.charAt("sep=".length()));
    }
    // The importer has refused a header line that is no number.
    long skipped =
        options
            .get(ReadOptions.HEADER_LINE)
            .map(line -> (long) Double.parseDouble(line) - 1)
            .orElse(sepLine ? 1 : leadingComments(source.head()));
    DelimiterCounts counts;
    try (Reader text = after(skipped, source)) {
      counts = new DelimiterCounts(text);
    }
    char delimiter =
        told.or(counts::delimiter)
            .orElseThrow(
                () ->
                    sink.refusal(
                        0,
                        Message.of(
                            "no comma, semicolon, tab or blank divides the lines into cells. Check that this is a table, or give ",
                            option(ReadOptions.DELIMITER),
                            ".")));
    sink.assume(
        "delimiter",
        NAMES.entrySet().stream()
            .filter(name -> name.getValue() == delimiter)
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse("\"" + delimiter + "\""));
    if (skipped > 0) {
      sink.assume("header", "line " + (skipped + 1));
    }
    return new Dialect(delimiter, delimiter != ' ' && counts.hasBlanksAroundQuotes(), skipped);
  }

  /** The comments at the start, up to the last that has a quote and cannot be the header. */
  private static long leadingComments(String head) {
    List<String> comments = head.lines().takeWhile(line -> line.startsWith("#")).toList();
    for (int i = comments.size() - 1; i >= 0; i--) {
      if (comments.get(i).contains("\"")
          && (i < comments.size() - 1 || comments.get(i).startsWith("# "))) {
        return i + 1L;
      }
    }
    return 0;
  }

  private static char named(String name) {
    if (name.length() == 1 && "\"\r\n".indexOf(name.charAt(0)) < 0) {
      return name.charAt(0);
    }
    Character known = NAMES.get(name.equals("\\t") ? "tab" : name);
    if (known == null) {
      throw DiscernException.input(
          option(ReadOptions.DELIMITER),
          " takes comma, semicolon, tab, blanks or one character, not \"",
          name,
          "\".");
    }
    return known;
  }

  /** What stands between the cells of {@link #open}. */
  char separator() {
    return delimiter == ' ' ? '\t' : delimiter;
  }

  Reader open(TableSource source) throws IOException {
    Reader text = after(skippedLines, source);
    return delimiter == ' ' ? new BlanksAsTabs(text) : text;
  }

  private static Reader after(long lines, TableSource source) throws IOException {
    BufferedReader text = new BufferedReader(source.text());
    long skipped = 0;
    while (skipped < lines && text.readLine() != null) {
      skipped++;
    }
    return text;
  }
}
