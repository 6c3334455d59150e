package org.discern.report.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.discern.report.content.Wording;

/** Writes CSV in which no cell is a formula to a spreadsheet or an escape to a terminal. */
public final class CsvRows {
  private static final Pattern NUMBER = Pattern.compile("[+-]\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

  /** Spreadsheets in East Asian locales take the full-width signs too. */
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private final CsvWriter csv;

  public CsvRows(Writer out) {
    QuoteStrategy semicolons =
        new QuoteStrategy() {
          // Where a spreadsheet splits at semicolons, one would begin a new cell.
          @Override
          public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0;
          }
        };
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).quoteStrategy(semicolons).build(out);
  }

  public void add(List<String> cells) throws IOException {
    try {
      csv.writeRecord(cells.stream().map(CsvRows::inert).toList());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  public void flush() throws IOException {
    csv.flush();
  }

  private static String inert(String cell) {
    String text = Wording.printable(cell);
    String start = text.stripLeading();
    boolean formula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
    return formula && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }
}
