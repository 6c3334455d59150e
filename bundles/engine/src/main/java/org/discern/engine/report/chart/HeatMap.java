package org.discern.engine.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.table.Samples;
import org.discern.report.chart.Canvas;
import org.discern.report.chart.Colours;
import org.discern.report.chart.Drawing;
import org.discern.report.chart.LegendEntry;
import org.discern.report.chart.Scale;

/** The level of each feature in each sample. */
public final class HeatMap {
  /** The most features that are drawn with their names. */
  public static final int NAMED_ROWS = 60;

  private static final int MOST_ROWS = 480;
  private static final int MOST_VECTOR_CELLS = 20_000;
  private static final int NAME_FONT = 11;
  private static final int SAMPLE_FONT = 9;

  private final HeatMapOrder order;
  private final Function<Candidate, String> naming;
  private final Set<Integer> marked;
  private final Canvas canvas;
  private final boolean named;
  private final double left;
  private final HeatMapCells grid;
  private final List<List<Integer>> columns;
  private final double columnWidth;

  private HeatMap(
      HeatMapOrder order, Function<Candidate, String> naming, Set<Integer> marked, int width) {
    this.order = order;
    this.naming = naming;
    this.marked = marked;
    canvas = new Canvas(width);
    named = order.rows().size() <= NAMED_ROWS;
    List<String> names = order.rows().stream().map(this::name).toList();
    left =
        named
            ? Math.ceil(Math.min(Canvas.widest(names, NAME_FONT), canvas.narrow() ? 90 : 220)) + 9
            : 24;
    grid = HeatMapCells.of(order, MOST_ROWS, (int) (width - left));
    columns = grid.columns();
    columnWidth = Math.min(48, (width - left) / columns.size());
  }

  /**
   * Draws at least one feature.
   *
   * @param marked the samples that hold α down
   */
  public static Drawing draw(
      HeatMapOrder order, Function<Candidate, String> naming, Set<Integer> marked, int width) {
    return new HeatMap(order, naming, marked, width).draw();
  }

  private Drawing draw() {
    int rows = grid.rows().size();
    double rowHeight =
        named ? Math.max(12, Math.min(26, 400 / rows)) : Math.max(1, MOST_ROWS / rows);
    double top = classLabels();
    double height = rows * rowHeight;
    cells(top, rowHeight);
    if (named) {
      for (int row = 0; row < rows; row++) {
        String name = Canvas.fitted(name(order.rows().get(row)), NAME_FONT, left - 8);
        canvas.text(left - 7, top + (row + 0.5) * rowHeight + 4, name).flushRight().size(NAME_FONT);
      }
    } else {
      canvas
          .text(13, top + height / 2, Scale.label(order.rows().size()) + " features")
          .centred()
          .upright();
    }
    double bottom = sampleLabels(marks(top + height));
    bottom = canvas.legend(canvas.narrow() ? 0 : left, bottom + 10, keys());
    canvas.box(left, top, columns.size() * columnWidth, height, "none").with("class", "cells");
    return canvas.finish(
        bottom,
        new Drawing.Cells(
            grid.rows().stream().map(row -> name(row.get(0)) + others(row)).toList(),
            columns.stream().map(this::describe).toList()));
  }

  /** Names each class above its columns, as fully as there is room for. Returns the cells' top. */
  private double classLabels() {
    List<String> names = order.samples().classNames();
    List<String> counted =
        IntStream.range(0, names.size())
            .mapToObj(
                index ->
                    names.get(index) + " (" + Scale.label(order.columns().get(index).size()) + ")")
            .toList();
    List<String> labels = fit(counted, Canvas.FONT) ? counted : names;
    int size = fit(labels, Canvas.FONT) ? Canvas.FONT : 10;
    boolean level = fit(labels, size);
    double bar = level ? 19 : Math.ceil(Math.min(Canvas.widest(labels, size), 110)) + 6;
    double x = left;
    double free = 0;
    for (int index = 0; index < names.size(); index++) {
      double span = span(index);
      double middle = x + span / 2;
      canvas.box(x + Math.min(1.5, span / 4), bar, span - Math.min(3, span / 2), 3, Colours.INK);
      if (level) {
        canvas.text(middle, bar - 6, labels.get(index)).centred().bold().size(size);
      } else if (middle >= free) {
        canvas
            .text(
                Math.min(middle + 3.5, canvas.width() - 2),
                bar - 4,
                Canvas.fitted(labels.get(index), size, 110))
            .size(size)
            .upright();
        free = middle + size;
      }
      x += span;
    }
    return bar + 6;
  }

  private boolean fit(List<String> labels, int size) {
    return IntStream.range(0, labels.size())
        .allMatch(index -> 1.1 * Canvas.widthOf(labels.get(index), size) + 2 <= span(index));
  }

  private double span(int classIndex) {
    return grid.classes().get(classIndex).size() * columnWidth;
  }

  private void cells(double top, double rowHeight) {
    int[][] colours = grid.colours();
    double width = columns.size() * columnWidth;
    double height = colours.length * rowHeight;
    if (grid.blended() || colours.length * columns.size() > MOST_VECTOR_CELLS) {
      canvas.picture(
          left,
          top,
          width,
          height,
          enlarged(colours, (int) Math.ceil(columnWidth), (int) rowHeight));
    } else {
      String placing =
          "matrix("
              + (float) columnWidth
              + " 0 0 "
              + rowHeight
              + " "
              + Canvas.point(left, top)
              + ")";
      paths(colours)
          .forEach(
              (colour, path) ->
                  canvas
                      .area(path.toString(), Colours.hex(colour))
                      .with("transform", placing)
                      .with("shape-rendering", "crispEdges"));
    }
    for (int row = 1; named && row < colours.length; row++) {
      canvas.line(left, top + row * rowHeight, left + width, top + row * rowHeight, Colours.WHITE);
    }
    double x = left;
    for (int index = 0; index < grid.classes().size() - 1; index++) {
      x += span(index);
      canvas
          .line(x, top, x, top + height, Colours.WHITE)
          .with("stroke-width", Math.min(3, Math.max(1, columnWidth / 3)));
    }
  }

  /** Some programs blur an image that they have to stretch. */
  private static int[][] enlarged(int[][] cells, int across, int down) {
    return Arrays.stream(cells)
        .map(row -> IntStream.range(0, row.length * across).map(x -> row[x / across]).toArray())
        .flatMap(row -> Collections.nCopies(down, row).stream())
        .toArray(int[][]::new);
  }

  /** For each colour, a rectangle for each run of it within a row, in units of one cell. */
  private static Map<Integer, StringBuilder> paths(int[][] colours) {
    Map<Integer, StringBuilder> paths = new TreeMap<>();
    for (int row = 0; row < colours.length; row++) {
      int start = 0;
      for (int end = 1; end <= colours[row].length; end++) {
        if (end == colours[row].length || colours[row][end] != colours[row][start]) {
          paths
              .computeIfAbsent(colours[row][start], colour -> new StringBuilder())
              .append("M" + start + " " + row + "H" + end + "v1H" + start + "z");
          start = end;
        }
      }
    }
    return paths;
  }

  private double marks(double top) {
    for (int column = 0; column < columns.size(); column++) {
      if (!Collections.disjoint(marked, columns.get(column))) {
        canvas.area("M" + Canvas.point(middle(column), top + 3) + "l4 7h-8z", Colours.RUST);
      }
    }
    return marked.isEmpty() ? top : top + 10;
  }

  private double sampleLabels(double top) {
    List<String> names = order.samples().names();
    if (columnWidth < SAMPLE_FONT) {
      canvas
          .text(
              left + columns.size() * columnWidth / 2,
              top + 17,
              Scale.label(names.size()) + " samples")
          .centred();
      return top + 16;
    }
    double room = Math.min(Canvas.widest(names, SAMPLE_FONT), 90);
    for (int column = 0; column < columns.size(); column++) {
      String name = Canvas.fitted(names.get(columns.get(column).get(0)), SAMPLE_FONT, room);
      canvas
          .text(middle(column) + 3, top + 4, name)
          .flushRight()
          .size(SAMPLE_FONT)
          .fill(Colours.MUTED)
          .upright();
    }
    return top + room + 4;
  }

  private List<LegendEntry> keys() {
    int levels = mostLevels(false);
    int categories = mostLevels(true);
    List<LegendEntry> keys = new ArrayList<>();
    if (levels > 0) {
      keys.add(new LegendEntry(Colours.PALE, levels > 2 ? "Lowest level" : "At or below the cut"));
      if (levels > 2 || grid.blended()) {
        keys.add(
            new LegendEntry(
                Colours.hex(Colours.ramp(0.5)),
                grid.blended() ? "A mix of neighbours" : "Levels between"));
      }
      keys.add(new LegendEntry(Colours.BLUE, levels > 2 ? "Highest level" : "Above the cut"));
    }
    int colours = Colours.CATEGORIES.size();
    for (int index = 0; index < Math.min(categories, colours); index++) {
      String rest = index == colours - 1 && categories > colours ? " or later" : "";
      keys.add(new LegendEntry(Colours.CATEGORIES.get(index), "Category " + (index + 1) + rest));
    }
    if (order.rows().stream().anyMatch(HeatMap::hasGaps)) {
      keys.add(new LegendEntry(Colours.AMBER, "Missing"));
    }
    if (!marked.isEmpty()) {
      keys.add(new LegendEntry(Colours.RUST, "Holds α down", true));
    }
    return keys;
  }

  private int mostLevels(boolean nominal) {
    return order.rows().stream()
        .map(DiscreteFeature::candidate)
        .filter(candidate -> candidate.nominal() == nominal)
        .mapToInt(Candidate::levels)
        .max()
        .orElse(0);
  }

  public static boolean hasGaps(DiscreteFeature feature) {
    return IntStream.range(0, feature.samples())
        .anyMatch(sample -> feature.level(sample) == DiscreteFeature.MISSING);
  }

  private double middle(int column) {
    return left + (column + 0.5) * columnWidth;
  }

  private String name(DiscreteFeature feature) {
    return naming.apply(feature.candidate());
  }

  private String describe(List<Integer> column) {
    Samples samples = order.samples();
    return samples.names().get(column.get(0))
        + others(column)
        + " ("
        + samples.label(column.get(0))
        + ")";
  }

  private static String others(List<?> sharing) {
    return sharing.size() == 1 ? "" : " and " + (sharing.size() - 1) + " more";
  }
}
