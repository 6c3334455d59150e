package org.discern.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.discern.report.chart.Drawing;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Typography;
import org.discern.report.wording.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What a report says, in the order of its text. It is filled anew for each medium, so that what is
 * only for a page costs the others nothing. Not thread-safe.
 */
public final class Document {
  /** What a document is filled for. */
  public enum Medium {
    TERMINAL,
    /** Text with no limits, or CSV. */
    FILE,
    PAGE
  }

  /** A browser needs seconds for a longer table, and minutes for a million rows. */
  private static final int MOST_ROWS = 20_000;

  private final Medium medium;
  private final List<Block> blocks = new ArrayList<>();
  private @Nullable Supplier<Listing<?>> data;

  public Document(Medium medium) {
    this.medium = medium;
  }

  public List<Block> blocks() {
    return List.copyOf(blocks);
  }

  /** The table that is the document's CSV. */
  public Listing<?> data() {
    return Objects.requireNonNull(data, "the document has no table for CSV").get();
  }

  /** Gives the table for CSV, which keeps all its columns and is in no other medium. */
  public void data(Supplier<Listing<?>> table) {
    data = table;
  }

  public boolean isPage() {
    return medium == Medium.PAGE;
  }

  public Notation notation() {
    return isPage() ? Notation.TYPESET : Notation.PLAIN;
  }

  /** How many items of a list to name within a line, given how many suit a terminal. */
  public int few(int most) {
    return switch (medium) {
      case TERMINAL -> most;
      case PAGE -> 2 * most + 1;
      case FILE -> Integer.MAX_VALUE;
    };
  }

  public void onPage(Runnable part) {
    if (isPage()) {
      part.run();
    }
  }

  public void inText(Runnable part) {
    if (!isPage()) {
      part.run();
    }
  }

  /** Text has no title. A page takes the paragraphs before its first heading as its lead. */
  public void title(String command, String table, String headline) {
    onPage(() -> blocks.add(new Block.Title(command, table, headline)));
  }

  /** Text has no headings, and is divided by {@link #gap} alone. */
  public void heading(String id, String topic, String text) {
    onPage(() -> blocks.add(new Block.Heading(id, topic, text)));
  }

  /** One blank line in text, however many meet, and none at either end. */
  public void gap() {
    inText(() -> blocks.add(new Block.Gap()));
  }

  /** The sentences that are not empty, if there are any. */
  public void paragraph(String... sentences) {
    String text = Typography.paragraph(sentences);
    if (!text.isEmpty()) {
      item("", text);
    }
  }

  /** A paragraph that only a page has. */
  public void detail(String... sentences) {
    onPage(() -> paragraph(sentences));
  }

  /** An entry of a list, after its bullet or number. */
  public void item(String lead, String text) {
    blocks.add(new Block.Paragraph(lead, text));
  }

  public void figure(KeyFigure figure) {
    blocks.add(isPage() ? figure : figure.line());
  }

  /** Left out if the text is empty. */
  public void fact(String label, String text) {
    fact(label, text.isEmpty() ? List.of() : List.of(text), "");
  }

  /** Left out if there are no items. With no separator, each has a line. */
  public void fact(String label, List<String> items, String separator) {
    if (!items.isEmpty()) {
      blocks.add(new Block.Fact(label, items, separator));
    }
  }

  /** A fact that lists names, of which a terminal gets so many. */
  public void names(String label, List<String> names, int most) {
    fact(label, Wording.list(names, few(most)));
  }

  /** A column that is empty throughout is left out, and so is a table with no rows. */
  public <T> void table(Listing<T> table) {
    if (isPage() && table.rows().size() > MOST_ROWS && table.rest().equals(Listing.ALL_AS_CSV)) {
      paragraph(
          notation()
              .text(
                  "These are the first %s of %s %s. The CSV has them all.",
                  MOST_ROWS, table.rows().size(), table.noun()));
      table(
          new Listing<>(
              table.noun(), table.rows().subList(0, MOST_ROWS), table.columns(), table.rest()));
    } else if (!table.rows().isEmpty()) {
      blocks.add(table.without(isPage() ? Column.Shown.IN_TEXT : Column.Shown.ON_PAGE));
    }
  }

  /** Only a page draws it. */
  public void chart(String name, String caption, IntFunction<Drawing> atWidth) {
    chart(name, "", caption, atWidth);
  }

  public void chart(String name, String title, String caption, IntFunction<Drawing> atWidth) {
    onPage(() -> blocks.add(new Block.Chart(name, title, caption, atWidth)));
  }

  /** Only on a page. */
  public void caveat(String... sentences) {
    onPage(() -> blocks.add(new Block.Caveat(Typography.paragraph(sentences), false)));
  }

  /** Only on a page, since a command prints its warnings apart from its text. */
  public void warning(String text) {
    onPage(() -> blocks.add(new Block.Caveat(text, true)));
  }

  /** A section that only a page has. */
  public void methods(Block.Methods methods) {
    heading("methods", "Methods", "Methods");
    onPage(() -> blocks.add(methods));
  }
}
