package org.discern.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.discern.api.table.Samples;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.evaluation.FoldResult;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The section that lists each fold. */
final class FoldSection {
  private FoldSection() {}

  /** The columns are those about what a fold chose. The lead may be empty. */
  static <F extends FoldResult> Section of(
      List<F> all, Samples samples, List<Column<F>> ofChoice, String lead) {
    List<Column<F>> columns = new ArrayList<>();
    columns.add(Column.whole("Repeat", FoldResult::repeat));
    columns.add(Column.whole("Fold", FoldResult::number));
    columns.addAll(ofChoice);
    columns.add(
        Column.figure(
            "Right",
            fold -> (double) right(fold, samples) / Math.max(1, fold.predictions().size()),
            fold -> right(fold, samples) + "/" + fold.predictions().size()));
    columns.add(
        Column.text("Why no answer", fold -> fold.failure().map(FoldSection::reason).orElse("")));
    // Those with no answer come first, so that a long table does not hide them.
    List<F> folds = new ArrayList<>(all);
    folds.sort(Comparator.comparing(fold -> fold.failure().isEmpty()));
    return new Section("folds", "Folds", "Each fold", lead)
        .with(SortableTable.of("folds", folds, columns));
  }

  private static String reason(FoldResult.Failure failure) {
    return Wording.spelled(failure.reason()).replace('\n', ' ');
  }

  private static int right(FoldResult fold, Samples samples) {
    return Confusion.of(samples.classNames(), samples, fold.predictions()).correct();
  }
}
