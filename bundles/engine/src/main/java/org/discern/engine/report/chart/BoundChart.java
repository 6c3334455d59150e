package org.discern.engine.report.chart;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.discern.report.chart.Colours;
import org.discern.report.chart.Drawing;
import org.discern.report.chart.LineChart;
import org.discern.report.chart.LineChart.Axis;
import org.discern.report.chart.LineChart.Band;
import org.discern.report.chart.LineChart.Mark;
import org.discern.report.chart.LineChart.Plot;
import org.discern.report.chart.LineChart.Series;

/** Panels that each show a value, the bound on it, and the gap between the two. */
public final class BoundChart {

  private static final int MOST_DOTS = 60;

  /** A value and its bound at one place on the axis. Either may be unknown there. */
  public record Point(double x, OptionalInt best, OptionalInt bound) {}

  /** At least one point, in ascending order of x. */
  public record Panel(String title, List<Point> points) {}

  private BoundChart() {}

  /** Steps, since a value holds until the next is found. */
  public static Drawing overTime(List<Panel> panels, int width) {
    return LineChart.draw(panels.stream().map(panel -> plot(panel, true)).toList(), width);
  }

  public static Drawing overAlpha(List<Panel> panels, int width) {
    return LineChart.draw(panels.stream().map(panel -> plot(panel, false)).toList(), width);
  }

  private static Plot plot(Panel panel, boolean overTime) {
    List<Point> points = panel.points();
    IntSummaryStatistics values =
        points.stream()
            .flatMapToInt(point -> IntStream.concat(point.best().stream(), point.bound().stream()))
            .summaryStatistics();
    double pad = Math.max(1, 0.06 * (values.getMax() - values.getMin()));
    double first = points.get(0).x();
    Point last = points.get(points.size() - 1);
    double margin = Math.max(overTime ? 0.001 : 0.5, 0.03 * (last.x() - first));
    double start = overTime ? Math.max(0, Math.min(first - margin, last.x() / 2)) : first - margin;
    List<Point> both =
        points.stream()
            .filter(point -> point.best().isPresent() && point.bound().isPresent())
            .toList();
    List<Point> dotted = overTime || points.size() > MOST_DOTS ? List.of(last) : points;
    Function<Point, Mark> ofBest =
        point -> point.best().equals(point.bound()) ? Mark.DOT : Mark.HOLLOW;
    return new Plot(
        new Axis(
            overTime ? "Seconds since solving began" : "α",
            start,
            last.x() + margin,
            overTime ? 0.001 : 1),
        new Axis(
            panel.title(),
            overTime ? Math.max(0, values.getMin() - pad) : 0,
            values.getMax() + pad,
            1),
        overTime,
        List.of(
            new Band(
                "Gap",
                line(both, Point::bound, point -> Mark.NONE),
                line(both, Point::best, point -> Mark.NONE))),
        List.of(
            new Series(
                "Proved bound",
                Colours.AMBER,
                true,
                line(
                    points,
                    Point::bound,
                    point -> dotted.contains(point) ? Mark.SMALL : Mark.NONE)),
            new Series(
                "Best set found",
                Colours.BLUE,
                false,
                line(
                    points,
                    Point::best,
                    point -> dotted.contains(point) ? ofBest.apply(point) : Mark.NONE))));
  }

  private static List<LineChart.Point> line(
      List<Point> points, Function<Point, OptionalInt> value, Function<Point, Mark> mark) {
    return points.stream()
        .filter(point -> value.apply(point).isPresent())
        .map(
            point ->
                new LineChart.Point(point.x(), value.apply(point).getAsInt(), 0, mark.apply(point)))
        .toList();
  }
}
