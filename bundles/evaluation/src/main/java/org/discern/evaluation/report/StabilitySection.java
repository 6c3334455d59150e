package org.discern.evaluation.report;

import static org.discern.report.wording.Typography.count;
import static org.discern.report.wording.Typography.number;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.List;
import java.util.function.UnaryOperator;
import org.discern.evaluation.result.Performance;
import org.discern.evaluation.result.Performance.Frequency;
import org.discern.report.chart.BarChart;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.wording.GeneSymbols;
import org.discern.report.wording.Typography;
import org.discern.report.wording.Wording;

/**
 * How often the folds chose each feature.
 *
 * @param noun what a fold chooses
 */
public record StabilitySection(Performance performance, GeneSymbols symbols, String noun) {
  private static final int MOST_BARS = 20;

  /** The label is how text shows a feature. The last argument says how to get all the rows. */
  public void write(Document doc, UnaryOperator<String> label, String rest) {
    if (performance.chosen().isEmpty()) {
      return;
    }
    doc.gap();
    doc.heading("features", "Stability", "How often each feature was chosen");
    doc.onPage(() -> overview(doc));
    List<Column<Frequency>> columns =
        List.of(
            Column.of(
                "Feature", entry -> doc.isPage() ? entry.feature() : label.apply(entry.feature())),
            Column.<Frequency>of("Symbol", entry -> symbols.of(entry.feature())).onPage(),
            Column.figure(
                "In " + noun + "s",
                Frequency::folds,
                entry -> entry.folds() + " of " + performance.answered()),
            Column.<Frequency>number("Share", performance::share, Typography::percent).onPage());
    doc.table(Listing.of("features", performance.chosen(), columns).cut(rest));
  }

  /** The same for CSV. */
  public Listing<Frequency> data() {
    return Listing.of(
        "features",
        performance.chosen(),
        List.of(
            Column.of("name", Frequency::feature),
            Column.of("folds", entry -> "" + entry.folds()),
            Column.number("share", performance::share, Wording::rounded)));
  }

  private void overview(Document doc) {
    List<Frequency> chosen = performance.chosen();
    int sets = performance.answered();
    long always = chosen.stream().filter(entry -> entry.folds() == sets).count();
    long mostly = chosen.stream().filter(entry -> 2 * entry.folds() > sets).count();
    doc.paragraph(
        text(
            "The folds chose %s. Of these, %s in more than half of the %ss%s. A feature can be chosen rarely because others carry the same information.",
            count(chosen.size(), "different feature"),
            inSets(mostly),
            noun,
            when(mostly > 0, ", and %s in all", inSets(always))));
    List<BarChart.Bar> bars =
        chosen.stream()
            .limit(MOST_BARS)
            .map(
                entry ->
                    new BarChart.Bar(
                        symbols.label(entry.feature()),
                        performance.share(entry),
                        entry.folds() + "/" + sets))
            .toList();
    String axis =
        Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + "s that hold the feature (%)";
    doc.chart(
        "stability",
        bars.size() < chosen.size()
            ? text("The %s most frequent features.", bars.size())
            : "Each feature that some fold chose.",
        width -> BarChart.draw(bars, axis, width));
  }

  private static String inSets(long features) {
    return features == 0 ? "none is" : number(features) + (features == 1 ? " is" : " are");
  }
}
