package org.discern.evaluation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.discern.evaluation.result.ClassFigures;
import org.discern.evaluation.result.ClassFigures.Interval;
import org.discern.evaluation.result.ClassFigures.Spot;
import org.discern.report.chart.Colours;
import org.discern.report.chart.LineChart;
import org.discern.report.chart.LineChart.Axis;
import org.discern.report.chart.LineChart.Mark;
import org.discern.report.chart.LineChart.Plot;
import org.discern.report.chart.LineChart.Point;
import org.discern.report.chart.LineChart.Series;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.wording.Notation;

/** AUC, sensitivity and specificity with their intervals, and on a page their curves. */
public record FiguresSection(Document doc, List<ClassFigures> figures) {
  /** Writes nothing if there are no figures. The argument names the samples. */
  public void write(String samples) {
    if (figures.isEmpty()) {
      return;
    }
    doc.gap();
    doc.heading("figures", "ROC", "AUC, sensitivity and specificity");
    doc.paragraph("Each class against the rest, on " + samples + ", with 95% intervals:");
    doc.table(
        Listing.of(
                "classes",
                figures,
                List.of(
                    Column.of("Positive", ClassFigures::name),
                    column("AUC", ClassFigures::auc),
                    column("Sensitivity", ClassFigures::sensitivity),
                    column("Specificity", ClassFigures::specificity)))
            .cut(Listing.ALL_AS_JSON));
    doc.chart(
        "roc",
        "The ROC curve, and how often a probability comes true if all classes are equally common."
            + (figures.size() > Colours.CATEGORIES.size()
                ? " The classes with the lowest AUC are drawn."
                : ""),
        width ->
            LineChart.draw(
                List.of(
                    plot("100 − specificity (%)", "Sensitivity (%)", ClassFigures::roc, Mark.NONE),
                    plot("Probability (%)", "Observed (%)", ClassFigures::calibration, Mark.DOT)),
                width));
    doc.gap();
  }

  private Column<ClassFigures> column(String title, Function<ClassFigures, Interval> of) {
    Notation say = doc.notation();
    return Column.figure(
        title,
        each -> of.apply(each).value(),
        of.andThen(
            it ->
                say.text(
                    "%s (%s to %s)",
                    say.decimal(it.value(), 3),
                    say.decimal(it.low(), 3),
                    say.decimal(it.high(), 3))));
  }

  private Plot plot(String across, String up, Function<ClassFigures, List<Spot>> curve, Mark mark) {
    List<Series> series = new ArrayList<>();
    series.add(
        new Series("Diagonal", Colours.GREY, true, List.of(new Point(0, 0), new Point(100, 100))));
    for (ClassFigures each :
        figures.stream()
            .sorted(Comparator.comparingDouble(it -> it.auc().value()))
            .limit(Colours.CATEGORIES.size())
            .toList()) {
      series.add(
          new Series(
              each.name(),
              Colours.CATEGORIES.get(series.size() - 1),
              false,
              curve.apply(each).stream()
                  .map(spot -> new Point(100 * spot.x(), 100 * spot.y(), 0, mark))
                  .toList()));
    }
    return new Plot(new Axis(across, 0, 100, 1), new Axis(up, 0, 100, 1), false, List.of(), series);
  }
}
