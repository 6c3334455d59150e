package org.discern.delimited;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import org.discern.api.table.TableSink;
import org.jspecify.annotations.Nullable;

/** Hands cells to the sink straight from the parser's buffer, and builds no records. */
final class RowHandler extends CsvCallbackHandler<Void> {
  private final TableSink sink;
  private final long skippedLines;
  private long line;
  private int cells;

  RowHandler(TableSink sink, long skippedLines) {
    this.sink = sink;
    this.skippedLines = skippedLines;
  }

  /** The line on which the current row starts. */
  long line() {
    return line;
  }

  @Override
  protected void beginRecord(long startingLineNumber) {
    line = skippedLines + startingLineNumber;
    cells = 0;
    sink.startRow(line);
  }

  @Override
  protected void addField(char[] text, int offset, int length, boolean quoted) {
    cells++;
    sink.text(text, offset, offset + length);
  }

  @Override
  protected @Nullable Void buildRecord() {
    sink.endRow();
    return null;
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return cells;
  }

  @Override
  protected void setComment(char[] text, int offset, int length) {
    throw new IllegalStateException("the dialect has no comments");
  }

  @Override
  protected void setEmpty() {}
}
