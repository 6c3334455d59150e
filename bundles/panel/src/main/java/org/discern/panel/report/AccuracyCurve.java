package org.discern.panel.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.discern.panel.result.PanelEvaluation;
import org.discern.panel.result.PanelEvaluation.Estimate;
import org.discern.panel.result.PanelEvaluation.Size;
import org.discern.report.chart.Colours;
import org.discern.report.chart.Drawing;
import org.discern.report.chart.LineChart;
import org.discern.report.chart.LineChart.Axis;
import org.discern.report.chart.LineChart.Band;
import org.discern.report.chart.LineChart.Mark;
import org.discern.report.chart.LineChart.Plot;
import org.discern.report.chart.LineChart.Point;
import org.discern.report.chart.LineChart.Series;

/** Balanced accuracy against the size of the panel, beside the baseline's. */
final class AccuracyCurve {
  private AccuracyCurve() {}

  static Drawing draw(PanelEvaluation evaluation, int width) {
    List<Size> sizes = evaluation.sizes();
    boolean several = sizes.size() > 1;
    List<Double> ticks = sizes.stream().map(size -> (double) size.size()).toList();
    double last = ticks.get(ticks.size() - 1);
    double margin = Math.exp(Math.max(0.02, 0.08 * Math.log(last / ticks.get(0))));
    Axis across =
        new Axis(
            several ? "Features (logarithmic)" : "Features",
            ticks.get(0) / margin,
            last * margin,
            1,
            ticks);
    List<Point> baseline = new ArrayList<>();
    List<Point> panel = new ArrayList<>();
    for (Size size : sizes) {
      boolean ringed = several && size.size() == evaluation.recommended().size();
      baseline.add(point(size, size.baseline(), Mark.DOT));
      panel.add(point(size, size.panel(), ringed ? Mark.RINGED : Mark.DOT));
    }
    DoubleSummaryStatistics reach =
        Stream.concat(baseline.stream(), panel.stream())
            .flatMapToDouble(
                point -> DoubleStream.of(point.y() - point.error(), point.y() + point.error()))
            .summaryStatistics();
    Axis up =
        new Axis(
            "Balanced accuracy (%)",
            Math.max(0, reach.getMin() - 4), Math.min(100, reach.getMax() + 4), 1);
    List<Series> series = new ArrayList<>();
    double chance = 100 * evaluation.performance().confusion().chance();
    if (chance >= up.low() && chance <= up.high()) {
      series.add(new Series("A blind guess", Colours.GREY, true, level(across, chance)));
    }
    series.add(new Series("t-test markers", Colours.AMBER, true, baseline));
    series.add(new Series("Panel", Colours.BLUE, false, panel));
    Point best = point(evaluation.best(), evaluation.best().panel(), Mark.NONE);
    Band near =
        new Band(
            "Within one standard error of the best",
            level(across, best.y()),
            level(across, best.y() - best.error()));
    List<Band> bands = several && best.error() > 0 ? List.of(near) : List.of();
    return LineChart.draw(List.of(new Plot(across, up, false, bands, series)), width);
  }

  private static Point point(Size size, Estimate estimate, Mark mark) {
    return new Point(size.size(), 100 * estimate.accuracy(), 100 * estimate.standardError(), mark);
  }

  private static List<Point> level(Axis across, double y) {
    return List.of(new Point(across.low(), y), new Point(across.high(), y));
  }
}
