package org.discern.delimited;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.discern.api.table.TableSource;

/** How a file's text is split into cells. Quoting is that of RFC 4180. */
record Dialect(Encoding encoding, char delimiter) {
  /** In the order of preference: commas are common inside the cells of the other two. */
  private static final String DELIMITERS = "\t;,";

  private static final List<String> DELIMITER_NAMES = List.of("tab", "semicolon", "comma");

  /** How text starts that has delimiters and yet is more than a header and rows. */
  private static final Map<String, String> OTHER_STARTS =
      Map.of(
          "!Series_",
          "a GEO series matrix",
          "^DATABASE",
          "a GEO SOFT file",
          "#1.2",
          "a GCT file",
          "#1.3",
          "a GCT file",
          "@relation",
          "an ARFF file",
          "# Program:featureCounts",
          "the output of featureCounts");

  /** Enough of a line to judge it by. */
  private static final int SAMPLED_CHARS = 1 << 13;

  static Dialect guess(TableSource source, Findings findings) throws IOException {
    Encoding encoding =
        Encoding.of(source)
            .orElseThrow(() -> findings.refusal("this is not text. Save it as CSV in UTF-8."));
    char[] start = new char[SAMPLED_CHARS];
    int length = 0;
    try (Reader text = encoding.open(source)) {
      for (int read = 0; read >= 0 && length < start.length; ) {
        read = text.read(start, length, start.length - length);
        length += Math.max(read, 0);
      }
    }
    String head = new String(start, 0, length).stripLeading();
    requireHeaderFirst(head, findings);
    int choice = delimiterOf(head, findings);
    findings.assume("encoding", encoding.charset().name());
    findings.assume("delimiter", DELIMITER_NAMES.get(choice));
    findings.assume("decimal mark", "point");
    return new Dialect(encoding, DELIMITERS.charAt(choice));
  }

  private static void requireHeaderFirst(String text, Findings findings) {
    if (text.startsWith("sep=") || text.startsWith("\"sep=")) {
      throw findings.refusal(1, "a \"sep=\" line stands above the header. Remove it.");
    }
    for (Map.Entry<String, String> other : OTHER_STARTS.entrySet()) {
      if (text.regionMatches(true, 0, other.getKey(), 0, other.getKey().length())) {
        throw findings.refusal(
            ("this is %s, which no installed reader understands. Save the table as CSV, with a"
                    + " header, a row for each sample and a column of classes.")
                .formatted(other.getValue()));
      }
    }
  }

  /** The most frequent in the first line, if possible among those as frequent in the second. */
  private static int delimiterOf(String text, Findings findings) {
    if (text.isEmpty()) {
      throw findings.refusal("there is nothing but blank space. Save the table again.");
    }
    int[] first = new int[DELIMITERS.length()];
    int[] second = new int[DELIMITERS.length()];
    int end = countLine(text, first);
    countLine(text.substring(end).stripLeading(), second);
    int frequent = 0;
    int steady = -1;
    for (int i = 0; i < first.length; i++) {
      if (first[i] == second[i] && first[i] > (steady < 0 ? 0 : first[steady])) {
        steady = i;
      }
      frequent = first[i] > first[frequent] ? i : frequent;
    }
    if (first[frequent] == 0) {
      throw findings.refusal(
          "the first line, "
              + Findings.quote(text.substring(0, end))
              + ", has no comma, tab or semicolon between cells. The file must start with its"
              + " header: remove any title or comment, or save the table as CSV or TSV.");
    }
    return steady < 0 ? frequent : steady;
  }

  /** Counts each delimiter outside quotes in the first line, and returns where that line ends. */
  private static int countLine(String text, int[] counts) {
    boolean quoted = false;
    boolean mayOpen = true;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int delimiter = DELIMITERS.indexOf(c);
      if (c == '"' && (quoted || mayOpen)) {
        quoted = !quoted;
        mayOpen = true;
      } else if (!quoted) {
        if (c == '\n' || c == '\r') {
          return at;
        }
        mayOpen = delimiter >= 0;
        if (mayOpen) {
          counts[delimiter]++;
        }
      }
    }
    return text.length();
  }

  /** Feeds the handler until it builds a record, which is returned, or the text ends. */
  <T> Optional<T> parse(TableSource source, CsvCallbackHandler<T> handler, Findings findings)
      throws IOException {
    try (Reader text = encoding.open(source);
        CsvReader<T> records =
            CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .build(handler, text)) {
      Iterator<T> built = records.iterator();
      return built.hasNext() ? Optional.of(built.next()) : Optional.empty();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    } catch (CsvParseException e) {
      // FastCSV wraps whatever a handler throws.
      if (e.getCause() instanceof RuntimeException fromHandler) {
        throw fromHandler;
      } else if (e.getCause() instanceof Error fromHandler) {
        throw fromHandler;
      }
      throw findings.refusal(
          "a quote is not closed, or text follows it. "
              + e.getMessage()
              + ". Close the quote at the end of its cell, and double any quote inside.");
    }
  }
}
