package org.discern.evaluation.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.discern.evaluation.outcome.Interval;
import org.discern.evaluation.outcome.OutcomeFigures;
import org.discern.evaluation.outcome.SurvivalCurve;
import org.discern.report.chart.Colours;
import org.discern.report.chart.LineChart;
import org.discern.report.chart.LineChart.Axis;
import org.discern.report.chart.LineChart.Band;
import org.discern.report.chart.LineChart.Mark;
import org.discern.report.chart.LineChart.Plot;
import org.discern.report.chart.LineChart.Point;
import org.discern.report.chart.LineChart.Series;
import org.discern.report.document.Document;
import org.discern.report.document.KeyFigure;

/** The figures and plots of a number or of survival, on held-out samples or in a new cohort. */
public record OutcomeSections(Document doc, OutcomeFigures figures, String column) {
  /** "0.71 (95% interval 0.62 to 0.80)". */
  public static String worded(Interval interval) {
    return figure(interval.value()) + " (" + range(interval) + ")";
  }

  private static String range(Interval interval) {
    return "95% interval " + figure(interval.low()) + " to " + figure(interval.high());
  }

  private static String figure(double value) {
    return new BigDecimal(value).round(new MathContext(3)).toPlainString();
  }

  /** The last argument says of which samples, as in "on held-out samples". */
  public void write(String where) {
    scores(where);
    plots(where);
  }

  public void scores(String where) {
    figures
        .rSquared()
        .ifPresent(value -> show("R² " + where, "R2", value, "guessing the mean gives 0"));
    figures
        .error()
        .ifPresent(
            value ->
                show(
                    "Typical error " + where,
                    "Error",
                    value,
                    "the root of the mean squared error, in the units of " + column));
    figures
        .concordance()
        .ifPresent(value -> show("Concordance " + where, "C index", value, "chance is 0.5"));
    figures
        .hazardRatio()
        .ifPresent(
            value ->
                show(
                    "Hazard ratio " + where,
                    "Hazard",
                    value,
                    "the ratio of high risk to low risk, as cut at the training median"));
    if (figures.main().isEmpty()) {
      doc.paragraph("The samples or their events are too few for a score.");
    }
  }

  public void plots(String where) {
    if (!figures.curves().isEmpty()) {
      curves(where);
    }
    if (figures.points().size() > 1) {
      points(where);
    }
  }

  private void show(String label, String lead, Interval value, String remark) {
    doc.figure(
        KeyFigure.of(label, figure(value.value()), range(value) + "; " + remark)
            .asLine(lead, worded(value) + "; " + remark));
  }

  private void curves(String where) {
    List<Series> series = new ArrayList<>();
    List<Band> bands = new ArrayList<>();
    for (SurvivalCurve curve : figures.curves()) {
      boolean high = curve.group().startsWith("high");
      series.add(
          new Series(
              curve.group() + " (" + curve.events() + " events in " + curve.samples() + ")",
              high ? Colours.RUST : Colours.BLUE,
              false,
              points(curve, SurvivalCurve.Step::share)));
      bands.add(
          new Band(
              "95% interval",
              points(curve, SurvivalCurve.Step::low), points(curve, SurvivalCurve.Step::high)));
    }
    double last =
        series.stream()
            .flatMap(each -> each.points().stream())
            .mapToDouble(Point::x)
            .max()
            .orElseThrow();
    doc.heading("survival", "Survival", "Kaplan–Meier curves of the risk groups");
    doc.chart(
        "survival",
        "The share with no event yet, " + where + ".",
        width ->
            LineChart.draw(
                List.of(
                    new Plot(
                        new Axis(column, 0, last > 0 ? last : 1, 0),
                        new Axis("With no event, %", 0, 100, 1),
                        true,
                        bands,
                        series)),
                width));
  }

  private static List<Point> points(
      SurvivalCurve curve, ToDoubleFunction<SurvivalCurve.Step> share) {
    return curve.steps().stream()
        .map(step -> new Point(step.time(), 100 * share.applyAsDouble(step)))
        .toList();
  }

  private void points(String where) {
    DoubleSummaryStatistics range =
        figures.points().stream()
            .flatMapToDouble(point -> DoubleStream.of(point.observed(), point.predicted()))
            .summaryStatistics();
    double margin = range.getMax() > range.getMin() ? (range.getMax() - range.getMin()) / 20 : 1;
    double low = range.getMin() - margin;
    double high = range.getMax() + margin;
    List<Series> series =
        new ArrayList<>(
            List.of(
                new Series(
                    "Perfect prediction",
                    Colours.RUST,
                    true,
                    List.of(new Point(low, low), new Point(high, high)))));
    figures
        .points()
        .forEach(
            point ->
                series.add(
                    new Series(
                        "A sample",
                        Colours.BLUE,
                        false,
                        List.of(new Point(point.observed(), point.predicted(), 0, Mark.SMALL)))));
    doc.heading("predicted", "Predictions", "Predicted against observed");
    doc.chart(
        "predicted",
        "The predictions "
            + where
            + (figures.points().size() < figures.samples()
                ? ", for " + figures.points().size() + " of them."
                : "."),
        width ->
            LineChart.draw(
                List.of(
                    new Plot(
                        new Axis("Observed " + column, low, high, 0),
                        new Axis("Predicted", low, high, 0),
                        false,
                        List.of(),
                        series)),
                width));
  }
}
