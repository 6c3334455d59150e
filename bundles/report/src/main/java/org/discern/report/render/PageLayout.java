package org.discern.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.discern.report.document.Block;
import org.discern.report.document.Column;
import org.discern.report.document.KeyFigure;
import org.discern.report.document.Listing;

/**
 * A document as the templates read it. The top of the page must be enough for a reader who goes no
 * further, so the key figures and the caveats move there.
 *
 * @param opening what precedes the first heading
 */
record PageLayout(
    Block.Title title,
    List<Map<String, Object>> opening,
    List<KeyFigure> figures,
    List<Block.Caveat> caveats,
    List<Section> sections) {
  /** The keys of a part name its place in the template. */
  record Section(Block.Heading heading, List<Map<String, Object>> parts) {}

  record Definition(String label, List<String> lines) {}

  record Grid(String noun, boolean searchable, List<Head> columns, List<List<Cell>> rows) {}

  record Head(String title, boolean numeric) {}

  /** The key is the number to sort by, and is empty in a column of words. */
  record Cell(String text, String key) {
    private static final int LONGEST_UNBROKEN = 24;

    boolean wraps() {
      return text.length() > LONGEST_UNBROKEN;
    }
  }

  static PageLayout of(List<Block> blocks) {
    Block.Title title = Runs.only(Block.Title.class, blocks).get(0);
    int start = blocks.indexOf(title);
    List<Block> body = new ArrayList<>(blocks.subList(start + 1, blocks.size()));
    body.removeIf(block -> block instanceof KeyFigure || block instanceof Block.Caveat);
    if (start > 0) {
      body.add(new Block.Heading("input", "Input", "Input and settings"));
      body.addAll(blocks.subList(0, start));
    }
    List<Map<String, Object>> opening = new ArrayList<>();
    List<Map<String, Object>> parts = opening;
    List<Section> sections = new ArrayList<>();
    for (List<Block> run : Runs.of(body)) {
      for (Block.Heading heading : Runs.only(Block.Heading.class, run)) {
        parts = new ArrayList<>();
        sections.add(new Section(heading, parts));
      }
      parts.add(part(run));
    }
    return new PageLayout(
        title,
        opening,
        Runs.only(KeyFigure.class, blocks),
        Runs.only(Block.Caveat.class, blocks),
        sections);
  }

  private static Map<String, Object> part(List<Block> run) {
    Block first = run.get(0);
    if (first instanceof Block.Paragraph) {
      return Map.of(
          "prose",
          Runs.only(Block.Paragraph.class, run).stream()
              .map(each -> each.lead() + each.text())
              .collect(Collectors.joining(" ")));
    }
    if (first instanceof Block.Fact) {
      return Map.of(
          "facts",
          Map.of(
              "definitions",
              Runs.only(Block.Fact.class, run).stream().map(PageLayout::definition).toList()));
    }
    if (first instanceof Listing<?>) {
      return Map.of("grids", run.stream().map(table -> grid((Listing<?>) table)).toList());
    }
    return Map.of(
        "charts",
        Runs.only(Block.Chart.class, run),
        "methods",
        Runs.only(Block.Methods.class, run));
  }

  private static Definition definition(Block.Fact fact) {
    return new Definition(
        fact.label(),
        fact.separator().isEmpty()
            ? fact.items()
            : List.of(String.join(fact.separator() + " ", fact.items())));
  }

  private static <T> Grid grid(Listing<T> table) {
    return new Grid(
        table.noun(),
        !table.rest().isEmpty() && table.rows().size() > 1,
        table.columns().stream()
            .map(column -> new Head(column.title(), column.key() != null))
            .toList(),
        table.rows().stream()
            .map(row -> table.columns().stream().map(column -> cell(column, row)).toList())
            .toList());
  }

  private static <T> Cell cell(Column<T> column, T row) {
    ToDoubleFunction<T> key = column.key();
    return new Cell(
        column.cell().apply(row), key == null ? "" : Double.toString(key.applyAsDouble(row)));
  }
}
