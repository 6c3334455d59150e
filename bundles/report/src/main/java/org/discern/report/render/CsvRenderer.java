package org.discern.report.render;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.wording.Wording;

/**
 * Writes the data of a document. No cell is a formula to a spreadsheet or an escape to a terminal.
 */
public final class CsvRenderer {
  private static final Pattern NUMBER = Pattern.compile("[+-]\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

  /** Spreadsheets in East Asian locales take the full-width signs too. */
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private CsvRenderer() {}

  public static void write(Consumer<Document> content, Writer out) throws IOException {
    Document document = new Document(Document.Medium.FILE);
    content.accept(document);
    write(document.data(), out);
  }

  private static <T> void write(Listing<T> table, Writer out) throws IOException {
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
      Stream.concat(Stream.of(table.titles()), table.rows().stream().map(table::cells))
          .forEachOrdered(row -> csv.writeRecord(row.stream().map(CsvRenderer::inert).toList()));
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
