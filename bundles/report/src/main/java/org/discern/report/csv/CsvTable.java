package org.discern.report.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.discern.report.content.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows are made as they are written, once. No cell is a formula to a spreadsheet or
 * an escape to a terminal.
 */
public record CsvTable(List<String> heading, Stream<List<String>> rows) {
  private static final Pattern NUMBER = Pattern.compile("[+-]\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

  /** Spreadsheets in East Asian locales take the full-width signs too. */
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  /** A row for each of one or more objects, whose keys are the heading. */
  public static CsvTable of(List<? extends Map<String, @Nullable Object>> objects) {
    return new CsvTable(
        List.copyOf(objects.get(0).keySet()),
        objects.stream().map(object -> object.values().stream().map(CsvTable::cell).toList()));
  }

  private static String cell(@Nullable Object value) {
    return value instanceof Double number ? Wording.exact(number) : Objects.toString(value, "");
  }

  public void write(Writer out) throws IOException {
    QuoteStrategy semicolons =
        new QuoteStrategy() {
          // Where a spreadsheet splits at semicolons, one would begin a new cell.
          @Override
          public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0;
          }
        };
    CsvWriter csv =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).quoteStrategy(semicolons).build(out);
    try {
      Stream.concat(Stream.of(heading), rows)
          .forEachOrdered(row -> csv.writeRecord(row.stream().map(CsvTable::inert).toList()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
  }

  private static String inert(String cell) {
    String text = Wording.printable(cell);
    String start = text.stripLeading();
    boolean formula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
    return formula && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }
}
