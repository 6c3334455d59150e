package org.discern.xlsx;

import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.discern.api.DiscernException;
import org.discern.api.table.TableSink;
import org.discern.xlsx.Row.Cell;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one sheet, and refuses what lies past Excel's own limits. */
final class Rows {
  private static final int LONGEST_TEXT = 32_767;
  private static final String CALCULATE = "Open the workbook in a spreadsheet and save it again.";

  private final Xml xml;
  private final Workbook book;
  private final TableSink sink;
  private int row;
  private int column;
  private @Nullable Address firstFormula;
  private @Nullable Address firstWithoutValue;
  private boolean anyFormulaCalculated;

  Rows(Xml xml, Workbook book, TableSink sink) {
    this.xml = xml;
    this.book = book;
    this.sink = sink;
  }

  /** The next row with content. */
  Optional<Row> next() throws XMLStreamException {
    while (xml.nextWithin("sheetData")) {
      if (xml.is("row")) {
        Row next = row();
        if (!next.cells().isEmpty()) {
          return Optional.of(next);
        }
      }
    }
    return Optional.empty();
  }

  /** The number of the row that was begun last. */
  int number() {
    return row;
  }

  /** Refuses the rows so far if a formula in them has no value. */
  void requireSavedValues() {
    if (firstWithoutValue != null) {
      throw sink.refusal(
          firstWithoutValue.row(),
          "the formula in %s has no saved value. %s".formatted(firstWithoutValue, CALCULATE));
    }
  }

  /**
   * Refuses a sheet, once it is read, whose formulas were never calculated. A library such as
   * XlsxWriter saves 0 for each, and leaves the work to the spreadsheet that opens the file.
   */
  void requireCalculated() {
    if (firstFormula != null && book.uncalculated() && !anyFormulaCalculated) {
      throw sink.refusal(
          firstFormula.row(),
          "the formula in %s has not been calculated: like every other here, it is saved as 0 or blank. %s"
              .formatted(firstFormula, CALCULATE));
    }
  }

  /** Rows and cells need not give their places, and then follow the one before. */
  private Row row() throws XMLStreamException {
    String stated = xml.attribute("r");
    int number = stated.isEmpty() ? row + 1 : Address.parse(stated).row();
    if (number <= row) {
      throw new XMLStreamException("its rows are out of order");
    }
    row = number;
    column = -1;
    requireWithinLimits();
    Row cells = new Row(row);
    while (xml.nextWithin("row")) {
      if (xml.is("c")) {
        String address = xml.attribute("r");
        column = address.isEmpty() ? column + 1 : Address.parse(address).column();
        requireWithinLimits();
        cells.set(column, cell());
      }
    }
    return cells;
  }

  private void requireWithinLimits() {
    if (place().isPastLimits()) {
      throw sink.refusal(
          row > Address.ROWS ? 0 : row,
          "a cell lies past the 16,384 columns or 1,048,576 rows that Excel allows. Save the table as CSV.");
    }
  }

  private Cell cell() throws XMLStreamException {
    if (column < 0) {
      throw new XMLStreamException("a cell's address has no column");
    }
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    boolean formula = false;
    String value = null;
    while (xml.nextWithin("c")) {
      formula |= xml.is("f");
      if (xml.is("is")) {
        type = "inlineStr";
        value = xml.richText();
      } else if (xml.is("v") && value == null) {
        value = xml.text();
      }
    }
    if (formula && !noteFormula(type, value)) {
      return Cell.of("=");
    }
    if (value == null || value.isBlank()) {
      return Cell.EMPTY;
    }
    return switch (type) {
      case "", "n" -> number(value.strip(), style.isEmpty() ? 0 : Integer.parseInt(style));
      case "s" -> text(shared(Integer.parseInt(value.strip())));
      case "str" -> text(xml.unescape(value));
      case "inlineStr", "e" -> text(value);
      case "b" -> text(Xml.isTrue(value.strip()) ? "TRUE" : "FALSE");
      case "d" -> text(Dates.spell(value.strip()));
      default -> throw new XMLStreamException(place() + " is of no known type");
    };
  }

  /** Returns whether the formula has a value. Only one that gives text can give a blank. */
  private boolean noteFormula(String type, @Nullable String value) {
    firstFormula = firstFormula == null ? place() : firstFormula;
    if (value == null || (value.isBlank() && !type.equals("str") && !type.equals("inlineStr"))) {
      firstWithoutValue = firstWithoutValue == null ? place() : firstWithoutValue;
      return false;
    }
    anyFormulaCalculated |= !value.isBlank() && !value.equals("0");
    return true;
  }

  private String shared(int index) throws XMLStreamException {
    if (index < 0 || index >= book.strings().size()) {
      throw new XMLStreamException("the text of " + place() + " is lost");
    }
    return book.strings().get(index);
  }

  private Cell text(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw pastLimit("is longer than the 32,767 characters");
    }
    return Cell.of(text);
  }

  private Cell number(String digits, int style) {
    // Excel has no infinities, but other writers spell them as XML Schema or their language does.
    if (digits.length() > LONGEST_TEXT || Character.isLetter(digits.charAt(digits.length() - 1))) {
      return text(digits);
    }
    double number = Double.parseDouble(digits);
    if (Double.isInfinite(number)) {
      throw pastLimit("is larger than the numbers");
    }
    if (!book.dates().isDateOrTime(style)) {
      return new Cell(number, "");
    }
    if (!Dates.inRange(number)) {
      throw pastLimit("is formatted as a date, but lies outside the dates");
    }
    return Cell.of(book.dates().spell(number, style));
  }

  private DiscernException pastLimit(String fault) {
    return sink.refusal(
        row, "%s %s that Excel allows. Correct the cell.".formatted(place(), fault));
  }

  private Address place() {
    return new Address(column, row);
  }
}
