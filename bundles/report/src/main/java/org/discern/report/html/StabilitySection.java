package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.number;
import static org.discern.report.html.Typography.percent;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import java.util.ArrayList;
import java.util.List;
import org.discern.internal.evaluation.Performance;
import org.discern.report.chart.BarChart;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The section on how often the folds chose each feature. */
final class StabilitySection {
  private static final int MOST_BARS = 20;

  private StabilitySection() {}

  /** The noun is what a fold chooses. */
  static Section of(Performance performance, GeneSymbols symbols, String noun) {
    List<Performance.Frequency> chosen = performance.chosen();
    int sets = performance.answered();
    List<BarChart.Bar> bars = new ArrayList<>();
    for (Performance.Frequency entry : chosen.subList(0, Math.min(MOST_BARS, chosen.size()))) {
      String label = symbols.label(entry.feature());
      bars.add(new BarChart.Bar(label, performance.share(entry), entry.folds() + "/" + sets));
    }
    String plural = Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + "s";
    long always = chosen.stream().filter(entry -> entry.folds() == sets).count();
    long mostly = chosen.stream().filter(entry -> 2 * entry.folds() > sets).count();
    List<Column<Performance.Frequency>> columns =
        List.of(
            Column.text("Feature", Performance.Frequency::feature),
            Column.text("Symbol", entry -> symbols.of(entry.feature())),
            Column.whole(plural, Performance.Frequency::folds),
            Column.figure("Share", performance::share, entry -> percent(performance.share(entry))));
    String lead =
        text(
            "The folds chose %s. Of these, %s in more than half of the %ss%s. A feature can be chosen rarely because others carry the same information.",
            count(chosen.size(), "different feature"),
            inSets(mostly),
            noun,
            when(mostly > 0, ", and %s in all", inSets(always)));
    String caption =
        bars.size() < chosen.size()
            ? text("The %s most frequent features.", bars.size())
            : "Each feature that some fold chose.";
    String axis = plural + " that hold the feature (%)";
    return new Section("features", "Stability", "How often each feature was chosen", lead)
        .with(Figure.of("stability", caption, width -> BarChart.draw(bars, axis, width)))
        .with(SortableTable.of("features", chosen, columns).withSearch());
  }

  private static String inSets(long features) {
    return features == 0 ? "none is" : number(features) + (features == 1 ? " is" : " are");
  }
}
