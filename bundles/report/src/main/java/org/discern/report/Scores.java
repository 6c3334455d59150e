package org.discern.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.discern.internal.evaluation.Confusion;
import org.discern.report.json.Json;
import org.discern.report.json.ResultWriter;
import org.discern.report.text.TextPage;
import org.jspecify.annotations.Nullable;

/** A confusion matrix and its scores, as the reports on predictions share them. */
record Scores(Confusion confusion) {
  /** Beyond so many classes, a matrix is wider than any terminal. */
  private static final int FEW_CLASSES = 10;

  static String shown(double score) {
    return String.format(Locale.ROOT, "%.3f", Math.abs(score) < 5e-4 ? 0 : score);
  }

  /**
   * Writes the balanced accuracy and the MCC.
   *
   * @param aside more about the balanced accuracy
   */
  void writeScores(TextPage page, String aside) throws IOException {
    page.hanging(
        "Balanced accuracy  ",
        shown(confusion.balancedAccuracy())
            + " (chance is "
            + shown(confusion.chance())
            + aside
            + ")");
    page.hanging(
        "MCC                ",
        oneClass() ? "not defined for samples of one class" : shown(confusion.mcc()));
  }

  private boolean oneClass() {
    return IntStream.range(0, confusion.classes().size())
        .anyMatch(truth -> confusion.size(truth) == confusion.total());
  }

  void writeMatrix(TextPage page) throws IOException {
    List<String> classes = confusion.classes();
    boolean whole = classes.size() <= page.few(FEW_CLASSES);
    int unclassified = confusion.totalUnclassified();
    List<String> heading = new ArrayList<>(List.of("True class"));
    heading.addAll(
        whole ? classes.stream().map(name -> "as " + name).toList() : List.of("Right", "Wrong"));
    if (unclassified > 0) {
      heading.add("No class");
    }
    heading.add("Sensitivity");
    List<List<String>> rows = new ArrayList<>(List.of(heading));
    for (int truth = 0; truth < classes.size(); truth++) {
      List<Integer> counts = confusion.counts().get(truth);
      int right = counts.get(truth);
      int none = confusion.unclassified().get(truth);
      List<String> row = new ArrayList<>(List.of(classes.get(truth)));
      (whole ? counts : List.of(right, confusion.size(truth) - right - none))
          .forEach(count -> row.add(count.toString()));
      if (unclassified > 0) {
        row.add(Integer.toString(none));
      }
      OptionalDouble sensitivity = confusion.sensitivity(truth);
      row.add(sensitivity.isPresent() ? shown(sensitivity.getAsDouble()) : "no samples");
      rows.add(row);
    }
    page.table(rows);
    if (unclassified > 0) {
      page.paragraph("In the scores, a sample with no class counts as a blind guess would.");
    }
  }

  void putInto(Map<String, @Nullable Object> document) {
    document.put("balancedAccuracy", confusion.balancedAccuracy());
    document.put("mcc", oneClass() ? null : confusion.mcc());
    var sensitivity = Json.object();
    for (int truth = 0; truth < confusion.classes().size(); truth++) {
      sensitivity.put(
          confusion.classes().get(truth), ResultWriter.orNull(confusion.sensitivity(truth)));
    }
    document.put("sensitivity", sensitivity);
    var matrix = Json.object();
    matrix.put("classes", confusion.classes());
    matrix.put("counts", confusion.counts());
    matrix.put("unclassified", confusion.unclassified());
    document.put("confusion", matrix);
  }
}
