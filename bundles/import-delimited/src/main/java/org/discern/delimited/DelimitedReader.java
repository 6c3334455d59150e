package org.discern.delimited;

import static org.discern.api.Message.option;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/** Reads CSV, TSV and their kin. Quoting is that of RFC 4180. Thread-safe. */
// Nearly any text passes for delimited, so readers of formats with a signature are asked first.
@Component(property = "service.ranking:Integer=-100")
public final class DelimitedReader implements TableReader {
  static final int LONGEST_CELL = 1 << 20;

  /** How text starts that has delimiters and yet is more than a header and rows. */
  private static final List<String> OTHER_FORMATS =
      List.of("!Series_", "^DATABASE", "^SERIES", "#1.2", "#1.3", "@relation");

  private final int piece;

  public DelimitedReader() {
    this(ParallelLines.PIECE);
  }

  /** Splits pieces of so many characters in parallel; with 0, none. */
  DelimitedReader(int piece) {
    this.piece = piece;
  }

  @Override
  public String id() {
    return "delimited";
  }

  @Override
  public String description() {
    return "Text with commas, semicolons, tabs or blanks between cells";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    return !source.head().isEmpty();
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    for (String start : OTHER_FORMATS) {
      if (!options.has(ReadOptions.READER)
          && source.head().regionMatches(true, 0, start, 0, start.length())) {
        throw sink.refusal(
            1,
            Message.of(
                "a file that starts with \"",
                start,
                "\" is more than a header and rows, and no installed reader understands it. Install the feature discern-formats, or give ",
                option(ReadOptions.READER, "delimited"),
                " and ",
                option(ReadOptions.HEADER_LINE),
                "."));
      }
    }
    Dialect dialect = Dialect.of(source, options, sink);
    try (Reader text = dialect.open(source)) {
      if (piece == 0 || dialect.blanksAroundQuotes()) {
        parse(text, dialect, dialect.skippedLines(), sink);
        return;
      }
      ParallelLines plain =
          new ParallelLines(text, dialect.separator(), dialect.skippedLines(), piece);
      Optional<Reader> rest = plain.send(sink);
      if (rest.isPresent()) {
        parse(rest.get(), dialect, plain.lines(), sink);
      }
    }
  }

  /** The general parser, on one thread. */
  private static void parse(Reader text, Dialect dialect, long linesBefore, TableSink sink)
      throws IOException {
    RowHandler handler = new RowHandler(sink, linesBefore);
    try (CsvReader<Void> rows =
        CsvReader.builder()
            .fieldSeparator(dialect.separator())
            .trimWhitespacesAroundQuotes(dialect.blanksAroundQuotes())
            .allowUnclosedQuote(false)
            .maxBufferSize(LONGEST_CELL)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .build(handler, text)) {
      rows.forEach(none -> {});
    } catch (CsvParseException e) {
      // FastCSV wraps whatever the sink or the source throws.
      if (e.getCause() instanceof RuntimeException cause && !(cause instanceof CsvParseException)) {
        throw cause;
      } else if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw sink.refusal(
          handler.line(),
          "a quote in this row is not closed, or text follows it, or a cell has over a million characters."
              + " Close the quote at the end of its cell, and double any quote inside.");
    }
  }
}
