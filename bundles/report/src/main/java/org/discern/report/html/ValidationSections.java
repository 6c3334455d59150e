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
import java.util.stream.IntStream;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.evaluation.Performance;
import org.discern.internal.evaluation.Protocol;
import org.discern.internal.evaluation.Validated;
import org.discern.internal.evaluation.ValidationRun;
import org.discern.internal.report.RunContext;
import org.discern.report.chart.ConfusionChart;
import org.discern.report.chart.Drawing;
import org.discern.report.chart.ScoreChart;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Finding;
import org.discern.report.html.HtmlPage.Measure;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The parts of the page that all cross-validations have. */
final class ValidationSections {
  final DatasetSummary dataset;

  private final ValidationRun run;
  private final Performance performance;
  private final Confusion confusion;
  private final Protocol protocol;
  private final int folds;

  /** What a fold chooses. */
  private final String noun;

  ValidationSections(Validated evaluation, RunContext context, String noun) {
    run = evaluation.run();
    performance = evaluation.performance();
    confusion = performance.confusion();
    protocol = run.protocol();
    folds = evaluation.folds().size();
    dataset = new DatasetSummary(run.origin(), run.samples(), run.featuresRead(), context);
    this.noun = noun;
  }

  /** Those on accuracy, scores and stability, as far as they have something to show. */
  List<Section> sections(Table table) {
    List<Section> sections = new ArrayList<>(List.of(accuracy()));
    if (performance.repeats().size() > 1 || performance.permutationTest().isPresent()) {
      sections.add(scores());
    }
    if (!performance.chosen().isEmpty()) {
      sections.add(StabilitySection.of(performance, new GeneSymbols(table), noun));
    }
    return sections;
  }

  Finding finding(String headline, String lead, List<Measure> measures) {
    String caveat =
        paragraph(
            text(
                "This estimates how the procedure does on new samples like these, not how any one %s does. If you chose the options by this score, it is too high.",
                noun),
            when(
                performance.permutationTest().isEmpty(),
                "To test it against chance, add --permutations."));
    return new Finding(
        headline,
        paragraph(lead, unanswered(), interrupted()),
        measures,
        caveat,
        dataset.warnings(run.warnings()));
  }

  /** The argument says how certain the balanced accuracy is. The list may be added to. */
  List<Measure> measures(String certainty) {
    String ofAccuracy = paragraph("The mean share of each class that is recognised.", certainty);
    String ofMcc = "1 if every prediction is right, and 0 for a guess.";
    List<Measure> measures = new ArrayList<>();
    measures.add(
        new Measure("Balanced accuracy", percent(confusion.balancedAccuracy()), ofAccuracy));
    measures.add(new Measure("Matthews correlation", decimal(confusion.mcc(), 2), ofMcc));
    if (performance.stability().isPresent()) {
      String note = text("1 if every fold chose one %s, and 0 for %ss at random.", noun, noun);
      measures.add(new Measure("Stability of the " + noun, stability(), note));
    }
    performance.permutationTest().map(ValidationSections::significance).ifPresent(measures::add);
    return measures;
  }

  private static Measure significance(Performance.PermutationTest test) {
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

  private static String pValue(Performance.PermutationTest test) {
    return String.format(Locale.ROOT, "%.2g", test.pValue());
  }

  private String stability() {
    return decimal(performance.stability().orElse(0), 2);
  }

  String unanswered() {
    return when(
        performance.answered() < folds,
        "There was no answer in %s of %s, whose samples count as blind guesses.",
        folds - performance.answered(),
        count(folds, "fold"));
  }

  private String interrupted() {
    String planned = count((long) protocol.folds() * protocol.repeats(), "fold");
    return when(!run.complete(), "The run was interrupted, with %s of %s done.", folds, planned);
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
        performance.permutationTest().map(Performance.PermutationTest::scores).orElse(List.of());
    String heading =
        shuffled.isEmpty() ? "How much the score varies" : "How the score compares with chance";
    String lead =
        "Repeats share their samples, so their spread shows the effect of the splits, and is no confidence interval.";
    String caption =
        "A dot for each repeat"
            + (shuffled.isEmpty() ? "." : ", and for each whole run with shuffled classes.");
    IntFunction<Drawing> chart =
        width -> ScoreChart.draw(performance.repeats(), shuffled, confusion.chance(), width);
    return new Section("scores", "Scores", heading, lead)
        .with(Figure.of("accuracy", caption, chart));
  }

  /** The sentence of the methods on the folds. */
  String protocol() {
    return text(
        "All of this was fitted on the training samples of each fold of a stratified %s-fold cross-validation%s%s.",
        protocol.folds(),
        when(protocol.repeats() > 1, ", repeated %s times", protocol.repeats()),
        when(
            protocol.group().isPresent(),
            ", with the samples of each %s kept in one fold",
            protocol.group().orElse("")));
  }

  /** The sentences of the methods on what came of it. */
  String outcome() {
    return paragraph(
        unanswered(),
        interrupted(),
        text(
            "Over all predictions, balanced accuracy was %s and the Matthews correlation %s.",
            percent(confusion.balancedAccuracy()), decimal(confusion.mcc(), 2)),
        when(
            performance.stability().isPresent(), "Nogueira's stability index was %s.", stability()),
        performance.permutationTest().map(ValidationSections::tested).orElse(""));
  }

  private static String tested(Performance.PermutationTest test) {
    String runs = count(test.scores().size(), "permutation");
    return text("A test with %s of the classes gave p = %s.", runs, pValue(test));
  }
}
