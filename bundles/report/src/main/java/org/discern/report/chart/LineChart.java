package org.discern.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lines and points on two axes. Several plots stand side by side, and share one legend. */
public final class LineChart {
  private static final int ALONE = 260;
  private static final int AMONG_OTHERS = 190;

  /** Series with error bars stand so far apart, so that none hides another's. */
  private static final double ASIDE = 6;

  /** How a point is drawn. */
  public enum Mark {
    NONE,
    SMALL,
    DOT,
    HOLLOW,
    RINGED
  }

  /** A bar reaches as far as the error to each side. */
  public record Point(double x, double y, double error, Mark mark) {
    public Point(double x, double y) {
      this(x, y, 0, Mark.NONE);
    }
  }

  public record Series(String label, String colour, boolean dashed, List<Point> points) {}

  /** A pale area between two lines. */
  public record Band(String label, List<Point> one, List<Point> other) {}

  /**
   * The values that an axis spans.
   *
   * @param leastStep between two round ticks
   * @param logTicks if there are any, the axis below is logarithmic and has these ticks
   */
  public record Axis(
      String title, double low, double high, double leastStep, List<Double> logTicks) {
    public Axis(String title, double low, double high, double leastStep) {
      this(title, low, high, leastStep, List.of());
    }

    private double place(double value) {
      return logTicks.isEmpty() ? value : Math.log(value);
    }
  }

  /**
   * With steps, a value holds until the next point. The last series is on top, and first in the
   * legend.
   */
  public record Plot(Axis across, Axis up, boolean steps, List<Band> bands, List<Series> series) {}

  private final Canvas canvas;
  private final Plot plot;
  private final Scale across;
  private final Scale up;

  private LineChart(Canvas canvas, Plot plot, double left, double top, double width, int height) {
    this.canvas = canvas;
    this.plot = plot;
    Axis below = plot.across();
    across =
        new Scale(
            below.place(below.low()), below.place(below.high()), left + 46, left + width - 14);
    up = new Scale(plot.up().low(), plot.up().high(), top + 28 + height, top + 28);
    canvas.text(left, top + 13, plot.up().title()).bold();
  }

  public static Drawing draw(List<Plot> plots, int width) {
    Canvas canvas = new Canvas(width);
    int abreast = canvas.narrow() ? 1 : plots.size();
    double each = (width + 24.0) / abreast;
    int height = plots.size() == 1 ? ALONE : AMONG_OTHERS;
    double top = 0;
    double bottom = 0;
    Set<LegendEntry> keys = new LinkedHashSet<>();
    for (int index = 0; index < plots.size(); index++) {
      Plot plot = plots.get(index);
      top = index % abreast == 0 && index > 0 ? bottom + 14 : top;
      bottom =
          new LineChart(canvas, plot, (index % abreast) * each, top, each - 24, height).drawPlot();
      for (int at = plot.series().size() - 1; at >= 0; at--) {
        Series series = plot.series().get(at);
        keys.add(
            new LegendEntry(
                series.colour(), series.label() + (series.dashed() ? " (dashed)" : "")));
      }
      plot.bands().forEach(band -> keys.add(new LegendEntry(Colours.PALE, band.label())));
    }
    return canvas.finish(canvas.legend(0, bottom + 6, List.copyOf(keys)));
  }

  /** Returns where the plot ends below. */
  private double drawPlot() {
    for (Band band : plot.bands()) {
      List<String> outline = corners(band.one(), 0);
      Collections.reverse(outline);
      outline.addAll(corners(band.other(), 0));
      canvas.area(path(outline), Colours.PALE);
    }
    up.drawBeside(canvas, across, plot.up().leastStep(), Scale::label);
    Axis below = plot.across();
    double bottom =
        below.logTicks().isEmpty()
            ? across.drawBelow(canvas, up.from(), below.leastStep(), below.title())
            : logAxis();
    List<Series> barred =
        plot.series().stream()
            .filter(series -> series.points().stream().anyMatch(point -> point.error() > 0))
            .toList();
    for (Series series : plot.series()) {
      int index = barred.indexOf(series);
      drawSeries(series, index < 0 ? 0 : ASIDE * ((barred.size() - 1) / 2.0 - index));
    }
    return bottom;
  }

  private void drawSeries(Series series, double aside) {
    String colour = series.colour();
    Drawing.Shape line =
        canvas.stroke(path(corners(series.points(), aside)), colour).with("stroke-width", 2);
    if (series.dashed()) {
      line.dashed();
    }
    for (Point point : series.points()) {
      double x = x(point.x()) + aside;
      double y = y(point.y());
      if (point.error() > 0) {
        outline(
            canvas.line(x, y(point.y() - point.error()), x, y(point.y() + point.error()), colour),
            colour);
      }
      if (point.mark() != Mark.NONE) {
        outline(
            canvas.dot(
                x,
                y,
                point.mark() == Mark.SMALL ? 1.75 : 3.5,
                point.mark() == Mark.HOLLOW ? Colours.WHITE : colour),
            colour);
      }
      if (point.mark() == Mark.RINGED) {
        outline(canvas.dot(x, y, 8, "none"), Colours.INK);
      }
    }
  }

  private static void outline(Drawing.Shape shape, String colour) {
    shape.with("stroke", colour).with("stroke-width", 1.5);
  }

  /** A tick is labelled where there is room. */
  private double logAxis() {
    double base = up.from();
    canvas.line(across.from(), base, across.to(), base, Colours.MUTED);
    double free = 0;
    for (double tick : plot.across().logTicks()) {
      canvas.line(x(tick), base, x(tick), base + 4, Colours.MUTED);
      double half = Canvas.widthOf(Scale.label(tick), 12) / 2 + 2;
      if (x(tick) - half >= free) {
        canvas.text(x(tick), base + 18, Scale.label(tick)).centred().size(12).fill(Colours.MUTED);
        free = x(tick) + half;
      }
    }
    canvas.text((across.from() + across.to()) / 2, base + 38, plot.across().title()).centred();
    return base + 44;
  }

  private List<String> corners(List<Point> points, double aside) {
    List<String> corners = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      double x = x(points.get(index).x()) + aside;
      if (plot.steps() && index > 0) {
        corners.add(Canvas.point(x, y(points.get(index - 1).y())));
      }
      corners.add(Canvas.point(x, y(points.get(index).y())));
    }
    return corners;
  }

  private static String path(List<String> corners) {
    return corners.isEmpty() ? "" : "M" + String.join("L", corners);
  }

  private double x(double value) {
    return across.at(plot.across().place(value));
  }

  private double y(double value) {
    return up.at(Math.max(up.low(), Math.min(up.high(), value)));
  }
}
