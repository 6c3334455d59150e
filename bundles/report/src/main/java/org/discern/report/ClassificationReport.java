package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.discern.api.table.Samples;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.evaluation.Prediction;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.content.Wording;
import org.discern.report.csv.CsvRows;
import org.discern.report.json.Json;
import org.discern.report.json.ResultWriter;
import org.discern.report.text.TextPage;
import org.jspecify.annotations.Nullable;

/** The predicted class of each new sample, and how many are right where that is known. */
record ClassificationReport(Classification classification) implements Report.Tabular {
  private static final int FEW_CLASSES = 12;

  @Override
  public void text(Writer out, PageSize size) throws IOException {
    TextPage page = new TextPage(out, size);
    ProjectionReport.header(page, classification.projection());
    Map<String, Integer> counts = new TreeMap<>();
    classification
        .predictions()
        .forEach(each -> each.predicted().ifPresent(name -> counts.merge(name, 1, Integer::sum)));
    List<String> classes =
        counts.entrySet().stream()
            .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
            .toList();
    page.field(
        "Predicted", classes.isEmpty() ? "none" : Wording.list(classes, page.few(FEW_CLASSES)));
    page.blank();
    if (classification.confusion().isPresent()) {
      Confusion confusion = classification.confusion().get();
      page.hanging("Right              ", confusion.correct() + " of " + confusion.total());
      new Scores(confusion).writeScores(page, "");
      page.blank();
      new Scores(confusion).writeMatrix(page);
      page.blank();
    }
    page.paragraph(
        "Distance counts the features that differ from the nearest training sample. Margin is how many more differ from the nearest of another class.");
    page.blank();
    predictions(page);
  }

  private void predictions(TextPage page) throws IOException {
    List<Prediction> predictions = classification.predictions();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Sample", "Class", "Margin", "Distance", "Nearest", "Note"));
    int shown = page.room(predictions.size());
    for (Prediction prediction : predictions.subList(0, shown)) {
      boolean compared = prediction.known() > 0;
      rows.add(
          List.of(
              samples().names().get(prediction.row()),
              prediction.predicted().orElse("-"),
              compared ? Wording.rounded(prediction.margin()) : "-",
              compared ? Wording.rounded(prediction.distance()) : "-",
              prediction.nearest().orElse("-"),
              note(prediction)));
    }
    page.table(rows);
    if (shown < predictions.size()) {
      page.paragraph(
          "... and "
              + (predictions.size() - shown)
              + " more. For all of them, add --output FILE.csv, or | less.");
    }
  }

  private String note(Prediction prediction) {
    List<String> notes = new ArrayList<>();
    String label = samples().label(prediction.row());
    if (label != null && !prediction.predicted().equals(Optional.of(label))) {
      notes.add("labelled " + label);
    }
    if (prediction.known() > 0 && prediction.margin() == 0) {
      notes.add("a tie");
    }
    if (prediction.known() < k()) {
      notes.add(k() - prediction.known() + " of " + k() + " missing");
    }
    return String.join("; ", notes);
  }

  @Override
  public void json(Writer out) throws IOException {
    var document = Json.object();
    document.put("samples", samples().size());
    document.put("k", k());
    document.put("absent", classification.projection().absent());
    classification
        .confusion()
        .ifPresent(
            confusion -> {
              document.put("correct", confusion.correct());
              new Scores(confusion).putInto(document);
            });
    document.put("predictions", objects());
    document.put("warnings", classification.warnings());
    document.put("input", ResultWriter.input(classification.projection().origin()));
    Json.write(document, out);
  }

  @Override
  public void csv(Writer out) throws IOException {
    List<Map<String, @Nullable Object>> objects = objects();
    CsvRows rows = new CsvRows(out);
    rows.add(List.copyOf(objects.get(0).keySet()));
    for (Map<String, @Nullable Object> object : objects) {
      rows.add(object.values().stream().map(ClassificationReport::cell).toList());
    }
    rows.flush();
  }

  private static String cell(@Nullable Object value) {
    return value instanceof Double number ? Wording.exact(number) : Objects.toString(value, "");
  }

  private List<Map<String, @Nullable Object>> objects() {
    return classification.predictions().stream()
        .map(each -> EvaluationReport.prediction(each, samples()))
        .toList();
  }

  private Samples samples() {
    return classification.projection().levels().samples();
  }

  private int k() {
    return classification.projection().levels().features().size();
  }
}
