package org.discern.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Samples;
import org.discern.engine.report.saved.EvaluationJson;
import org.discern.engine.result.Classification;
import org.discern.engine.result.NearestMatch;
import org.discern.evaluation.report.Scores;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.source.TableHeader;
import org.discern.report.wording.Wording;

/** The predicted class of each new sample, and how many are right where that is known. */
record ClassificationDocument(Document doc, Classification classification) {
  void write() {
    List<NearestMatch> predictions = classification.predictions();
    Samples samples = classification.projection().levels().samples();
    LevelsDocuments.fit(doc, classification.projection());
    Scores.title(doc, classification.projection().origin(), samples);
    doc.fact("Scale", classification.projection().scale().note());
    TableHeader.counts(
        doc, "Predicted", predictions.stream().flatMap(each -> each.predicted().stream()));

    classification.warnings().forEach(doc::warning);
    doc.gap();
    classification.confusion().ifPresent(confusion -> new Scores(doc, confusion).write());
    doc.heading("samples", "Samples", "The class of each sample");
    doc.paragraph(
        "Distance counts the features that differ from the nearest training sample. Margin is how many more differ from the nearest of another class.");
    doc.gap();
    doc.table(
        Listing.of(
                "samples",
                predictions,
                List.of(
                    Column.of("Sample", each -> samples.names().get(each.row())),
                    Column.of("Class", each -> each.predicted().orElse("-")),
                    Column.figure(
                        "Margin",
                        NearestMatch::margin,
                        each -> each.known() > 0 ? Wording.rounded(each.margin()) : "-"),
                    Column.figure(
                        "Distance",
                        NearestMatch::distance,
                        each -> each.known() > 0 ? Wording.rounded(each.distance()) : "-"),
                    Column.of("Nearest", each -> each.nearest().orElse("-")),
                    Column.of("Note", this::note)))
            .cut(Listing.ALL_AS_CSV));
    doc.data(
        () ->
            Listing.ofObjects(
                "samples",
                predictions.stream()
                    .map(each -> EvaluationJson.prediction(each, samples))
                    .toList()));
  }

  private String note(NearestMatch prediction) {
    DiscreteTable levels = classification.projection().levels();
    int k = levels.features().size();

    String label = levels.samples().label(prediction.row());
    List<String> notes = new ArrayList<>();
    if (label != null && !prediction.predicted().equals(Optional.of(label))) {
      notes.add("labelled " + label);
    }
    if (prediction.known() > 0 && prediction.margin() == 0) {
      notes.add("a tie");
    }
    if (prediction.known() < k) {
      notes.add(k - prediction.known() + " of " + k + " missing");
    }
    return String.join("; ", notes);
  }
}
