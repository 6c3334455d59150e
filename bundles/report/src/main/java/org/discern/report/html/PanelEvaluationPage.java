package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.decimal;
import static org.discern.report.html.Typography.number;
import static org.discern.report.html.Typography.paragraph;
import static org.discern.report.html.Typography.percent;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.evaluation.PanelEvaluation.Estimate;
import org.discern.internal.evaluation.PanelEvaluation.Size;
import org.discern.internal.evaluation.PanelFold;
import org.discern.internal.option.EvaluationOptions;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.RunContext;
import org.discern.report.chart.AccuracyCurve;
import org.discern.report.content.Notation;
import org.discern.report.content.SizeWording;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Finding;
import org.discern.report.html.HtmlPage.Measure;
import org.discern.report.html.HtmlPage.Methods;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The page of a cross-validation of panels: all sizes, and then the recommended one in full. */
public final class PanelEvaluationPage {
  private static final int FEW = 8;

  private final PanelEvaluation evaluation;
  private final ValidationSections common;
  private final Size chosen;
  private final boolean several;

  private PanelEvaluationPage(PanelEvaluation evaluation, RunContext context) {
    this.evaluation = evaluation;
    common = new ValidationSections(evaluation, context, "panel");
    chosen = evaluation.recommended();
    several = evaluation.sizes().size() > 1;
  }

  public static HtmlPage of(
      Table table, PanelEvaluation evaluation, OptionValues options, RunContext context) {
    PanelEvaluationPage page = new PanelEvaluationPage(evaluation, context);
    List<Section> sections = new ArrayList<>(List.of(page.sizes()));
    sections.addAll(page.common.sections(table));
    sections.add(
        FoldSection.of(
            evaluation.folds(),
            evaluation.run().samples(),
            List.of(Column.whole("Features", (PanelFold fold) -> fold.features().size())),
            page.common.unanswered()));
    return new HtmlPage(
        "evaluate", page.common.dataset.title(), page.finding(), sections, page.methods(options));
  }

  private Finding finding() {
    Estimate panel = chosen.panel();
    String headline =
        panel.performance().answered() == 0
            ? "No fold found a panel, so nothing was predicted"
            : text(
                "With %s, balanced accuracy on held-out samples is %s, against %s for a blind guess",
                count(chosen.size(), "feature"),
                percent(panel.accuracy()),
                percent(panel.performance().confusion().chance()));
    String lead =
        paragraph(
            "Each sample was classified by a panel that was chosen without it.",
            SizeWording.advice(evaluation, Notation.TYPESET),
            text(
                "With %s picked by t-test, the score is %s.",
                count(chosen.size(), "marker"), percent(chosen.baseline().accuracy())));
    List<Measure> measures =
        common.measures(text("Standard error: %s points.", points(panel.standardError())));
    measures.add(
        1,
        new Measure(
            "AUC",
            decimal(panel.auc(), 3),
            "1 if the probabilities rank all samples right, and 0.5 for a guess."));
    return common.finding(headline, lead, measures);
  }

  private Section sizes() {
    int folds = evaluation.folds().size();
    List<Column<Size>> columns =
        List.of(
            Column.whole("Features", Size::size),
            share("Balanced accuracy", size -> size.panel().accuracy()),
            Column.figure(
                "Standard error",
                size -> size.panel().standardError(),
                size -> points(size.panel().standardError())),
            auc("AUC", size -> size.panel().auc()),
            share("t-test markers", size -> size.baseline().accuracy()),
            auc("Their AUC", size -> size.baseline().auc()),
            Column.optional(
                "Folds with no answer",
                size ->
                    Optional.of(folds - size.panel().performance().answered())
                        .filter(failed -> failed > 0)));
    String lead =
        paragraph(
            "The t-test markers are the usual choice: each class in turn takes the feature that is most clearly higher in it than in the rest. They have the same folds and the same kind of classifier.",
            when(
                several,
                "The sections after this one are about the panels of %s.",
                count(chosen.size(), "feature")));
    String caption =
        paragraph(
            "A bar reaches one standard error to each side.",
            when(
                several,
                "The ring marks the smallest size within one standard error of the best."));
    return new Section(
            "sizes",
            several ? "Sizes" : "Baseline",
            several ? "How many features are needed" : "How the panel compares with t-test markers",
            lead)
        .with(
            Figure.of("accuracy-by-size", caption, width -> AccuracyCurve.draw(evaluation, width)))
        .with(SortableTable.of("sizes", evaluation.sizes(), columns));
  }

  private static Column<Size> share(String title, ToDoubleFunction<Size> value) {
    return Column.figure(title, value, size -> percent(value.applyAsDouble(size)));
  }

  private static Column<Size> auc(String title, ToDoubleFunction<Size> value) {
    return Column.figure(title, value, size -> decimal(value.applyAsDouble(size), 3));
  }

  private static String points(double share) {
    return decimal(100 * share, 1);
  }

  private Methods methods(OptionValues options) {
    PanelRequest request = evaluation.request();
    DatasetSummary dataset = common.dataset;
    CommandText command =
        new CommandText("evaluate", dataset.origin(), dataset.context().readOptions());
    command.add(EvaluationOptions.OF_PANELS, options);
    command.add(List.of(RequestOptions.SEED), options);
    command.add(EvaluationOptions.ALL, EvaluationOptions.values(evaluation.run().protocol()));
    List<String> sizes = evaluation.sizes().stream().map(size -> number(size.size())).toList();
    String paragraph =
        paragraph(
            dataset.data(),
            when(
                request.differences(),
                "Differences of two numeric features were added as features."),
            text(
                "Discern %s was used to choose panels of size %s by a greedy search with swaps, for the least class-balanced cross-entropy of the features' summed diagonal discriminant scores, and to fit a multinomial logistic regression on each.",
                dataset.context().versions().getOrDefault("discern", ""), String.join(", ", sizes)),
            demands(request),
            common.protocol(),
            when(
                several,
                "The smallest size within one standard error of the best was %s, and the figures that follow are for it.",
                chosen.size()),
            common.outcome(),
            when(
                several && evaluation.performance().permutationTest().isPresent(),
                "Each permutation counted with the score of its best size."),
            text(
                "The standard error of the balanced accuracy was %s points, and the mean one-against-rest AUC %s. As many markers by Welch's t had a balanced accuracy of %s.",
                points(chosen.panel().standardError()),
                decimal(chosen.panel().auc(), 3),
                percent(chosen.baseline().accuracy())));
    return new Methods(
        paragraph,
        command.parts(),
        DatasetSummary.repeatability(evaluation.timedOut() || !evaluation.run().complete()),
        dataset.facts(List.of()));
  }

  private static String demands(PanelRequest request) {
    return paragraph(
        when(
            request.batch().isPresent(),
            "A sample was compared only with the classes of its %s.",
            request.batch().orElse("")),
        when(
            !request.include().isEmpty(),
            "A panel had to include %s.",
            Wording.list(request.include(), FEW)),
        when(
            !request.exclude().isEmpty(),
            "It could not include %s.",
            Wording.list(request.exclude(), FEW)),
        when(
            request.excludePattern().isPresent(),
            "Features that match %s were excluded.",
            request.excludePattern().orElse("")),
        when(
            request.budget().isPresent(),
            "A panel could cost at most %s, and so be smaller than its size.",
            Wording.exact(request.budget().orElse(0))),
        when(
            request.minPerClass() > 0,
            "Each class had to have %s.",
            count(request.minPerClass(), "marker")));
  }
}
