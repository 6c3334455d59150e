package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import org.discern.api.table.Samples;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.Prediction;
import org.discern.internal.evaluation.Protocol;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.internal.report.RunContext;
import org.discern.report.content.Wording;
import org.discern.report.csv.CsvRows;
import org.discern.report.html.EvaluationPage;
import org.discern.report.json.Json;
import org.discern.report.json.ResultWriter;
import org.discern.report.text.TableHeader;
import org.discern.report.text.TextPage;
import org.jspecify.annotations.Nullable;

/** How the whole pipeline did on samples that it had not seen. */
record EvaluationReport(Evaluation evaluation, RunContext context) implements Report.Illustrated {

  @Override
  public void text(Writer out, PageSize size) throws IOException {
    TextPage page = new TextPage(out, size);
    TableHeader.read(page, evaluation.origin(), evaluation.samples(), evaluation.featuresRead());
    TableHeader.batches(page, evaluation.samples(), evaluation.request());
    page.items("Assumed", TableHeader.assumptions(evaluation.origin()), ";");
    page.field("Folds", protocol());
    if (!evaluation.sets().isEmpty()) {
      page.field("Sets", sets());
    }
    page.blank();
    failures(page);
    if (!evaluation.sets().isEmpty()) {
      scores(page);
      frequencies(page);
    }
  }

  private void scores(TextPage page) throws IOException {
    Scores scores = new Scores(evaluation.confusion());
    OptionalDouble spread = evaluation.spread();
    scores.writeScores(
        page,
        spread.isPresent() ? "; SD between repeats " + Scores.shown(spread.getAsDouble()) : "");
    if (evaluation.stability().isPresent()) {
      page.hanging(
          "Stability          ",
          Scores.shown(evaluation.stability().getAsDouble())
              + " (1 if every fold chose one set, 0 for sets at random)");
    }
    if (evaluation.permutationTest().isPresent()) {
      page.hanging("p-value            ", significance(evaluation.permutationTest().get()));
    }
    page.blank();
    scores.writeMatrix(page);
  }

  private String protocol() {
    Protocol protocol = evaluation.protocol();
    int planned = protocol.folds() * protocol.repeats();
    return protocol.folds()
        + ", stratified"
        + protocol.group().map(group -> ", each " + group + " kept together").orElse("")
        + (protocol.repeats() > 1 ? ", drawn " + protocol.repeats() + " times" : "")
        + "; the cuts ("
        + evaluation.request().discretizer().orElse("default")
        + ") and the set are fitted in each"
        + (evaluation.folds().size() < planned
            ? ". Ended early, after " + evaluation.folds().size() + " of " + planned
            : "");
  }

  private String sets() {
    List<Fold.ChosenSet> sets = evaluation.sets();
    long proved = sets.stream().filter(set -> set.k() == set.kLowerBound()).count();
    return "alpha "
        + span(Fold.ChosenSet::alpha)
        + ", k "
        + span(Fold.ChosenSet::k)
        + "; k is proved the least in "
        + proved
        + " of "
        + sets.size();
  }

  private String span(ToIntFunction<Fold.ChosenSet> quantity) {
    var values = evaluation.sets().stream().mapToInt(quantity).summaryStatistics();
    return values.getMin() + (values.getMin() < values.getMax() ? " to " + values.getMax() : "");
  }

  private void failures(TextPage page) throws IOException {
    List<Fold> failed =
        evaluation.folds().stream().filter(fold -> fold.failure().isPresent()).toList();
    if (failed.isEmpty()) {
      return;
    }
    Fold first = failed.get(0);
    page.paragraph(
        "No answer in "
            + failed.size()
            + " of "
            + Wording.count(evaluation.folds().size(), "fold")
            + ", whose samples get no class. --json gives each reason. In fold "
            + first.number()
            + " of repeat "
            + first.repeat()
            + ":");
    for (String line : first.failure().orElseThrow().message().lines().toList()) {
      page.hanging("  ", line);
    }
    if (!evaluation.sets().isEmpty()) {
      page.blank();
    }
  }

  private String significance(Evaluation.PermutationTest test) {
    int done = test.scores().size();
    return String.format(Locale.ROOT, "%.3g", test.pValue())
        + " ("
        + Wording.count(done, "permutation")
        + (done < evaluation.protocol().permutations()
            ? " of " + evaluation.protocol().permutations()
            : "")
        + ", which scored "
        + Scores.shown(test.mean())
        + " on average and "
        + Scores.shown(Collections.max(test.scores()))
        + " at most)";
  }

  private void frequencies(TextPage page) throws IOException {
    List<Evaluation.Frequency> chosen = evaluation.chosen();

    page.blank();
    int shown = page.room(chosen.size());
    String of = " of " + evaluation.sets().size();
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Feature", "In sets")));
    chosen
        .subList(0, shown)
        .forEach(entry -> rows.add(List.of(entry.feature(), entry.folds() + of)));
    page.table(rows);
    if (shown < chosen.size()) {
      page.paragraph(
          "... and "
              + (chosen.size() - shown)
              + " more. For all of them, add --output FILE.csv, or | less.");
    }
  }

  @Override
  public void json(Writer out) throws IOException {
    var document = Json.object();
    document.put("samples", evaluation.samples().size());
    document.put("classes", evaluation.samples().classSizes());
    document.put("featuresRead", evaluation.featuresRead());
    document.put("status", evaluation.complete() ? "complete" : "incomplete");
    new Scores(evaluation.confusion()).putInto(document);
    document.put("balancedAccuracyByRepeat", evaluation.repeats());
    document.put("balancedAccuracySd", ResultWriter.orNull(evaluation.spread()));
    document.put("stability", ResultWriter.orNull(evaluation.stability()));
    Optional<Evaluation.PermutationTest> test = evaluation.permutationTest();
    document.put("pValue", test.map(Evaluation.PermutationTest::pValue).orElse(null));
    document.put("permutedScores", test.map(Evaluation.PermutationTest::scores).orElse(List.of()));
    document.put("foldsWithoutAnswer", evaluation.folds().size() - evaluation.sets().size());
    document.put("warnings", evaluation.warnings());
    document.put("features", evaluation.chosen().stream().map(this::frequency).toList());
    document.put("folds", evaluation.folds().stream().map(this::fold).toList());
    document.put("seconds", Map.of("total", ResultWriter.measured(context.totalTime())));
    var provenance = ResultWriter.provenance(evaluation.origin(), evaluation.request(), context);
    Protocol protocol = evaluation.protocol();
    provenance.put("folds", protocol.folds());
    provenance.put("repeats", protocol.repeats());
    provenance.put("permutations", protocol.permutations());
    provenance.put("group", protocol.group().orElse(null));
    document.put("provenance", provenance);
    Json.write(document, out);
  }

  private Map<String, @Nullable Object> frequency(Evaluation.Frequency frequency) {
    var object = Json.object();
    object.put("name", frequency.feature());
    object.put("folds", frequency.folds());
    object.put("share", share(frequency));
    return object;
  }

  private double share(Evaluation.Frequency frequency) {
    return (double) frequency.folds() / evaluation.sets().size();
  }

  private Map<String, @Nullable Object> fold(Fold fold) {
    var object = Json.object();
    object.put("repeat", fold.repeat());
    object.put("fold", fold.number());
    object.put("problem", fold.failure().map(Fold.Failure::message).orElse(null));
    fold.set()
        .ifPresent(
            set -> {
              object.put("candidates", set.candidates());
              object.put("alpha", set.alpha());
              object.put("k", set.k());
              object.put("kLowerBound", set.kLowerBound());
              object.put("beta", set.beta());
              object.put("ending", ResultWriter.word(set.ending()));
              object.put("features", set.features());
            });
    object.put(
        "predictions",
        fold.predictions().stream()
            .map(prediction -> prediction(prediction, evaluation.samples()))
            .toList());
    return object;
  }

  /** A prediction. What has no meaning without a known value is null. */
  static Map<String, @Nullable Object> prediction(Prediction prediction, Samples samples) {
    boolean compared = prediction.known() > 0;
    var object = Json.object();
    object.put("sample", samples.names().get(prediction.row()));
    object.put("class", prediction.predicted().orElse(null));
    object.put("margin", compared ? prediction.margin() : null);
    object.put("distance", compared ? prediction.distance() : null);
    object.put("nearest", prediction.nearest().orElse(null));
    object.put("known", prediction.known());
    object.put("actual", samples.label(prediction.row()));
    return object;
  }

  @Override
  public void html(Writer out) throws IOException {
    EvaluationPage.write(evaluation, context, out);
  }

  @Override
  public void csv(Writer out) throws IOException {
    CsvRows rows = new CsvRows(out);
    rows.add(List.of("name", "folds", "share"));
    for (Evaluation.Frequency entry : evaluation.chosen()) {
      rows.add(List.of(entry.feature(), "" + entry.folds(), Wording.rounded(share(entry))));
    }
    rows.flush();
  }
}
