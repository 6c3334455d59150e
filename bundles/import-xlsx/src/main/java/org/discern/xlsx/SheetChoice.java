package org.discern.xlsx;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink;
import org.discern.xlsx.Workbook.Sheet;

/** Chooses the sheet to read, and records the choice. */
record SheetChoice(Archive archive, Workbook book, TableSink sink) {
  SheetChoice {
    sink.offer(ReadOptions.SHEET, book.sheets().stream().map(Sheet::name).toList());
  }

  /** So many rows are looked at to tell a table from a sheet of notes. */
  private static final int FIRST_ROWS = 50;

  private static final int LEAST_ROWS = 3;

  /** A sheet's name counts before its number. */
  Sheet named(String asked) {
    List<Sheet> sheets = book.sheets();
    int number = asked.matches("\\d{1,9}") ? Integer.parseInt(asked) : 0;
    Sheet named =
        sheets.stream()
            .filter(sheet -> asked.equalsIgnoreCase(sheet.name()))
            .findFirst()
            .or(() -> number == 0 ? Optional.empty() : sheets.stream().skip(number - 1).findFirst())
            .orElseThrow(
                () ->
                    sink.refusal(
                        0,
                        "there is no sheet \"%s\". Name one of %s, or give its number."
                            .formatted(asked, names())));
    sink.assume("sheet", named.name());
    return named;
  }

  Sheet firstWithTable() throws IOException, XMLStreamException {
    boolean only = book.sheets().size() == 1;
    for (Sheet sheet : book.sheets()) {
      if (only || (sheet.visible() && holdsTable(sheet))) {
        sink.assume(
            "sheet", sheet.name() + (only ? "" : " (the first with a table, of " + names() + ")"));
        return sheet;
      }
    }
    throw sink.refusal(
        0,
        Message.of(
            "none of the sheets " + names() + " seems to hold a table. Name one with ",
            Message.option(ReadOptions.SHEET),
            "."));
  }

  private boolean holdsTable(Sheet sheet) throws IOException, XMLStreamException {
    try (Xml xml = archive.stream(sheet.part())) {
      Rows rows = new Rows(xml, book, sink);
      int wide = 0;
      for (int i = 0; i < FIRST_ROWS && wide < LEAST_ROWS; i++) {
        wide += rows.next().filter(row -> row.filled().size() > 1).isPresent() ? 1 : 0;
      }
      return wide == LEAST_ROWS;
    }
  }

  private String names() {
    return book.sheets().stream()
        .map(sheet -> "\"" + sheet.name() + "\"")
        .collect(Collectors.joining(", "));
  }
}
