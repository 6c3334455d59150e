package org.discern.report.render;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.discern.internal.report.PageSize;
import org.discern.report.document.Block;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.wording.Wording;

/** Lays a document out for a terminal or a pipe. All text is made printable on its way. */
public final class TextRenderer {
  private static final int LEAST_LABEL_WIDTH = 11;
  private static final int WIDEST_PADDED_CELL = 60;
  private static final int FEWEST_ROWS = 10;

  /** The heading, the line on what was cut, and the shell's prompt. */
  private static final int LINES_AROUND_ROWS = 4;

  private final StringBuilder out = new StringBuilder();
  private final PageSize page;
  private int lines;

  private TextRenderer(PageSize page) {
    this.page = page;
  }

  public static void write(Consumer<Document> content, PageSize page, Writer out)
      throws IOException {
    Document document =
        new Document(
            page.width() == PageSize.UNLIMITED.width()
                ? Document.Medium.FILE
                : Document.Medium.TERMINAL);
    content.accept(document);
    out.write(new TextRenderer(page).render(document.blocks()));
  }

  private String render(List<Block> blocks) {
    boolean gap = false;
    for (List<Block> run : Runs.of(blocks)) {
      if (run.get(0) instanceof Block.Gap) {
        gap = lines > 0;
        continue;
      }
      if (gap) {
        line("");
        gap = false;
      }
      facts(Runs.only(Block.Fact.class, run));
      for (Block block : run) {
        if (block instanceof Block.Paragraph paragraph) {
          hanging(paragraph.lead(), paragraph.text());
        } else if (block instanceof Listing<?> table) {
          table(table);
        }
      }
    }
    return out.toString();
  }

  /** Facts that follow each other are aligned. */
  private void facts(List<Block.Fact> facts) {
    int width =
        facts.stream()
            .mapToInt(fact -> Wording.width(fact.label()) + 2)
            .reduce(LEAST_LABEL_WIDTH, Math::max);
    for (Block.Fact fact : facts) {
      String label = fact.label();
      for (String text : fact.separator().isEmpty() ? fact.items() : packed(fact, width)) {
        hanging(Wording.padded(label, width), text);
        label = "";
      }
    }
  }

  /** As many whole items on each line as fit. */
  private List<String> packed(Block.Fact fact, int indent) {
    List<String> packed = new ArrayList<>();
    String line = "";
    for (String item : fact.items()) {
      String longer = line.isEmpty() ? item : line + fact.separator() + " " + item;
      if (!line.isEmpty() && indent + Wording.width(longer + fact.separator()) > page.width()) {
        packed.add(line + fact.separator());
        longer = item;
      }
      line = longer;
    }
    packed.add(line);
    return packed;
  }

  /** Text after a lead, wrapped at blanks so that it stays clear of the lead. */
  private void hanging(String lead, String text) {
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

  /** The rows that still fit on the page, and then how to get the rest. */
  private <T> void table(Listing<T> table) {
    int size = table.rows().size();
    int room = Math.max(FEWEST_ROWS, page.height() - lines - LINES_AROUND_ROWS);
    // Hiding one or two rows would save nothing.
    int shown = table.rest().isEmpty() || size - 2 <= room ? size : room;
    align(
        Stream.concat(
                Stream.of(table.titles()), table.rows().stream().limit(shown).map(table::cells))
            .toList());
    if (shown < size) {
      hanging("", "... and " + (size - shown) + " more. " + table.rest());
    }
  }

  private void align(List<List<String>> rows) {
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
        String cell = Wording.padded(Wording.printable(row.get(column)), widths[column]);
        line.append(cell).append(cell.isEmpty() ? "" : "  ");
      }
      line(line.toString());
    }
  }

  private void line(String text) {
    out.append(text.stripTrailing()).append('\n');
    lines++;
  }
}
