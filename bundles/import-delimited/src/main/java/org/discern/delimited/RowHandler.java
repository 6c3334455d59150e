package org.discern.delimited;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import org.jspecify.annotations.Nullable;

/** Takes cells straight from the parser's buffer, trimmed, and passes over rows with no content. */
abstract class RowHandler<T> extends CsvCallbackHandler<T> {
  private final Findings findings;
  private long line;
  private int cells;
  private boolean blank;

  RowHandler(Findings findings) {
    this.findings = findings;
  }

  /** Takes the cell that lies in {@code text} from {@code start} up to {@code end}. */
  abstract void cell(int column, char[] text, int start, int end);

  /** Ends a row that has content. A result other than null ends the parsing. */
  abstract @Nullable T endRow(int cells);

  /** The line on which the current row starts. */
  final long line() {
    return line;
  }

  /** A cell as a string, refused if part of it is not text. */
  final String string(char[] text, int start, int end) {
    String cell = new String(text, start, end - start);
    for (int at = start; at < end; at++) {
      char c = text[at];
      if (c == Encoding.UNDECODABLE) {
        throw findings.refusal(
            line,
            Findings.quote(cell)
                + " has a character that is damaged or in another encoding, such as a Windows code"
                + " page. Save the file in UTF-8.");
      } else if (c < ' ' && !isBlank(c)) {
        throw findings.refusal(
            line,
            Findings.quote(cell)
                + " has a control character (code "
                + (int) c
                + "). Remove it, or save the table again.");
      }
    }
    return cell;
  }

  @Override
  protected final void beginRecord(long startingLineNumber) {
    line = startingLineNumber;
    cells = 0;
    blank = true;
  }

  @Override
  protected final void addField(char[] text, int offset, int length, boolean quoted) {
    int start = offset;
    int end = offset + length;
    while (start < end && isBlank(text[start])) {
      start++;
    }
    while (start < end && isBlank(text[end - 1])) {
      end--;
    }
    blank &= start == end;
    cell(cells++, text, start, end);
  }

  /** White space, with the no-break and zero-width kinds that come from web pages. */
  private static boolean isBlank(char c) {
    return c <= ' '
        ? c == ' ' || (c >= '\t' && c <= '\r')
        : c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF');
  }

  @Override
  protected final @Nullable T buildRecord() {
    return blank ? null : endRow(cells);
  }

  @Override
  protected final RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected final int getFieldCount() {
    return cells;
  }

  @Override
  protected final void setComment(char[] text, int offset, int length) {
    throw new IllegalStateException("the dialect has no comments");
  }

  @Override
  protected final void setEmpty() {
    blank = true;
  }
}
