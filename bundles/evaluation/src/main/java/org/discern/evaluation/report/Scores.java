package org.discern.evaluation.report;

import java.util.ArrayList;
import java.util.List;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.evaluation.result.Confusion;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.KeyFigure;
import org.discern.report.document.Listing;
import org.discern.report.wording.Notation;

/** A confusion matrix and its scores, as the reports on predictions share them. */
public record Scores(Document doc, Confusion confusion) {
  /** Beyond so many classes, a matrix is wider than any terminal. */
  private static final int FEW_CLASSES = 10;

  /** Gives a page of predictions its title. */
  public static void title(Document doc, Origin origin, Samples samples) {
    doc.title(
        "apply",
        origin.name().substring(origin.name().lastIndexOf('/') + 1),
        "The predicted classes of " + doc.notation().count(samples.size(), "sample"));
  }

  /** Writes how many are right, the scores and the matrix. */
  public void write() {
    doc.fact("Right", doc.notation().text("%s of %s", confusion.correct(), confusion.total()));
    figures("", "");
    doc.gap();
    doc.heading("confusion", "Confusions", "True and predicted classes");
    matrix("The samples whose class is known.");
    doc.gap();
  }

  /**
   * Writes the balanced accuracy and the MCC.
   *
   * @param aside more about the balanced accuracy
   * @param detail sentences about it for a page
   */
  void figures(String aside, String detail) {
    Notation say = doc.notation();
    doc.figure(
        KeyFigure.of(
                "Balanced accuracy",
                say.score(confusion.balancedAccuracy()),
                "chance is " + say.score(confusion.chance()) + aside)
            .explained("The mean share of each class that is recognised.", detail));
    doc.figure(
        KeyFigure.of(
                "MCC",
                confusion.oneClass()
                    ? "not defined for samples of one class"
                    : say.decimal(confusion.mcc(), 3),
                "")
            .explained(
                "The Matthews correlation: 1 if every prediction is right, and 0 for a guess."));
  }

  /**
   * A page draws the matrix, so its table has only the totals. The argument says what is counted.
   */
  void matrix(String counted) {
    Notation say = doc.notation();
    List<String> classes = confusion.classes();
    doc.chart(
        "confusion-matrix",
        counted + " Those on the diagonal are right.",
        width -> ConfusionChart.draw(confusion, width));
    List<Column<Integer>> columns = new ArrayList<>();
    columns.add(Column.of("True class", classes::get));
    columns.add(Column.<Integer>whole("Predictions", confusion::size, say).onPage());
    if (!doc.isPage() && classes.size() <= doc.few(FEW_CLASSES)) {
      for (int given : Listing.indices(classes.size())) {
        columns.add(Column.whole("as " + classes.get(given), truth -> count(truth, given), say));
      }
    } else {
      columns.add(Column.whole("Right", truth -> count(truth, truth), say));
      columns.add(
          Column.whole(
              "Wrong",
              truth ->
                  confusion.size(truth) - count(truth, truth) - confusion.unclassified().get(truth),
              say));
    }
    boolean unclassified = confusion.totalUnclassified() > 0;
    if (unclassified) {
      columns.add(Column.whole("No class", confusion.unclassified()::get, say));
    }
    columns.add(
        Column.figure(
            "Sensitivity",
            truth -> confusion.sensitivity(truth).orElse(0),
            truth ->
                confusion.size(truth) == 0
                    ? "no samples"
                    : say.score(confusion.sensitivity(truth).orElseThrow())));
    doc.table(Listing.of("classes", Listing.indices(classes.size()), columns));
    doc.paragraph(
        say.when(
            unclassified, "In the scores, a sample with no class counts as a blind guess would."));
  }

  private int count(int truth, int given) {
    return confusion.counts().get(truth).get(given);
  }
}
