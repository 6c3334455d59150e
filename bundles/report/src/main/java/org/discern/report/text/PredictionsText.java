package org.discern.report.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discern.internal.panel.PanelPredictions;
import org.discern.report.content.Wording;

/**
 * The class that a panel gives each new sample, and how many are right where that is known.
 *
 * @param k the size of the panel
 */
public record PredictionsText(TextPage page, PanelPredictions predictions, int k) {
  private static final int FEW_ABSENT = 8;

  public void write() {
    TableHeader.read(page, predictions.origin(), predictions.samples(), predictions.featuresRead());
    TableHeader.assumed(page, predictions.origin());
    page.field(
        "Panel",
        Wording.count(k, "feature")
            + predictions.heldOutAccuracy().stream()
                .mapToObj(
                    score ->
                        "; balanced accuracy "
                            + Scores.shown(score)
                            + " on held-out training samples")
                .findAny()
                .orElse(""));
    page.names("Absent", predictions.absent(), FEW_ABSENT);
    page.field("Scale", predictions.scale().note());
    Map<String, Integer> counts = new TreeMap<>();
    predictions
        .rows()
        .forEach(row -> row.predicted().ifPresent(name -> counts.merge(name, 1, Integer::sum)));
    TableHeader.sizes(page, "Predicted", counts);
    predictions
        .falseAlarms()
        .ifPresent(
            rate ->
                page.field(
                    "Unlike",
                    "%s of %s unlike every training class. By chance, %s in 100 samples of those classes are."
                        .formatted(
                            predictions.rows().stream()
                                .filter(PanelPredictions.Row::unlike)
                                .count(),
                            Wording.count(predictions.rows().size(), "sample") + " marked as",
                            Math.round(100 * rate))));
    page.blank();
    predictions.confusion().ifPresent(confusion -> new Scores(page, confusion).writeAll());
    page.paragraph(
        "The probability is that of the given class, if all classes were equally common.");
    page.blank();
    page.table(
        List.of("Sample", "Class", "Probability", "Note"),
        IntStream.range(0, predictions.rows().size()).boxed().toList(),
        this::row,
        TextPage.ALL_AS_CSV);
  }

  private List<String> row(int sample) {
    PanelPredictions.Row row = predictions.rows().get(sample);
    String label = predictions.samples().label(sample);
    List<String> notes = new ArrayList<>(row.unlike() ? List.of("unlike every class") : List.of());
    if (label != null && !row.predicted().equals(Optional.of(label))) {
      notes.add("labelled " + label);
    }
    if (row.known() < k) {
      notes.add(k - row.known() + " of " + k + " missing");
    }
    return List.of(
        predictions.samples().names().get(sample),
        row.predicted().orElse("-"),
        row.predicted().isPresent() ? Scores.shown(Collections.max(row.probabilities())) : "-",
        String.join("; ", notes));
  }
}
