package org.discern.panel.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.discern.report.chart.Canvas;
import org.discern.report.chart.Colours;
import org.discern.report.chart.Drawing;
import org.discern.report.chart.LegendEntry;

/**
 * Features against classes. A dot's area is a share of the class's samples, and its colour the
 * class's mean, from the feature's lowest to its highest. A long list is set in blocks side by
 * side.
 */
public final class DotPlot {
  private static final int FONT = 12;
  private static final int ROW = 22;
  private static final int GUTTER = 28;
  private static final int FEWEST_ROWS = 10;
  private static final int WIDEST_COLUMN = 130;
  private static final int LONGEST_HEADING = 220;

  /** The gap to the dots, and room for a font that is wider than estimated. */
  private static final int LABEL_MARGIN = 24;

  /**
   * A feature. Its lists are in the order of the classes, with NaN where nothing is known.
   *
   * @param group a line is drawn where it changes from one row to the next
   */
  public record Row(String label, String group, List<Double> means, List<Double> shares) {}

  private final Canvas canvas;
  private final List<String> classes;
  private final int rowsInBlock;
  private final double blockWidth;
  private final double labels;
  private final double across;
  private final double radius;
  private final boolean level;
  private final double top;

  private DotPlot(List<String> classes, List<Row> rows, int width) {
    canvas = new Canvas(width);
    this.classes = classes;
    double widest = Canvas.widest(rows.stream().map(Row::label).toList(), FONT);
    labels = LABEL_MARGIN + Math.min(widest, canvas.narrow() ? 120 : 210);
    double heading = Canvas.widest(classes, FONT) + 8;
    double wanted = classes.size() <= 3 ? Math.min(Math.max(heading, 56), WIDEST_COLUMN) : ROW;
    int fit = (int) ((width + GUTTER) / (labels + wanted * classes.size() + GUTTER));
    int blocks = Math.max(1, Math.min(fit, (rows.size() + FEWEST_ROWS - 1) / FEWEST_ROWS));
    rowsInBlock = (rows.size() + blocks - 1) / blocks;
    blockWidth = (width + GUTTER) / (double) blocks;
    across = Math.min(WIDEST_COLUMN, (blockWidth - GUTTER - labels) / classes.size());
    radius = Math.min(ROW, across) * 0.43;
    level = heading <= across;
    top = 10 + (level ? FONT : Math.min(heading, LONGEST_HEADING));
  }

  public static Drawing draw(List<String> classes, List<Row> rows, int width) {
    DotPlot plot = new DotPlot(classes, rows, width);
    for (int first = 0; first < rows.size(); first += plot.rowsInBlock) {
      int block = first / plot.rowsInBlock;
      plot.block(
          rows.subList(first, Math.min(rows.size(), first + plot.rowsInBlock)),
          block * plot.blockWidth + plot.labels);
    }
    return plot.canvas.finish(plot.legend(plot.top + plot.rowsInBlock * ROW + 14));
  }

  private void block(List<Row> rows, double left) {
    double right = left + across * classes.size();
    int everyNth = (int) Math.ceil(FONT / across);
    for (int column = 0; column < classes.size(); column += everyNth) {
      double x = left + (column + 0.5) * across;
      String name = Canvas.fitted(classes.get(column), FONT, LONGEST_HEADING);
      if (level) {
        canvas.text(x, top - 7, name).centred().size(FONT).bold();
      } else {
        canvas.text(x + FONT / 3.0, top - 5, name).size(FONT).upright();
      }
      canvas.line(x, top, x, top + rows.size() * ROW, Colours.RULE);
    }
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      double y = top + index * ROW;
      if (index == 0 || !row.group().equals(rows.get(index - 1).group())) {
        canvas.line(left - labels, y, right, y, Colours.GREY);
      }
      canvas
          .text(
              left - 8, y + ROW / 2.0 + 4, Canvas.fitted(row.label(), FONT, labels - LABEL_MARGIN))
          .flushRight()
          .size(FONT);
      dots(row, left, y + ROW / 2.0);
    }
  }

  private void dots(Row row, double left, double y) {
    DoubleSummaryStatistics range =
        row.means().stream().mapToDouble(mean -> mean).filter(Double::isFinite).summaryStatistics();
    for (int column = 0; column < classes.size(); column++) {
      double x = left + (column + 0.5) * across;
      double share = row.shares().get(column);
      double height =
          (row.means().get(column) - range.getMin()) / (range.getMax() - range.getMin());
      if (Double.isNaN(share)) {
        canvas.text(x, y + 4, "?").centred().size(FONT).fill(Colours.RUST);
      } else {
        dot(x, y, share, Double.isFinite(height) ? height : 0);
      }
    }
  }

  private void dot(double x, double y, double share, double height) {
    canvas
        .dot(x, y, Math.max(1, radius * Math.sqrt(share)), Colours.hex(Colours.ramp(height)))
        .with("stroke", Colours.MUTED)
        .with("stroke-width", 0.5);
  }

  /** Returns where it ends below. */
  private double legend(double from) {
    double x = 0;
    for (int percent : new int[] {10, 50, 100}) {
      String label = percent + (percent == 100 ? "% of the class above the cut" : "%");
      dot(x + 10, from + 9, percent / 100.0, 0.5);
      canvas.text(x + 24, from + 13.5, label);
      x += 34 + Canvas.widthOf(label, Canvas.FONT);
    }
    return canvas.legend(
        canvas.narrow() ? 0 : x + 16,
        canvas.narrow() ? from + ROW + 2 : from,
        List.of(
            new LegendEntry(Colours.PALE, "lowest class mean"),
            new LegendEntry(Colours.BLUE, "highest class mean")));
  }
}
