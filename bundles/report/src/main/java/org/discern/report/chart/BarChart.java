package org.discern.report.chart;

import java.util.List;

/** Shares from 0 to 1, each a bar with its name. */
public final class BarChart {
  private static final int ROW = 19;
  private static final int FONT = 12;

  /** A share, and the figure to write after its bar. */
  public record Bar(String name, double share, String figure) {}

  private BarChart() {}

  public static Drawing draw(List<Bar> bars, String axis, int width) {
    Canvas canvas = new Canvas(width);
    double left =
        12 + Math.min(Canvas.widest(bars.stream().map(Bar::name).toList(), FONT), width * 0.3);
    double right = 12 + Canvas.widest(bars.stream().map(Bar::figure).toList(), FONT);
    Scale across = new Scale(0, 100, left, width - right);
    double base = bars.size() * ROW + 4.0;
    for (int row = 0; row < bars.size(); row++) {
      Bar bar = bars.get(row);
      double top = row * ROW + 2.0;
      canvas
          .text(left - 8, top + 11.5, Canvas.fitted(bar.name(), FONT, left - 11))
          .flushRight()
          .size(FONT);
      canvas.box(left, top, across.to() - left, ROW - 5, Colours.PALE);
      canvas.box(left, top, across.at(100 * bar.share()) - left, ROW - 5, Colours.BLUE);
      canvas.text(width - 1, top + 11.5, bar.figure()).flushRight().size(FONT).fill(Colours.MUTED);
    }
    return canvas.finish(across.drawBelow(canvas, base, 10, axis));
  }
}
