package org.discern.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink;
import org.discern.xlsx.Workbook.Sheet;

/** Hands the rows of one sheet to the sink. Not loaded until a workbook is read. */
final class WorkbookReading {
  private WorkbookReading() {}

  static void read(Path file, long unpackingLimit, ReadOptions options, TableSink sink)
      throws IOException {
    try (Archive archive = new Archive(file, options.has(ReadOptions.NO_CONVENTIONS), sink)) {
      archive.requireUnpackedSizeWithin(unpackingLimit);
      Workbook book =
          Workbook.of(archive)
              .orElseThrow(
                  () ->
                      sink.refusal(
                          0,
                          "this is an office document or a zip archive, but no xlsx workbook. Save the table as xlsx or CSV."));
      SheetChoice choice = new SheetChoice(archive, book, sink);
      Optional<String> asked = options.get(ReadOptions.SHEET);
      Sheet sheet = asked.isPresent() ? choice.named(asked.get()) : choice.firstWithTable();
      sink.spreadsheet(sheet.name());
      MergedCells merged = new MergedCells(sink, options.has(ReadOptions.LABELS));
      if (!archive.asStored() && archive.mayMergeCells(sheet.part())) {
        try (Xml xml = archive.stream(sheet.part())) {
          merged.readRanges(xml);
        }
      }
      try (Xml xml = archive.stream(sheet.part())) {
        send(new Rows(xml, book, sink), merged, sink);
      }
    } catch (XMLStreamException | IllegalArgumentException e) {
      throw damage(sink, 0, e);
    }
  }

  private static void send(Rows rows, MergedCells merged, TableSink sink) {
    try {
      Optional<Row> below = rows.next();
      while (below.isPresent()) {
        Row row = below.get();
        below = rows.next();
        rows.requireSavedValues();
        if (merged.fill(row, below)) {
          row.sendTo(sink);
        }
      }
      rows.requireCalculated();
      merged.report();
    } catch (XMLStreamException | NumberFormatException e) {
      throw damage(sink, rows.number(), e);
    }
  }

  private static DiscernException damage(TableSink sink, int row, Exception cause) {
    // The parser's message starts with a line that gives a place in the XML.
    String message = String.valueOf(cause.getMessage()).replaceFirst("(?s).*\nMessage: ", "");
    DiscernException refusal =
        sink.refusal(
            row,
            "the workbook is damaged (%.100s). Open it in a spreadsheet and save it again."
                .formatted(message.replaceAll("\\p{Cntrl}", " ")));
    refusal.addSuppressed(cause);
    return refusal;
  }
}
