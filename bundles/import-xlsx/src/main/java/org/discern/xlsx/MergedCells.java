package org.discern.xlsx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.discern.api.table.TableSink;
import org.discern.xlsx.Row.Cell;

/**
 * Spreads the value of a merged range, which is stored in its first cell alone.
 *
 * <p>It is always filled down. It is filled across only in a row of classes, since a title, a note
 * or a band over several features is no value of the columns that it spans.
 */
final class MergedCells {
  private static final int RANGE_BYTES = 100;
  private static final int LISTED = 3;

  private record Range(Address first, Address last) {
    @Override
    public String toString() {
      return first + ":" + last;
    }
  }

  private record Block(Range range, Cell value) {}

  private final TableSink sink;
  private final boolean hasSampleSheet;

  /** The ranges that no row has reached yet, from the top. */
  private final Deque<Range> ahead = new ArrayDeque<>();

  /** The ranges that cover the current row. */
  private final List<Block> open = new ArrayList<>();

  private final List<String> examples = new ArrayList<>();
  private boolean more;

  /** Whether a row with numbers has passed. Below it, only a row named for the classes has them. */
  private boolean inBody;

  MergedCells(TableSink sink, boolean hasSampleSheet) {
    this.sink = sink;
    this.hasSampleSheet = hasSampleSheet;
  }

  void readRanges(Xml sheet) throws XMLStreamException {
    List<Range> ranges = new ArrayList<>();
    while (sheet.next()) {
      if (sheet.is("mergeCell")) {
        String[] corners = sheet.attribute("ref").split(":", -1);
        Range range =
            new Range(Address.parse(corners[0]), Address.parse(corners[corners.length - 1]));
        if (range.first().column() < 0 || range.last().isPastLimits()) {
          throw new XMLStreamException("a merged range lies outside the sheet");
        }
        sink.reserve(RANGE_BYTES);
        ranges.add(range);
      }
    }
    ranges.sort(Comparator.comparingInt(range -> range.first().row()));
    ahead.addAll(ranges);
  }

  /** Takes the rows with content, in order, and returns whether this one is of the table. */
  boolean fill(Row row, Optional<Row> below) throws XMLStreamException {
    if (ahead.isEmpty() && open.isEmpty()) {
      return true;
    }
    fillDown(row);
    List<Block> wide = open.stream().filter(block -> width(block) > 1).toList();
    if (!wide.isEmpty() && holdsClasses(row, wide.size(), below)) {
      wide.forEach(block -> fillAcross(row, block));
    } else if (!wide.isEmpty() && !inBody && isUpperTier(row)) {
      return false;
    }
    inBody = inBody || row.filled().stream().filter(cell -> cell.text().isEmpty()).count() > 2;
    return true;
  }

  private void fillDown(Row row) throws XMLStreamException {
    open.removeIf(block -> block.range().last().row() < row.number());
    for (Block block : open) {
      row.set(block.range().first().column(), block.value());
      note(block.range());
    }
    while (!ahead.isEmpty() && ahead.getFirst().first().row() <= row.number()) {
      Range range = ahead.removeFirst();
      Cell value = row.get(range.first().column());
      if (range.first().row() == row.number() && !value.isEmpty()) {
        open.add(new Block(range, value));
      }
    }
    if (open.stream().mapToLong(block -> Math.max(1, width(block))).sum() > Address.COLUMNS) {
      throw new XMLStreamException("its merged ranges overlap");
    }
  }

  private void fillAcross(Row row, Block block) {
    for (int i = 1; i < width(block); i++) {
      row.set(block.range().first().column() + i, block.value());
    }
    note(block.range());
  }

  /** Whether the row has only bands, and headings that reach down into the header below it. */
  private boolean isUpperTier(Row row) {
    List<Block> headings = open.stream().filter(block -> width(block) == 1).toList();
    return open.size() == row.filled().size()
        && !headings.isEmpty()
        && headings.stream().allMatch(block -> block.range().last().row() > row.number());
  }

  private boolean holdsClasses(Row row, int wideRanges, Optional<Row> below) {
    List<Cell> filled = row.filled();
    if (filled.size() < 2 || below.filter(this::namesClasses).isPresent()) {
      return false;
    }
    return sink.namesClasses(filled.get(0).text())
        || (wideRanges > 1 && !inBody && !hasSampleSheet && !namesClasses(row));
  }

  /** Whether a row is the header of a table with a column of classes. */
  private boolean namesClasses(Row row) {
    return row.filled().stream().skip(1).anyMatch(cell -> sink.namesClasses(cell.text()));
  }

  private static int width(Block block) {
    return block.range().last().column() - block.range().first().column() + 1;
  }

  private void note(Range range) {
    if (!more && !examples.contains(range.toString())) {
      more = examples.size() == LISTED;
      examples.add(more ? "and others" : range.toString());
    }
  }

  void report() {
    if (!examples.isEmpty()) {
      sink.assume("merged cells", "filled with their first cell: " + String.join(", ", examples));
    }
  }
}
