package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.decimal;
import static org.discern.report.html.Typography.number;
import static org.discern.report.html.Typography.paragraph;
import static org.discern.report.html.Typography.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
  private final RequestSummary request;

  private EvaluationPage(Evaluation evaluation, RunContext context) {
    this.evaluation = evaluation;
    confusion = evaluation.confusion();
    protocol = evaluation.protocol();
    sets = evaluation.sets();
    dataset =
        new DatasetSummary(
            evaluation.origin(),
            evaluation.samples(),
            evaluation.featuresRead(),
            context.readOptions(),
            context.versions());
    request = new RequestSummary(dataset, evaluation.request());
  }

  public static HtmlPage of(Table table, Evaluation evaluation, RunContext context) {
    EvaluationPage page = new EvaluationPage(evaluation, context);
    List<Section> sections = new ArrayList<>(List.of(page.accuracy()));
    if (evaluation.repeats().size() > 1 || evaluation.permutationTest().isPresent()) {
      sections.add(page.scores());
    }
    if (!evaluation.chosen().isEmpty()) {
      sections.add(new StabilitySection(evaluation).section(new GeneSymbols(table)));
    }
    sections.add(new FoldSection(evaluation).section(page.unanswered()));
    return new HtmlPage("evaluate", page.dataset.title(), page.finding(), sections, page.methods());
  }

  private Finding finding() {
    String score = percent(confusion.balancedAccuracy());
    List<Measure> measures = new ArrayList<>();
    measures.add(
        new Measure(
            "Balanced accuracy",
            score,
            paragraph(
                "The mean share of each class that is recognised.",
                evaluation.spread().isPresent()
                    ? "SD between repeats: "
                        + decimal(100 * evaluation.spread().getAsDouble(), 1)
                        + " points."
                    : "")));
    measures.add(
        new Measure(
            "Matthews correlation",
            decimal(confusion.mcc(), 2),
            "1 if every prediction is right, and 0 for a guess."));
    evaluation
        .stability()
        .ifPresent(
            index ->
                measures.add(
                    new Measure(
                        "Stability of the set",
                        decimal(index, 2),
                        "1 if every fold chose one set, and 0 for sets at random.")));
    evaluation
        .permutationTest()
        .ifPresent(
            test ->
                measures.add(
                    new Measure(
                        "p-value",
                        pValue(test),
                        "From "
                            + count(test.scores().size(), "run")
                            + " with shuffled classes, which scored "
                            + percent(test.mean())
                            + " on average."
                            + (test.pValue() * (1 + test.scores().size()) < 1.5
                                ? " None did as well, so only more runs could lower it."
                                : ""))));
    return new Finding(
        sets.isEmpty()
            ? "No fold found a set, so nothing was predicted"
            : "On held-out samples, balanced accuracy is "
                + score
                + ", against "
                + percent(confusion.chance())
                + " for a blind guess",
        paragraph(
            "Each sample was classified by cuts and features that were chosen without it.",
            sets.isEmpty()
                ? ""
                : "The sets had "
                    + Notation.TYPESET.span(sets, Fold.ChosenSet::k)
                    + " of the "
                    + count(evaluation.featuresRead(), "feature")
                    + (evaluation.request().differences() ? " and their differences." : "."),
            unanswered(),
            interrupted()),
        measures,
        paragraph(
            "This estimates how the procedure does on new samples like these, not how any one set does. If you chose the options by this score, it is too high.",
            evaluation.permutationTest().isEmpty()
                ? "To test it against chance, add --permutations."
                : ""),
        dataset.warnings(evaluation.warnings()));
  }

  private static String pValue(Evaluation.PermutationTest test) {
    return String.format(Locale.ROOT, "%.2g", test.pValue());
  }

  private String unanswered() {
    int failed = evaluation.folds().size() - sets.size();
    return failed == 0
        ? ""
        : "There was no answer in "
            + number(failed)
            + " of "
            + count(evaluation.folds().size(), "fold")
            + ", whose samples count as blind guesses.";
  }

  private String interrupted() {
    return evaluation.complete()
        ? ""
        : "The run was interrupted, with "
            + number(evaluation.folds().size())
            + " of "
            + count((long) protocol.folds() * protocol.repeats(), "fold")
            + " done.";
  }

  private Section accuracy() {
    List<Column<Integer>> columns =
        List.of(
            Column.text("Class", confusion.classes()::get),
            Column.whole("Predictions", confusion::size),
            Column.whole("Right", truth -> confusion.counts().get(truth).get(truth)),
            Column.figure(
                "No class",
                confusion.unclassified()::get,
                truth ->
                    confusion.totalUnclassified() == 0
                        ? ""
                        : number(confusion.unclassified().get(truth))),
            Column.figure(
                "Sensitivity",
                truth -> confusion.sensitivity(truth).orElse(0),
                truth ->
                    confusion.size(truth) == 0
                        ? ""
                        : percent(confusion.sensitivity(truth).orElseThrow())));
    return new Section(
        "accuracy",
        "Accuracy",
        "Which classes are recognised",
        paragraph(
            "Of "
                + count(confusion.total(), "prediction")
                + ", "
                + number(confusion.correct())
                + (confusion.correct() == 1 ? " is" : " are")
                + " right.",
            protocol.repeats() > 1 ? "Each sample is held out once in each repeat." : "",
            confusion.totalUnclassified() > 0
                ? "A sample with no class counts in the scores as a blind guess would."
                : ""),
        List.of(
            Figure.of(
                "confusion-matrix",
                "The predictions of all folds and repeats. Those on the diagonal are right.",
                width -> ConfusionChart.draw(confusion, width))),
        List.of(
            SortableTable.of(
                "classes",
                IntStream.range(0, confusion.classes().size()).boxed().toList(),
                columns)));
  }

  private Section scores() {
    List<Double> shuffled =
        evaluation.permutationTest().map(Evaluation.PermutationTest::scores).orElse(List.of());
    return new Section(
        "scores",
        "Scores",
        shuffled.isEmpty() ? "How much the score varies" : "How the score compares with chance",
        "Repeats share their samples, so their spread shows the effect of the splits, and is no confidence interval.",
        List.of(
            Figure.of(
                "accuracy",
                "A dot for each repeat"
                    + (shuffled.isEmpty()
                        ? "."
                        : ", and for each whole run with shuffled classes."),
                width ->
                    ScoreChart.draw(evaluation.repeats(), shuffled, confusion.chance(), width))),
        List.of());
  }

  private Methods methods() {
    CommandText command = request.command("evaluate");
    command.add(EvaluationOptions.ALL, EvaluationOptions.values(protocol));
    String paragraph =
        paragraph(
            request.data(),
            request.problem(),
            "All of this was fitted on the training samples of each fold of a stratified "
                + protocol.folds()
                + "-fold cross-validation"
                + (protocol.repeats() > 1 ? ", repeated " + protocol.repeats() + " times" : "")
                + protocol
                    .group()
                    .map(group -> ", with the samples of each " + group + " kept in one fold")
                    .orElse("")
                + ".",
            sets.isEmpty()
                ? ""
                : "The sets had α = "
                    + Notation.TYPESET.span(sets, Fold.ChosenSet::alpha)
                    + " and k = "
                    + Notation.TYPESET.span(sets, Fold.ChosenSet::k)
                    + ".",
            "A held-out sample was classified by its nearest training samples in the chosen, discretized features.",
            unanswered(),
            interrupted(),
            "Over all predictions, balanced accuracy was "
                + percent(confusion.balancedAccuracy())
                + " and the Matthews correlation "
                + decimal(confusion.mcc(), 2)
                + ".",
            evaluation.stability().isPresent()
                ? "Nogueira's stability index was "
                    + decimal(evaluation.stability().getAsDouble(), 2)
                    + "."
                : "",
            evaluation
                .permutationTest()
                .map(
                    test ->
                        "A test with "
                            + count(test.scores().size(), "permutation")
                            + " of the classes gave p = "
                            + pValue(test)
                            + ".")
                .orElse(""));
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
}
