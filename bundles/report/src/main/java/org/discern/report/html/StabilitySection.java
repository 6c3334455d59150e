package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.number;
import static org.discern.report.html.Typography.percent;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import java.util.ArrayList;
import java.util.List;
import org.discern.internal.evaluation.Evaluation;
import org.discern.report.chart.BarChart;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The section on how often the folds chose each feature. */
final class StabilitySection {
  private static final int MOST_BARS = 20;

  private StabilitySection() {}

  static Section of(Evaluation evaluation, GeneSymbols symbols) {
    List<Evaluation.Frequency> chosen = evaluation.chosen();
    int sets = evaluation.sets().size();
    List<BarChart.Bar> bars = new ArrayList<>();
    for (Evaluation.Frequency entry : chosen.subList(0, Math.min(MOST_BARS, chosen.size()))) {
      String label = symbols.label(entry.feature());
      bars.add(new BarChart.Bar(label, evaluation.share(entry), entry.folds() + "/" + sets));
    }
    long always = chosen.stream().filter(entry -> entry.folds() == sets).count();
    long mostly = chosen.stream().filter(entry -> 2 * entry.folds() > sets).count();
    List<Column<Evaluation.Frequency>> columns =
        List.of(
            Column.text("Feature", Evaluation.Frequency::feature),
            Column.text("Symbol", entry -> symbols.of(entry.feature())),
            Column.whole("Sets", Evaluation.Frequency::folds),
            Column.figure("Share", evaluation::share, entry -> percent(evaluation.share(entry))));
    String lead =
        text(
            "The folds chose %s. Of these, %s in more than half of the sets%s. A feature can be chosen rarely because others carry the same information.",
            count(chosen.size(), "different feature"),
            inSets(mostly),
            when(mostly > 0, ", and %s in all", inSets(always)));
    String caption =
        bars.size() < chosen.size()
            ? text("The %s most frequent features.", bars.size())
            : "Each feature that some fold chose.";
    String axis = "Sets that hold the feature (%)";
    return new Section("features", "Stability", "How often each feature was chosen", lead)
        .with(Figure.of("stability", caption, width -> BarChart.draw(bars, axis, width)))
        .with(SortableTable.of("features", chosen, columns).withSearch());
  }

  private static String inSets(long features) {
    return features == 0 ? "none is" : number(features) + (features == 1 ? " is" : " are");
  }
}
