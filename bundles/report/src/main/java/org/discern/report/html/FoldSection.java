package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.when;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.discern.api.table.Samples;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The section that lists each fold. */
final class FoldSection {
  private FoldSection() {}

  /** The lead, which may be empty, says how many have no answer. */
  static Section of(Evaluation evaluation, String lead) {
    Samples samples = evaluation.samples();
    List<Column<Fold>> columns =
        List.of(
            Column.whole("Repeat", Fold::repeat),
            Column.whole("Fold", Fold::number),
            Column.optional("Candidates", fold -> fold.set().map(Fold.ChosenSet::candidates)),
            Column.optional("α", fold -> fold.set().map(Fold.ChosenSet::alpha)),
            Column.optional("k", fold -> fold.set().map(Fold.ChosenSet::k)),
            Column.optional("k at least", fold -> fold.set().map(Fold.ChosenSet::kLowerBound)),
            Column.optional("β", fold -> fold.set().map(Fold.ChosenSet::beta)),
            Column.figure(
                "Right",
                fold -> (double) right(fold, samples) / Math.max(1, fold.predictions().size()),
                fold -> right(fold, samples) + "/" + fold.predictions().size()),
            Column.text(
                "Why no answer", fold -> fold.failure().map(FoldSection::reason).orElse("")));
    // Those with no answer come first, so that a long table does not hide them.
    List<Fold> folds = new ArrayList<>(evaluation.folds());
    folds.sort(Comparator.comparing(fold -> fold.set().isPresent()));
    List<Fold.ChosenSet> sets = evaluation.sets();
    String proved =
        when(
            !sets.isEmpty(),
            "The size is proved the least in %s of %s, %s.",
            sets.stream().filter(Fold.ChosenSet::sizeProved).count(),
            count(sets.size(), "set"),
            Wording.amongEachFold(evaluation.request()));
    return new Section("folds", "Folds", "Each fold", lead, proved)
        .with(SortableTable.of("folds", folds, columns));
  }

  private static String reason(Fold.Failure failure) {
    return Wording.spelled(failure.reason()).replace('\n', ' ');
  }

  private static int right(Fold fold, Samples samples) {
    return Confusion.of(samples.classNames(), samples, fold.predictions()).correct();
  }
}
