package org.discern.importing.grid;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.names.Headings;
import org.discern.importing.values.Decimal;
import org.discern.importing.values.MissingValues;

/** The first rows of a file that does not state its layout, held back to find the header. */
final class HeaderFinder {
  private static final int ENOUGH_ROWS = 40;

  /** An instrument may list dozens of settings, each a name and a value, above its table. */
  private static final int ENOUGH_SHORT_ROWS = 200;

  private static final Set<String> QIIME_HEADINGS =
      Set.of("#SampleID", "#Sample ID", "#OTUID", "#OTU ID");
  private static final int MOST_COMMENTS = 10_000;
  private static final int WIDE = 1000;
  private static final int ENOUGH_WIDE_ROWS = 3;

  /**
   * A row with some content.
   *
   * @param numbers the cells that came as numbers, and are spelled here as Java spells them
   */
  record Row(long line, List<String> cells, BitSet numbers) {
    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    int start() {
      return IntStream.range(0, cells.size())
          .filter(i -> !cells.get(i).isEmpty())
          .findFirst()
          .orElse(0);
    }

    boolean isComment() {
      return cells.get(0).startsWith("#") && !MissingValues.isUsual(cells.get(0));
    }

    boolean hasNumber(int column) {
      return column < cells.size()
          && !Double.isNaN(Decimal.parse(cells.get(column).replace(',', '.')));
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final long askedLine;
  private final Diagnostics diagnostics;
  private int uncommented;
  private int full;
  private int wide;
  private int headerIndex;

  HeaderFinder(ReadOptions options, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    String asked = options.get(ReadOptions.HEADER_LINE).orElse("0");
    double line = Decimal.parse(asked);
    if (options.has(ReadOptions.HEADER_LINE) && !(line >= 1 && line % 1 == 0)) {
      throw DiscernException.input(
          option(ReadOptions.HEADER_LINE),
          " takes the number of a line, from 1, not ",
          Diagnostics.quote(asked),
          ".");
    }
    askedLine = (long) line;
  }

  /** Adds a row, and returns whether there are enough to judge by. */
  boolean add(Row row) {
    if (row.line() >= askedLine) {
      rows.add(row);
      uncommented += row.isComment() ? 0 : 1;
      full += row.isComment() || row.filled() <= 2 ? 0 : 1;
      wide += row.cells().size() > WIDE && row.filled() > 2 ? 1 : 0;
    }
    return full >= ENOUGH_ROWS
        || uncommented >= ENOUGH_SHORT_ROWS
        || wide >= ENOUGH_WIDE_ROWS
        || rows.size() > MOST_COMMENTS;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Finds the header. A spreadsheet's rows are ragged, so their lengths say nothing. */
  Row header(boolean ragged) {
    headerIndex = askedLine > 0 ? 0 : afterPreamble();
    Row header = rows.get(headerIndex);
    if (headerIndex > 0 || askedLine > 0) {
      diagnostics.assume("header", diagnostics.line(header.line()));
    }
    rows.subList(0, headerIndex).stream()
        .filter(row -> !row.isComment())
        .findFirst()
        .ifPresent(
            title ->
                diagnostics.warn(
                    "The header was taken from %s, and what is above it, from %s, was skipped. If that is wrong, give --header-line."
                        .formatted(
                            diagnostics.line(header.line()),
                            Diagnostics.quote(title.cells().get(title.start())))));
    List<String> names = new ArrayList<>(header.cells());
    if (header.isComment()) {
      names.set(0, names.get(0).substring(1).strip());
    }
    if (!ragged && header.cells().get(0).equals("#") && names.size() > usualLength()) {
      names.remove(0);
    } else if (!ragged && lacksCellAboveRowNames(header)) {
      names.add(0, "");
      diagnostics.assume(
          "header", diagnostics.line(header.line()) + ", with no cell above the names of the rows");
    }
    return new Row(header.line(), names, new BitSet());
  }

  /** The rows below the header. */
  List<Row> body() {
    return rows.subList(headerIndex + 1, rows.size());
  }

  /** The number of cells that most rows below the header have. */
  int usualLength() {
    Map<Integer, Integer> counts = new LinkedHashMap<>();
    body().forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** A title or a note fills far fewer cells than the table's rows do. */
  private int afterPreamble() {
    int[] filled =
        rows.stream().filter(row -> !row.isComment()).mapToInt(Row::filled).sorted().toArray();
    int usual = filled.length == 0 ? 0 : filled[filled.length * 3 / 4];
    for (int i = 0; i < rows.size() - 1; i++) {
      Row row = rows.get(i);
      int own = row.filled();
      boolean title =
          own < usual
              && (2 * own < usual
                  || (own <= 2 && usual >= own + 2)
                  || (own == 1 && !namesAllButFirst(i)));
      if (row.isComment() ? isCommentedHeader(i) || isQiimeHeader(i) : !title) {
        return i;
      }
    }
    return rows.size() - 1;
  }

  /** Whether the one cell of a row is R's header of a table with a single column. */
  private boolean namesAllButFirst(int index) {
    return rows.get(index).start() == 1 && rows.get(index + 1).hasNumber(1);
  }

  /**
   * Many tools put a # before the header. Such a line is as wide as the data, which follow at once.
   */
  private boolean isCommentedHeader(int index) {
    Row row = rows.get(index);
    Row next = rows.get(index + 1);
    if (next.isComment()
        || Headings.namesSamples(next.cells().get(0))
        || Headings.namesFeatures(next.cells().get(0))
        || row.filled() < Math.max(2, next.filled())) {
      return false;
    }
    Row third = rows.get(Math.min(index + 2, rows.size() - 1));
    int width = next.cells().size();
    if (row.filled() - (row.cells().get(0).equals("#") ? 1 : 0) > width
        || IntStream.range(1, width)
            .anyMatch(
                i ->
                    third.hasNumber(i)
                        && !next.hasNumber(i)
                        && !next.cells().get(i).isEmpty()
                        && !MissingValues.isUsual(next.cells().get(i)))) {
      return false;
    }
    return IntStream.range(1, width).anyMatch(next::hasNumber)
        || row.cells().get(0).matches("(?s)#\\S.*");
  }

  /** QIIME's header starts with #, and may have comments and a line of types below it. */
  private boolean isQiimeHeader(int index) {
    Row row = rows.get(index);
    return QIIME_HEADINGS.contains(row.cells().get(0))
        && rows.stream()
            .skip(index)
            .filter(next -> !next.isComment())
            .findFirst()
            .filter(
                next ->
                    row.filled() >= next.filled()
                        && !Headings.identifies(next.cells().get(0), false))
            .isPresent();
  }

  /** R writes no cell above the names of the rows, which all differ. */
  private boolean lacksCellAboveRowNames(Row header) {
    int length = header.cells().size() + 1;
    return usualLength() == length
        && body().stream()
            .anyMatch(row -> row.cells().size() == length && !row.cells().get(length - 1).isEmpty())
        && body().stream().map(row -> row.cells().get(0)).distinct().count() == body().size();
  }
}
