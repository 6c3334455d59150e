package org.discern.evaluation.report;

import static org.discern.report.wording.Typography.count;
import static org.discern.report.wording.Typography.decimal;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.percent;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.result.FoldResult;
import org.discern.evaluation.result.Performance;
import org.discern.evaluation.result.Protocol;
import org.discern.evaluation.result.ValidationResult;
import org.discern.evaluation.result.ValidationRun;
import org.discern.internal.report.RunContext;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.KeyFigure;
import org.discern.report.document.Listing;
import org.discern.report.source.DatasetSummary;
import org.discern.report.source.TableHeader;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Wording;

/** The parts that the documents of all cross-validations have. */
public final class ValidationSections {
  private final Document doc;
  private final Notation say;
  private final ValidationResult evaluation;
  private final ValidationRun run;
  private final Performance performance;
  private final Confusion confusion;
  private final Protocol protocol;
  private final DatasetSummary dataset;
  private final int folds;
  private final int planned;

  /** What a fold chooses. */
  private final String noun;

  public ValidationSections(
      Document doc, ValidationResult evaluation, RunContext context, String noun) {
    this.doc = doc;
    this.evaluation = evaluation;
    this.noun = noun;
    say = doc.notation();
    run = evaluation.run();
    performance = evaluation.performance();
    confusion = performance.confusion();
    protocol = run.protocol();
    folds = evaluation.folds().size();
    planned = protocol.folds() * protocol.repeats();
    dataset = new DatasetSummary(run.origin(), run.samples(), run.featuresRead(), context);
  }

  public DatasetSummary dataset() {
    return dataset;
  }

  /** The table and the folds. The last argument names what is fitted in each fold. */
  public void header(Optional<String> batch, String fitted) {
    TableHeader.write(doc, run.origin(), run.samples(), run.featuresRead(), batch);
    doc.fact(
        "Folds",
        say.text(
            "%s, stratified%s%s; %s are fitted in each%s",
            protocol.folds(),
            protocol.group().map(group -> ", each " + group + " kept together").orElse(""),
            say.when(protocol.repeats() > 1, ", drawn %s times", protocol.repeats()),
            fitted,
            say.when(folds < planned, ". Ended early, after %s of %s", folds, planned)));
  }

  /** The top of the page. The headline is for when some fold has an answer. */
  public void title(String headline, String... lead) {
    dataset.title(
        doc,
        "evaluate",
        performance.answered() > 0
            ? headline
            : text("No fold found a %s, so nothing was predicted", noun),
        List.of());
    doc.detail(paragraph(lead), unanswered(), interrupted());
    doc.caveat(
        text(
            "This estimates how the procedure does on new samples like these, not how any one %s does. If you chose the options by this score, it is too high.",
            noun),
        when(
            performance.permutationTest().isEmpty(),
            "To test it against chance, add --permutations."));
    dataset.warnings(doc, run.warnings());
  }

  /**
   * The scores and the confusions. The argument tells a page how certain the balanced accuracy is.
   */
  public void results(String certainty) {
    doc.inText(this::firstFailure);
    if (performance.answered() == 0) {
      return;
    }
    Scores scores = new Scores(doc, confusion);
    OptionalDouble spread = performance.spread();
    scores.figures(
        say.when(spread.isPresent(), "; SD between repeats %s", say.score(spread.orElse(0))),
        certainty);
    if (performance.stability().isPresent()) {
      doc.figure(
          KeyFigure.of(
              "Stability",
              stability(),
              say.text("1 if every fold chose one %s, 0 for %ss at random", noun, noun)));
    }
    performance.permutationTest().map(this::significance).ifPresent(doc::figure);
    doc.gap();
    doc.heading("accuracy", "Accuracy", "Which classes are recognised");
    int right = confusion.correct();
    doc.detail(
        text(
            "Of %s, %s %s right.",
            count(confusion.total(), "prediction"), right, right == 1 ? "is" : "are"),
        when(protocol.repeats() > 1, "Each sample is held out once in each repeat."));
    scores.matrix("The predictions of all folds and repeats.");
    if (performance.repeats().size() > 1 || performance.permutationTest().isPresent()) {
      spread();
    }
  }

  /** A page gives every reason, in its table of folds. */
  private void firstFailure() {
    List<? extends FoldResult> failed =
        evaluation.folds().stream().filter(fold -> fold.failure().isPresent()).toList();
    if (!failed.isEmpty()) {
      FoldResult first = failed.get(0);
      doc.paragraph(
          say.text(
              "No answer in %s of %s, whose samples get no class. --json gives each reason. In fold %s of repeat %s:",
              failed.size(), say.count(folds, "fold"), first.number(), first.repeat()));
      reason(first).lines().forEach(line -> doc.item("  ", line));
      doc.gap();
    }
  }

  private static String reason(FoldResult fold) {
    return fold.failure().map(failure -> Wording.spelled(failure.reason())).orElse("");
  }

  private KeyFigure significance(Performance.PermutationTest test) {
    int done = test.scores().size();
    return KeyFigure.of(
            "p-value",
            pValue(test),
            say.text(
                "%s%s, which scored %s on average and %s at most",
                say.count(done, "permutation"),
                say.when(done < protocol.permutations(), " of %s", protocol.permutations()),
                say.score(test.mean()),
                say.score(Collections.max(test.scores()))))
        .explained(
            "Each is a run with shuffled classes.",
            when(
                test.pValue() * (1 + done) < 1.5,
                "None did as well, so only more runs could lower it."));
  }

  private static String pValue(Performance.PermutationTest test) {
    return String.format(Locale.ROOT, "%.3g", test.pValue());
  }

  private String stability() {
    return say.decimal(performance.stability().orElse(0), 3);
  }

  private String unanswered() {
    return when(
        performance.answered() < folds,
        "There was no answer in %s of %s, whose samples count as blind guesses.",
        folds - performance.answered(),
        count(folds, "fold"));
  }

  private String interrupted() {
    return when(
        !run.complete(),
        "The run was interrupted, with %s of %s done.",
        folds,
        count(planned, "fold"));
  }

  private void spread() {
    List<Double> shuffled =
        performance.permutationTest().map(Performance.PermutationTest::scores).orElse(List.of());
    doc.heading(
        "scores",
        "Scores",
        shuffled.isEmpty() ? "How much the score varies" : "How the score compares with chance");
    doc.detail(
        "Repeats share their samples, so their spread shows the effect of the splits, and is no confidence interval.");
    doc.chart(
        "accuracy",
        "A dot for each repeat"
            + (shuffled.isEmpty() ? "." : ", and for each whole run with shuffled classes."),
        width -> ScoreChart.draw(performance.repeats(), shuffled, confusion.chance(), width));
  }

  /** The section of a page that lists each fold. The columns are those about what a fold chose. */
  public <F extends FoldResult> void folds(List<F> all, List<Column<F>> ofChoice) {
    List<Column<F>> columns = new ArrayList<>();
    columns.add(Column.whole("Repeat", FoldResult::repeat, say));
    columns.add(Column.whole("Fold", FoldResult::number, say));
    columns.addAll(ofChoice);
    columns.add(
        Column.figure(
            "Right",
            fold -> (double) right(fold) / Math.max(1, fold.predictions().size()),
            fold -> right(fold) + "/" + fold.predictions().size()));
    columns.add(Column.of("Why no answer", fold -> reason(fold).replace('\n', ' ')));
    // Those with no answer come first, so that a long table does not hide them.
    List<F> rows =
        all.stream().sorted(Comparator.comparing(fold -> fold.failure().isEmpty())).toList();
    doc.heading("folds", "Folds", "Each fold");
    doc.paragraph(unanswered());
    doc.table(Listing.of("folds", rows, columns));
  }

  private int right(FoldResult fold) {
    return Confusion.of(run.samples().classNames(), run.samples(), fold.predictions()).correct();
  }

  /** The sentence of the methods on the folds. */
  public String protocol() {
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
  public String outcome() {
    return paragraph(
        unanswered(),
        interrupted(),
        text(
            "Over all predictions, balanced accuracy was %s and the Matthews correlation %s.",
            percent(confusion.balancedAccuracy()), decimal(confusion.mcc(), 3)),
        when(
            performance.stability().isPresent(), "Nogueira's stability index was %s.", stability()),
        performance.permutationTest().map(ValidationSections::tested).orElse(""));
  }

  private static String tested(Performance.PermutationTest test) {
    String runs = count(test.scores().size(), "permutation");
    return text("A test with %s of the classes gave p = %s.", runs, pValue(test));
  }
}
