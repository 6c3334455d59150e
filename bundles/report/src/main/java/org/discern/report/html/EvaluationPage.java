package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.decimal;
import static org.discern.report.html.Typography.paragraph;
import static org.discern.report.html.Typography.percent;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.selection.Selection;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.Protocol;
import org.discern.internal.option.EvaluationOptions;
import org.discern.internal.report.RunContext;
import org.discern.report.chart.ConfusionChart;
import org.discern.report.chart.Drawing;
import org.discern.report.chart.ScoreChart;
import org.discern.report.content.Notation;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Finding;
import org.discern.report.html.HtmlPage.Measure;
import org.discern.report.html.HtmlPage.Methods;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The page of a cross-validation. */
public final class EvaluationPage {
  private final Evaluation evaluation;
  private final Confusion confusion;
  private final Protocol protocol;
  private final List<Fold.ChosenSet> sets;
  private final DatasetSummary dataset;

  private EvaluationPage(Evaluation evaluation, RunContext context) {
    this.evaluation = evaluation;
    confusion = evaluation.confusion();
    protocol = evaluation.protocol();
    sets = evaluation.sets();
    dataset =
        new DatasetSummary(
            evaluation.origin(), evaluation.samples(), evaluation.featuresRead(), context);
  }

  public static HtmlPage of(Table table, Evaluation evaluation, RunContext context) {
    EvaluationPage page = new EvaluationPage(evaluation, context);
    List<Section> sections = new ArrayList<>(List.of(page.accuracy()));
    if (evaluation.repeats().size() > 1 || evaluation.permutationTest().isPresent()) {
      sections.add(page.scores());
    }
    if (!evaluation.chosen().isEmpty()) {
      sections.add(StabilitySection.of(evaluation, new GeneSymbols(table)));
    }
    sections.add(FoldSection.of(evaluation, page.unanswered()));
    return new HtmlPage("evaluate", page.dataset.title(), page.finding(), sections, page.methods());
  }

  private Finding finding() {
    String headline =
        sets.isEmpty()
            ? "No fold found a set, so nothing was predicted"
            : text(
                "On held-out samples, balanced accuracy is %s, against %s for a blind guess",
                percent(confusion.balancedAccuracy()), percent(confusion.chance()));
    String pool =
        count(evaluation.featuresRead(), "feature")
            + when(evaluation.request().differences(), " and their differences");
    String lead =
        paragraph(
            "Each sample was classified by cuts and features that were chosen without it.",
            when(!sets.isEmpty(), "The sets had %s of the %s.", span(Fold.ChosenSet::k), pool),
            unanswered(),
            interrupted());
    String caveat =
        paragraph(
            "This estimates how the procedure does on new samples like these, not how any one set does. If you chose the options by this score, it is too high.",
            when(
                evaluation.permutationTest().isEmpty(),
                "To test it against chance, add --permutations."));
    return new Finding(headline, lead, measures(), caveat, dataset.warnings(evaluation.warnings()));
  }

  private List<Measure> measures() {
    String spread = decimal(100 * evaluation.spread().orElse(0), 1);
    String ofAccuracy =
        paragraph(
            "The mean share of each class that is recognised.",
            when(evaluation.spread().isPresent(), "SD between repeats: %s points.", spread));
    String ofMcc = "1 if every prediction is right, and 0 for a guess.";
    List<Measure> measures = new ArrayList<>();
    measures.add(
        new Measure("Balanced accuracy", percent(confusion.balancedAccuracy()), ofAccuracy));
    measures.add(new Measure("Matthews correlation", decimal(confusion.mcc(), 2), ofMcc));
    if (evaluation.stability().isPresent()) {
      String note = "1 if every fold chose one set, and 0 for sets at random.";
      measures.add(new Measure("Stability of the set", stability(), note));
    }
    evaluation.permutationTest().map(EvaluationPage::significance).ifPresent(measures::add);
    return measures;
  }

  private static Measure significance(Evaluation.PermutationTest test) {
    int runs = test.scores().size();
    String note =
        paragraph(
            text(
                "From %s with shuffled classes, which scored %s on average.",
                count(runs, "run"), percent(test.mean())),
            when(
                test.pValue() * (1 + runs) < 1.5,
                "None did as well, so only more runs could lower it."));
    return new Measure("p-value", pValue(test), note);
  }

  private static String pValue(Evaluation.PermutationTest test) {
    return String.format(Locale.ROOT, "%.2g", test.pValue());
  }

  private String stability() {
    return decimal(evaluation.stability().orElse(0), 2);
  }

  private String span(ToIntFunction<Fold.ChosenSet> quantity) {
    return Notation.TYPESET.span(sets, quantity);
  }

  private String unanswered() {
    int folds = evaluation.folds().size();
    return when(
        sets.size() < folds,
        "There was no answer in %s of %s, whose samples count as blind guesses.",
        folds - sets.size(),
        count(folds, "fold"));
  }

  private String interrupted() {
    String planned = count((long) protocol.folds() * protocol.repeats(), "fold");
    return when(
        !evaluation.complete(),
        "The run was interrupted, with %s of %s done.",
        evaluation.folds().size(),
        planned);
  }

  private Section accuracy() {
    boolean unclassified = confusion.totalUnclassified() > 0;
    List<Column<Integer>> columns =
        List.of(
            Column.text("Class", confusion.classes()::get),
            Column.whole("Predictions", confusion::size),
            Column.whole("Right", truth -> confusion.counts().get(truth).get(truth)),
            Column.optional(
                "No class",
                truth ->
                    Optional.of(confusion.unclassified().get(truth)).filter(any -> unclassified)),
            Column.figure(
                "Sensitivity",
                truth -> confusion.sensitivity(truth).orElse(0),
                truth ->
                    confusion.size(truth) == 0
                        ? ""
                        : percent(confusion.sensitivity(truth).orElseThrow())));
    List<Integer> classes = IntStream.range(0, confusion.classes().size()).boxed().toList();
    int right = confusion.correct();
    String lead =
        paragraph(
            text(
                "Of %s, %s %s right.",
                count(confusion.total(), "prediction"), right, right == 1 ? "is" : "are"),
            when(protocol.repeats() > 1, "Each sample is held out once in each repeat."),
            when(
                unclassified,
                "A sample with no class counts in the scores as a blind guess would."));
    String caption = "The predictions of all folds and repeats. Those on the diagonal are right.";
    return new Section("accuracy", "Accuracy", "Which classes are recognised", lead)
        .with(
            Figure.of("confusion-matrix", caption, width -> ConfusionChart.draw(confusion, width)))
        .with(SortableTable.of("classes", classes, columns));
  }

  private Section scores() {
    List<Double> shuffled =
        evaluation.permutationTest().map(Evaluation.PermutationTest::scores).orElse(List.of());
    String heading =
        shuffled.isEmpty() ? "How much the score varies" : "How the score compares with chance";
    String lead =
        "Repeats share their samples, so their spread shows the effect of the splits, and is no confidence interval.";
    String caption =
        "A dot for each repeat"
            + (shuffled.isEmpty() ? "." : ", and for each whole run with shuffled classes.");
    IntFunction<Drawing> chart =
        width -> ScoreChart.draw(evaluation.repeats(), shuffled, confusion.chance(), width);
    return new Section("scores", "Scores", heading, lead)
        .with(Figure.of("accuracy", caption, chart));
  }

  private Methods methods() {
    RequestSummary request = new RequestSummary(dataset, evaluation.request());
    CommandText command = request.command("evaluate");
    command.add(EvaluationOptions.ALL, EvaluationOptions.values(protocol));
    String repeated = when(protocol.repeats() > 1, ", repeated %s times", protocol.repeats());
    String grouped =
        when(
            protocol.group().isPresent(),
            ", with the samples of each %s kept in one fold",
            protocol.group().orElse(""));
    String alphas = span(Fold.ChosenSet::alpha);
    String paragraph =
        paragraph(
            request.data(),
            request.problem(),
            text(
                "All of this was fitted on the training samples of each fold of a stratified %s-fold cross-validation%s%s.",
                protocol.folds(), repeated, grouped),
            when(
                !sets.isEmpty(),
                "The sets had α = %s and k = %s.",
                alphas,
                span(Fold.ChosenSet::k)),
            "A held-out sample was classified by its nearest training samples in the chosen, discretized features.",
            unanswered(),
            interrupted(),
            text(
                "Over all predictions, balanced accuracy was %s and the Matthews correlation %s.",
                percent(confusion.balancedAccuracy()), decimal(confusion.mcc(), 2)),
            when(
                evaluation.stability().isPresent(),
                "Nogueira's stability index was %s.",
                stability()),
            evaluation.permutationTest().map(EvaluationPage::tested).orElse(""));
    Stream<Selection.Ending> endings =
        evaluation.complete()
            ? sets.stream().map(Fold.ChosenSet::ending)
            : Stream.of(Selection.Ending.CANCELLED);
    return new Methods(
        paragraph,
        command.parts(),
        DatasetSummary.repeatability(endings),
        dataset.facts(List.of()));
  }

  private static String tested(Evaluation.PermutationTest test) {
    String runs = count(test.scores().size(), "permutation");
    return text("A test with %s of the classes gave p = %s.", runs, pValue(test));
  }
}
