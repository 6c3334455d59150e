package org.discern.panel.report;

import static org.discern.report.wording.Typography.count;
import static org.discern.report.wording.Typography.decimal;
import static org.discern.report.wording.Typography.number;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.percent;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.List;
import java.util.function.Function;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Table;
import org.discern.evaluation.report.FiguresSection;
import org.discern.evaluation.report.StabilitySection;
import org.discern.evaluation.report.ValidationSections;
import org.discern.evaluation.result.EvaluationOptions;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.RunContext;
import org.discern.panel.report.wording.PanelWording;
import org.discern.panel.result.PanelEvaluation;
import org.discern.panel.result.PanelEvaluation.Estimate;
import org.discern.panel.result.PanelEvaluation.Size;
import org.discern.panel.result.PanelFold;
import org.discern.panel.result.PanelOptions;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.KeyFigure;
import org.discern.report.document.Listing;
import org.discern.report.source.CommandText;
import org.discern.report.source.DatasetSummary;
import org.discern.report.wording.GeneSymbols;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Wording;

/** How panels of each size did on samples that they had not seen, and one size in full. */
final class PanelEvaluationDocument {
  private final Document doc;
  private final Notation say;
  private final PanelEvaluation evaluation;
  private final ValidationSections common;
  private final Size chosen;
  private final boolean several;

  PanelEvaluationDocument(Document doc, PanelEvaluation evaluation, RunContext context) {
    this.doc = doc;
    this.evaluation = evaluation;
    say = doc.notation();
    common = new ValidationSections(doc, evaluation, context, "panel");
    chosen = evaluation.recommended();
    several = evaluation.sizes().size() > 1;
  }

  void write(Table table, OptionValues options) {
    Estimate panel = chosen.panel();
    common.header(evaluation.request().batch(), "the panel and its classifier");
    common.title(
        text(
            "With %s, balanced accuracy on held-out samples is %s, against %s for a blind guess",
            count(chosen.size(), "feature"),
            percent(panel.accuracy()),
            percent(panel.performance().confusion().chance())),
        "Each sample was classified by a panel that was chosen without it.",
        advice(),
        text(
            "With %s picked by t-test, the score is %s.",
            count(chosen.size(), "marker"), percent(chosen.baseline().accuracy())));
    sizes();
    common.results(text("Standard error: %s points.", points(panel.standardError())));
    doc.onPage(
        () ->
            doc.figure(
                KeyFigure.of(
                    "AUC",
                    decimal(panel.auc(), 3),
                    "1 if the probabilities rank all samples right, and 0.5 for a guess")));
    new FiguresSection(doc, evaluation.figures()).write("held-out samples");
    GeneSymbols symbols = new GeneSymbols(table);
    StabilitySection stability = new StabilitySection(evaluation.performance(), symbols, "panel");
    stability.write(doc, symbols::label, several ? Listing.ALL_AS_JSON : Listing.ALL_AS_CSV);
    doc.onPage(
        () ->
            common.folds(
                evaluation.folds(),
                List.of(
                    Column.whole("Features", (PanelFold fold) -> fold.features().size(), say))));
    doc.onPage(() -> methods(options));
    doc.data(several ? this::data : stability::data);
  }

  /** Which size to take; empty if only one was tried. */
  private String advice() {
    if (!several) {
      return "";
    }
    int best = evaluation.best().size();
    int smallest = evaluation.recommended().size();
    String advice =
        "The panel of %s scores best, and %s within one standard error of it."
            .formatted(
                say.count(best, "feature"),
                smallest == best
                    ? "no smaller one is"
                    : "that of " + say.number(smallest) + " is the smallest");
    return smallest == evaluation.request().size()
        ? advice + " A larger one may do better still."
        : advice;
  }

  private void sizes() {
    doc.gap();
    doc.heading(
        "sizes",
        several ? "Sizes" : "Baseline",
        several ? "How many features are needed" : "How the panel compares with t-test markers");
    doc.detail(
        "The t-test markers are the usual choice: each class in turn takes the feature that is most clearly higher in it than in the rest. They have the same folds and the same kind of classifier.",
        when(
            several,
            "The sections after this one are about the panels of %s.",
            count(chosen.size(), "feature")));
    doc.chart(
        "accuracy-by-size",
        paragraph(
            "A bar reaches one standard error to each side.",
            when(
                several,
                "The ring marks the smallest size within one standard error of the best.")),
        width -> AccuracyCurve.draw(evaluation, width));
    doc.table(
        Listing.of(
            "sizes",
            evaluation.sizes(),
            List.of(
                Column.whole("Size", Size::size, say),
                accuracy("Balanced accuracy", Size::panel),
                auc("AUC", Size::panel),
                accuracy("t-test markers", Size::baseline),
                auc("Their AUC", Size::baseline))));
    doc.paragraph(say.text("After ± stands one standard error."));
    int folds = evaluation.folds().size();
    for (Size size : evaluation.sizes()) {
      int failed = folds - size.panel().performance().answered();
      doc.paragraph(
          say.when(
              failed > 0 && size.size() != chosen.size(),
              "Size %s had no answer in %s of %s.",
              size.size(),
              failed,
              say.count(folds, "fold")));
    }
    doc.inText(() -> doc.paragraph(advice()));
    doc.gap();
    doc.inText(
        () -> doc.paragraph(say.when(several, "With %s:", say.count(chosen.size(), "feature"))));
  }

  private Column<Size> accuracy(String title, Function<Size, Estimate> of) {
    return Column.figure(
        title,
        size -> of.apply(size).accuracy(),
        of.andThen(
            each ->
                say.text("%s ± %s", say.score(each.accuracy()), say.score(each.standardError()))));
  }

  private Column<Size> auc(String title, Function<Size, Estimate> of) {
    return Column.number(title, size -> of.apply(size).auc(), auc -> say.decimal(auc, 3));
  }

  private static String points(double share) {
    return decimal(100 * share, 1);
  }

  private void methods(OptionValues options) {
    PanelRequest request = evaluation.request();
    DatasetSummary dataset = common.dataset();
    CommandText command =
        new CommandText("evaluate", dataset.origin(), dataset.context().readOptions());
    command.add(PanelOptions.EVALUATED, options);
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
                dataset.version(), String.join(", ", sizes)),
            PanelWording.demands(request),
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
    doc.methods(
        DatasetSummary.methods(
            paragraph, command, evaluation.timedOut() || !evaluation.run().complete()));
  }

  private Listing<Size> data() {
    return Listing.of(
        "sizes",
        evaluation.sizes(),
        List.of(
            Column.of("size", size -> "" + size.size()),
            Column.number("balancedAccuracy", size -> size.panel().accuracy(), Wording::rounded),
            Column.number(
                "balancedAccuracySe", size -> size.panel().standardError(), Wording::rounded),
            Column.number("auc", size -> size.panel().auc(), Wording::rounded),
            Column.number(
                "baselineBalancedAccuracy", size -> size.baseline().accuracy(), Wording::rounded),
            Column.number(
                "baselineBalancedAccuracySe",
                size -> size.baseline().standardError(),
                Wording::rounded),
            Column.number("baselineAuc", size -> size.baseline().auc(), Wording::rounded),
            Column.of("recommended", size -> "" + (size.size() == chosen.size()))));
  }
}
