package org.discern.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.discern.api.discretize.DiscreteTable;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Prediction;
import org.discern.report.content.Wording;

/** The predicted class of each new sample, and how many are right where that is known. */
public record ClassificationText(TextPage page, Classification classification) {
  public void write() {
    TableText.fit(page, classification.projection());
    Map<String, Integer> counts = new TreeMap<>();
    classification
        .predictions()
        .forEach(each -> each.predicted().ifPresent(name -> counts.merge(name, 1, Integer::sum)));
    TableHeader.sizes(page, "Predicted", counts);
    page.blank();
    classification.confusion().ifPresent(confusion -> new Scores(page, confusion).writeAll());
    page.paragraph(
        "Distance counts the features that differ from the nearest training sample. Margin is how many more differ from the nearest of another class.");
    page.blank();
    page.table(
        List.of("Sample", "Class", "Margin", "Distance", "Nearest", "Note"),
        classification.predictions(),
        this::row,
        TextPage.ALL_AS_CSV);
  }

  private List<String> row(Prediction prediction) {
    DiscreteTable levels = classification.projection().levels();
    int k = levels.features().size();
    boolean compared = prediction.known() > 0;
    String label = levels.samples().label(prediction.row());
    List<String> notes = new ArrayList<>();
    if (label != null && !prediction.predicted().equals(Optional.of(label))) {
      notes.add("labelled " + label);
    }
    if (compared && prediction.margin() == 0) {
      notes.add("a tie");
    }
    if (prediction.known() < k) {
      notes.add(k - prediction.known() + " of " + k + " missing");
    }
    return List.of(
        levels.samples().names().get(prediction.row()),
        prediction.predicted().orElse("-"),
        compared ? Wording.rounded(prediction.margin()) : "-",
        compared ? Wording.rounded(prediction.distance()) : "-",
        prediction.nearest().orElse("-"),
        String.join("; ", notes));
  }
}
