package org.discern.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.discern.internal.evaluation.Confusion;

/** A confusion matrix and its scores, as the reports on predictions share them. */
record Scores(TextPage page, Confusion confusion) {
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
  void writeScores(String aside) {
    page.hanging(
        "Balanced accuracy  ",
        shown(confusion.balancedAccuracy())
            + " (chance is "
            + shown(confusion.chance())
            + aside
            + ")");
    page.hanging(
        "MCC                ",
        confusion.oneClass() ? "not defined for samples of one class" : shown(confusion.mcc()));
  }

  /** Writes how many are right, the scores and the matrix, and then a blank line. */
  void writeAll() {
    page.hanging("Right              ", confusion.correct() + " of " + confusion.total());
    writeScores("");
    page.blank();
    writeMatrix();
    page.blank();
  }

  void writeMatrix() {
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
    List<List<String>> rows = new ArrayList<>();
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
    page.table(heading, rows, row -> row);
    if (unclassified > 0) {
      page.paragraph("In the scores, a sample with no class counts as a blind guess would.");
    }
  }
}
