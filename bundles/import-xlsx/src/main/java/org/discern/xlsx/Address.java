package org.discern.xlsx;

import javax.xml.stream.XMLStreamException;

/** A cell's place, such as B4. Rows count from 1, and columns from 0. */
record Address(int column, int row) {
  static final int COLUMNS = 1 << 14;
  static final int ROWS = 1 << 20;

  private static final int LETTERS = 26;

  /** However far past Excel's limits a place lies, it is given as just past them. */
  static Address parse(String text) throws XMLStreamException {
    int column = 0;
    int row = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = Character.toUpperCase(text.charAt(i));
      if (c >= '0' && c <= '9') {
        row = Math.min(10 * row + c - '0', ROWS + 1);
      } else if (c >= 'A' && c <= 'Z' && row == 0) {
        column = Math.min(LETTERS * column + c - 'A' + 1, COLUMNS + 1);
      } else if (c != '$') {
        throw new XMLStreamException("a cell's address is not like B4");
      }
    }
    return new Address(column - 1, row);
  }

  boolean isPastLimits() {
    return column >= COLUMNS || row > ROWS;
  }

  @Override
  public String toString() {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
      letters.insert(0, (char) ('A' + rest % LETTERS));
    }
    return letters.toString() + row;
  }
}
