package org.discern.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.discern.internal.report.PageSize;
import org.discern.report.content.Wording;

/** Lays text out on a page. All text passes through here, and is made printable on its way. */
public final class TextPage {
  private static final int LABEL_WIDTH = 11;
  private static final int WIDEST_PADDED_CELL = 60;
  private static final int FEWEST_ROWS = 10;

  /** The heading, the line on what was cut, and the shell's prompt. */
  private static final int LINES_AROUND_ROWS = 4;

  private final Writer out;
  private final PageSize page;
  private int lines;

  public TextPage(Writer out, PageSize page) {
    this.out = out;
    this.page = page;
  }

  /** How many items of a list within a line to name: so many on a terminal, else all. */
  public int few(int most) {
    return page.width() == PageSize.UNLIMITED.width() ? Integer.MAX_VALUE : most;
  }

  public void blank() throws IOException {
    line("");
  }

  public void paragraph(String text) throws IOException {
    hanging("", text);
  }

  /** A label, and beside it a line for each text. */
  public void field(String label, List<String> texts) throws IOException {
    for (int i = 0; i < texts.size(); i++) {
      hanging(padded(i == 0 ? label : "", LABEL_WIDTH), texts.get(i));
    }
  }

  public void field(String label, String text) throws IOException {
    field(label, List.of(text));
  }

  /** A label, and beside it as many whole items on each line as fit. */
  public void items(String label, List<String> items, String separator) throws IOException {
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
  public void hanging(String lead, String text) throws IOException {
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

  /** The rows that still fit on the page. Hiding one or two would save nothing. */
  public int room(int rows) {
    int room = Math.max(FEWEST_ROWS, page.height() - lines - LINES_AROUND_ROWS);
    return rows - 2 <= room ? rows : room;
  }

  /** Rows in aligned columns, the first being the heading. */
  public void table(List<List<String>> rows) throws IOException {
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

  public static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - Wording.width(text)));
  }

  private void line(String text) throws IOException {
    out.write(text.stripTrailing());
    out.write('\n');
    lines++;
  }
}
