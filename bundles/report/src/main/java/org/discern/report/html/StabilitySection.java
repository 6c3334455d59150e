package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.number;
import static org.discern.report.html.Typography.percent;

import java.util.List;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.report.chart.BarChart;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The section on how often the folds chose each feature. */
final class StabilitySection {
  private static final int MOST_BARS = 20;

  private final Evaluation evaluation;
  private final List<Fold.ChosenSet> sets;

  StabilitySection(Evaluation evaluation) {
    this.evaluation = evaluation;
    sets = evaluation.sets();
  }

  Section section(GeneSymbols symbols) {
    List<Evaluation.Frequency> chosen = evaluation.chosen();
    List<BarChart.Bar> bars =
        chosen.stream()
            .limit(MOST_BARS)
            .map(
                entry ->
                    new BarChart.Bar(
                        symbols.label(entry.feature()),
                        evaluation.share(entry),
                        entry.folds() + "/" + sets.size()))
            .toList();
    long always = chosen.stream().filter(entry -> entry.folds() == sets.size()).count();
    long mostly = chosen.stream().filter(entry -> 2 * entry.folds() > sets.size()).count();
    List<Column<Evaluation.Frequency>> columns =
        List.of(
            Column.text("Feature", Evaluation.Frequency::feature),
            Column.text("Symbol", entry -> symbols.of(entry.feature())),
            Column.whole("Sets", Evaluation.Frequency::folds),
            Column.figure("Share", evaluation::share, entry -> percent(evaluation.share(entry))));
    return new Section(
        "features",
        "Stability",
        "How often each feature was chosen",
        "The folds chose "
            + count(chosen.size(), "different feature")
            + ". Of these, "
            + inSets(mostly)
            + " in more than half of the sets"
            + (mostly == 0 ? "" : ", and " + inSets(always) + " in all")
            + ". A feature can be chosen rarely because others carry the same information.",
        List.of(
            Figure.of(
                "stability",
                bars.size() < chosen.size()
                    ? "The " + bars.size() + " most frequent features."
                    : "Each feature that some fold chose.",
                width -> BarChart.draw(bars, "Sets that hold the feature (%)", width))),
        List.of(SortableTable.of("features", chosen, columns).withSearch()));
  }

  private static String inSets(long features) {
    return features == 0 ? "none is" : number(features) + (features == 1 ? " is" : " are");
  }
}
