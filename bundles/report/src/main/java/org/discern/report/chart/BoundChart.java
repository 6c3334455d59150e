package org.discern.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Panels that each show a value, the bound on it, and the gap between the two. */
public final class BoundChart {
  private static final int PANEL = 190;
  private static final int MOST_DOTS = 60;

  /** A value and its bound at one place on the axis. Either may be unknown there. */
  public record Point(double x, OptionalInt best, OptionalInt bound) {}

  /** At least one point, in ascending order of x. */
  public record Panel(String title, List<Point> points) {}

  private final Canvas canvas;
  private final boolean overTime;

  private BoundChart(int width, boolean overTime) {
    this.canvas = new Canvas(width);
    this.overTime = overTime;
  }

  /** Steps, since a value holds until the next is found. */
  public static Drawing overTime(List<Panel> panels, int width) {
    return new BoundChart(width, true).draw(panels);
  }

  public static Drawing overAlpha(List<Panel> panels, int width) {
    return new BoundChart(width, false).draw(panels);
  }

  private Drawing draw(List<Panel> panels) {
    int abreast = canvas.narrow() ? 1 : panels.size();
    double width = (canvas.width() + 24.0) / abreast;
    double top = 0;
    double bottom = 0;
    for (int index = 0; index < panels.size(); index++) {
      top = index % abreast == 0 && index > 0 ? bottom + 14 : top;
      bottom = panel(panels.get(index), (index % abreast) * width, top, width - 24);
    }
    return canvas.finish(
        canvas.legend(
            0,
            bottom + 6,
            List.of(
                new LegendEntry(Colours.BLUE, "Best set found"),
                new LegendEntry(Colours.AMBER, "Proved bound (dashed)"),
                new LegendEntry(Colours.PALE, "Gap"))));
  }

  private double panel(Panel panel, double left, double top, double width) {
    List<Point> points = panel.points();
    IntSummaryStatistics values =
        points.stream()
            .flatMapToInt(point -> IntStream.concat(point.best().stream(), point.bound().stream()))
            .summaryStatistics();
    double pad = Math.max(1, 0.06 * (values.getMax() - values.getMin()));
    double base = top + 28 + PANEL;
    Scale up =
        new Scale(
            overTime ? Math.max(0, values.getMin() - pad) : 0,
            values.getMax() + pad,
            base,
            top + 28);
    double first = points.get(0).x();
    double last = points.get(points.size() - 1).x();
    double margin = Math.max(overTime ? 0.001 : 0.5, 0.03 * (last - first));
    double start = overTime ? Math.max(0, Math.min(first - margin, last / 2)) : first - margin;
    Scale across = new Scale(start, last + margin, left + 46, left + width - 14);
    canvas.text(left, top + 13, panel.title()).bold();
    up.drawBeside(canvas, across, 1, Scale::label);
    List<Point> both =
        points.stream()
            .filter(point -> point.best().isPresent() && point.bound().isPresent())
            .toList();
    List<String> outline = corners(both, Point::bound, across, up);
    Collections.reverse(outline);
    outline.addAll(corners(both, Point::best, across, up));
    canvas.area(path(outline), Colours.PALE);
    double bottom =
        across.drawBelow(
            canvas, base, overTime ? 0.001 : 1, overTime ? "Seconds since solving began" : "α");
    canvas
        .stroke(path(corners(points, Point::bound, across, up)), Colours.AMBER)
        .dashed()
        .with("stroke-width", 2);
    canvas
        .stroke(path(corners(points, Point::best, across, up)), Colours.BLUE)
        .with("stroke-width", 2.5);
    List<Point> dotted =
        overTime || points.size() > MOST_DOTS
            ? points.subList(points.size() - 1, points.size())
            : points;
    for (Point point : dotted) {
      point
          .bound()
          .ifPresent(bound -> canvas.dot(across.at(point.x()), up.at(bound), 2.5, Colours.AMBER));
      point
          .best()
          .ifPresent(
              best ->
                  canvas
                      .dot(
                          across.at(point.x()),
                          up.at(best),
                          3.5,
                          point.best().equals(point.bound()) ? Colours.BLUE : Colours.WHITE)
                      .with("stroke", Colours.BLUE)
                      .with("stroke-width", 1.5));
    }
    return bottom;
  }

  private List<String> corners(
      List<Point> points, Function<Point, OptionalInt> series, Scale across, Scale up) {
    List<String> corners = new ArrayList<>();
    OptionalInt before = OptionalInt.empty();
    for (Point point : points) {
      OptionalInt value = series.apply(point);
      if (value.isPresent()) {
        if (overTime && before.isPresent()) {
          corners.add(Canvas.point(across.at(point.x()), up.at(before.getAsInt())));
        }
        corners.add(Canvas.point(across.at(point.x()), up.at(value.getAsInt())));
        before = value;
      }
    }
    return corners;
  }

  private static String path(List<String> corners) {
    return corners.isEmpty() ? "" : "M" + String.join("L", corners);
  }
}
