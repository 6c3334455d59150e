package org.discern.panel.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.evaluation.report.FiguresSection;
import org.discern.evaluation.report.Scores;
import org.discern.panel.report.saved.PredictionsJson;
import org.discern.panel.result.PanelPredictions;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.source.TableHeader;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Wording;

/**
 * The class that a panel gives each new sample, and how many are right where that is known.
 *
 * @param k the size of the panel
 */
record PredictionsDocument(Document doc, PanelPredictions predictions, int k) {
  private static final int FEW_ABSENT = 8;

  void write() {
    Notation say = doc.notation();
    List<PanelPredictions.Row> rows = predictions.rows();
    TableHeader.write(doc, predictions.origin(), predictions.samples(), predictions.featuresRead());
    OptionalDouble heldOut = predictions.heldOutAccuracy();
    doc.fact(
        "Panel",
        say.count(k, "feature")
            + say.when(
                heldOut.isPresent(),
                "; balanced accuracy %s on held-out training samples",
                say.score(heldOut.orElse(0))));
    predictions.threshold().ifPresent(it -> doc.fact("Threshold", it.describe(say)));
    predictions
        .prevalence()
        .ifPresent(
            it ->
                doc.fact(
                    "Prevalence",
                    say.text(
                        "%s of %s; positive predictive value %s, negative %s",
                        Wording.exact(it.share()),
                        it.positive(),
                        share(it.positivePredictiveValue()),
                        share(it.negativePredictiveValue()))));
    doc.names("Absent", predictions.absent(), FEW_ABSENT);
    Scores.title(doc, predictions.origin(), predictions.samples());
    doc.fact("Scale", predictions.scale().note());
    TableHeader.counts(doc, "Predicted", rows.stream().flatMap(row -> row.predicted().stream()));
    OptionalDouble falseAlarms = predictions.falseAlarms();
    doc.fact(
        "Unlike",
        say.when(
            falseAlarms.isPresent(),
            "%s of %s marked as unlike every training class. By chance, %s in 100 samples of those classes are.",
            rows.stream().filter(PanelPredictions.Row::unlike).count(),
            say.count(rows.size(), "sample"),
            Math.round(100 * falseAlarms.orElse(0))));

    predictions.warnings().forEach(doc::warning);
    doc.gap();
    predictions.confusion().ifPresent(confusion -> new Scores(doc, confusion).write());
    predictions
        .confusion()
        .filter(any -> !predictions.lineages().isEmpty())
        .ifPresent(
            confusion ->
                doc.fact(
                    "Coarse",
                    "balanced accuracy "
                        + say.score(confusion.merged(predictions.lineages()).balancedAccuracy())));
    new FiguresSection(doc, predictions.figures()).write("the samples whose class is known");
    doc.heading("samples", "Samples", "The class of each sample");
    doc.paragraph(
        predictions.prevalence().isPresent()
            ? "The probability is that of the given class at this prevalence, which changes no sample's class."
            : "The probability is that of the given class, if all classes were equally common.");
    doc.gap();
    List<Integer> samples = Listing.indices(rows.size());
    doc.table(
        Listing.of(
                "samples",
                samples,
                List.of(
                    Column.of("Sample", predictions.samples().names()::get),
                    Column.of("Class", sample -> predictions.predicted(sample).orElse("-")),
                    Column.figure(
                        "Probability",
                        this::probability,
                        sample ->
                            predictions.predicted(sample).isPresent()
                                ? say.score(probability(sample))
                                : "-"),
                    Column.of(
                        "Sure of",
                        sample ->
                            predictions.lineages().isEmpty()
                                ? ""
                                : predictions.call(sample).orElse("-")),
                    Column.of("Note", this::note)))
            .cut(Listing.ALL_AS_CSV));
    doc.data(
        () ->
            Listing.ofObjects(
                "samples",
                samples.stream()
                    .map(sample -> PredictionsJson.flat(predictions, sample))
                    .toList()));
  }

  private String share(OptionalDouble value) {
    return value.isPresent() ? doc.notation().score(value.getAsDouble()) : "not defined";
  }

  private double probability(int sample) {
    return predictions.probability(sample).orElse(0.0);
  }

  private String note(int sample) {
    PanelPredictions.Row row = predictions.rows().get(sample);
    String label = predictions.samples().label(sample);
    List<String> notes = new ArrayList<>(row.unlike() ? List.of("unlike every class") : List.of());
    if (label != null && !row.predicted().equals(Optional.of(label))) {
      notes.add("labelled " + label);
    }
    if (row.known() < k) {
      notes.add(k - row.known() + " of " + k + " missing");
    }
    return String.join("; ", notes);
  }
}
