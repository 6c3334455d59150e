package org.discern.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink;
import org.jspecify.annotations.Nullable;

/** Chooses a sheet, and hands its rows to the sink. */
final class Workbook {
  /** So many rows are looked at to tell a table from a sheet of notes. */
  private static final int FIRST_ROWS = 50;

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|General");
  private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dmy]");

  private final TableSink sink;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private long line;

  private Workbook(TableSink sink) {
    this.sink = sink;
  }

  static void read(Path file, Archive archive, ReadOptions options, TableSink sink)
      throws IOException {
    Workbook reading = new Workbook(sink);
    try (ReadableWorkbook book =
        reading.parsed(
            () ->
                new ReadableWorkbook(
                    file.toFile(), new ReadingOptions(archive.hasStyles(), true)))) {
      // Where an open file can be deleted, no copy of the data outlasts a process that is killed.
      boolean unused = file.toFile().delete();
      reading.send(reading.choose(book.getSheets().toList(), options.get(ReadOptions.SHEET)));
    }
  }

  /** Runs a call of the library, which meets bad XML with any kind of exception. */
  private <T> T parsed(Callable<T> call) {
    try {
      return call.call();
    } catch (Exception e) {
      DiscernException refusal =
          sink.refusal(
              line,
              "the workbook is damaged%s (%s). Open it in a spreadsheet and save it again."
                  .formatted(
                      line > 0 ? " after this row" : "",
                      String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
      refusal.addSuppressed(e);
      throw refusal;
    }
  }

  private Sheet choose(List<Sheet> sheets, Optional<String> asked) {
    List<String> names = sheets.stream().map(sheet -> "\"" + sheet.getName() + "\"").toList();
    if (asked.isPresent()) {
      Sheet named =
          sheets.stream()
              .filter(sheet -> asked.get().equalsIgnoreCase(sheet.getName()))
              .findFirst()
              .or(
                  () ->
                      sheets.stream()
                          .filter(
                              sheet -> asked.get().equals(Integer.toString(sheet.getIndex() + 1)))
                          .findFirst())
              .orElseThrow(
                  () ->
                      sink.refusal(
                          0,
                          "there is no sheet \"%s\". Name one of %s, or give its number."
                              .formatted(asked.get(), String.join(", ", names))));
      sink.assume("sheet", named.getName());
      return named;
    }
    Sheet first =
        sheets.stream()
            .filter(
                sheet ->
                    sheets.size() == 1
                        || (sheet.getVisibility() == SheetVisibility.VISIBLE
                            && parsed(() -> holdsTable(sheet))))
            .findFirst()
            .orElseThrow(
                () ->
                    sink.refusal(
                        0,
                        "none of the sheets %s seems to hold a table. Name one with --sheet."
                            .formatted(String.join(", ", names))));
    sink.assume(
        "sheet",
        first.getName()
            + (sheets.size() == 1
                ? ""
                : " (the first with a table, of " + String.join(", ", names) + ")"));
    return first;
  }

  private static boolean holdsTable(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.limit(FIRST_ROWS)
              .filter(
                  row ->
                      row.stream().filter(cell -> cell != null && !cell.getText().isBlank()).count()
                          > 1)
              .limit(3)
              .count()
          > 2;
    }
  }

  private void send(Sheet sheet) {
    sink.spreadsheet(String.valueOf(sheet.getName()));
    try (Stream<Row> stream = parsed(sheet::openStream)) {
      Iterator<Row> rows = stream.iterator();
      while (parsed(rows::hasNext)) {
        Row row = rows.next();
        // Rows need not be numbered.
        line = Math.max(line + 1, row.getRowNum());
        sink.startRow(line);
        for (Cell cell : row) {
          send(cell);
        }
        sink.endRow();
      }
    }
  }

  private void send(@Nullable Cell cell) {
    if (cell == null) {
      sink.text("");
    } else if (cell.getValue() instanceof BigDecimal number) {
      if (isDate(cell)) {
        sink.text(parsed(() -> cell.asDate().toLocalDate().toString()));
      } else {
        sink.number(number.doubleValue());
      }
    } else if (cell.getValue() instanceof Boolean truth) {
      sink.text(truth ? "TRUE" : "FALSE");
    } else if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      throw sink.refusal(
          line,
          "the formula in %s has no saved value. Open the workbook in a spreadsheet and save it again."
              .formatted(cell.getAddress()));
    } else {
      sink.text(Objects.requireNonNullElse(cell.getRawValue(), ""));
    }
  }

  /** A date is stored as a number. Read as one, a date of sampling would pass for a measurement. */
  private boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null
        && dateFormats.computeIfAbsent(
            format, unused -> DATE_PARTS.matcher(LITERALS.matcher(format).replaceAll("")).find());
  }
}
