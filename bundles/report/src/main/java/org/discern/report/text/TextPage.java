package org.discern.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.discern.internal.report.PageSize;
import org.discern.report.content.Wording;

/** Lays text out on a page. All text passes through here, and is made printable on its way. */
public final class TextPage {
  static final String ALL_AS_CSV = "For all of them, add --output FILE.csv, or | less.";
  static final String ALL_AS_JSON = "For all of them, add --output FILE.json, or | less.";

  private static final int LABEL_WIDTH = 11;
  private static final int WIDEST_PADDED_CELL = 60;
  private static final int FEWEST_ROWS = 10;

  /** The heading, the line on what was cut, and the shell's prompt. */
  private static final int LINES_AROUND_ROWS = 4;

  private final StringBuilder out = new StringBuilder();
  private final PageSize page;
  private int lines;

  public TextPage(PageSize page) {
    this.page = page;
  }

  /** All that was written. */
  @Override
  public String toString() {
    return out.toString();
  }

  /** How many items of a list within a line to name: so many on a terminal, else all. */
  int few(int most) {
    return page.width() == PageSize.UNLIMITED.width() ? Integer.MAX_VALUE : most;
  }

  void blank() {
    line("");
  }

  void paragraph(String text) {
    hanging("", text);
  }

  /** A label, and beside it a line for each text. */
  void field(String label, List<String> texts) {
    for (int i = 0; i < texts.size(); i++) {
      hanging(padded(i == 0 ? label : "", LABEL_WIDTH), texts.get(i));
    }
  }

  void field(String label, String text) {
    field(label, List.of(text));
  }

  /** A label and a list of names, if there are any. A terminal gets only the first few. */
  void names(String label, List<String> names, int few) {
    if (!names.isEmpty()) {
      field(label, Wording.list(names, few(few)));
    }
  }

  /** A label, and beside it as many whole items on each line as fit. */
  void items(String label, List<String> items, String separator) {
    List<String> packed = new ArrayList<>();
    String line = "";
    for (String item : items) {
      String longer = line.isEmpty() ? item : line + separator + " " + item;
      if (!line.isEmpty() && LABEL_WIDTH + Wording.width(longer + separator) > page.width()) {
        packed.add(line + separator);
        longer = item;
      }
      line = longer;
    }
    if (!line.isEmpty()) {
      packed.add(line);
    }
    field(label, packed);
  }

  /** Text after a lead, wrapped at blanks so that it stays clear of the lead. */
  void hanging(String lead, String text) {
    String start = Wording.printable(lead);
    int indent = Wording.width(start);
    StringBuilder line = new StringBuilder(start);
    int used = -1;
    for (String word : Wording.printable(text).split(" ", -1)) {
      int width = Wording.width(word);
      if (used > 0 && indent + used + 1 + width > page.width()) {
        line(line.toString());
        line = new StringBuilder(" ".repeat(indent));
        used = -1;
      }
      line.append(used < 0 ? "" : " ").append(word);
      used += 1 + width;
    }
    line(line.toString());
  }

  /** A table with a row for each item that still fits on the page, and then how to get the rest. */
  <T> void table(
      List<String> heading, List<T> items, Function<T, List<String>> row, String howToGetAll) {
    int room = Math.max(FEWEST_ROWS, page.height() - lines - LINES_AROUND_ROWS);
    // Hiding one or two rows would save nothing.
    int shown = items.size() - 2 <= room ? items.size() : room;
    table(heading, items.subList(0, shown), row);
    if (shown < items.size()) {
      paragraph("... and " + (items.size() - shown) + " more. " + howToGetAll);
    }
  }

  /** A row for each item, in aligned columns. */
  <T> void table(List<String> heading, List<T> items, Function<T, List<String>> cells) {
    List<List<String>> rows = Stream.concat(Stream.of(heading), items.stream().map(cells)).toList();
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        int width = Wording.width(Wording.printable(row.get(column)));
        if (width <= WIDEST_PADDED_CELL) {
          widths[column] = Math.max(widths[column], width);
        }
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = padded(Wording.printable(row.get(column)), widths[column]);
        line.append(cell).append(cell.isEmpty() ? "" : "  ");
      }
      line(line.toString());
    }
  }

  static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - Wording.width(text)));
  }

  private void line(String text) {
    out.append(text.stripTrailing()).append('\n');
    lines++;
  }
}
