package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.number;
import static org.discern.report.html.Typography.paragraph;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The section that lists each fold. */
final class FoldSection {
  private final Evaluation evaluation;
  private final List<Fold.ChosenSet> sets;

  FoldSection(Evaluation evaluation) {
    this.evaluation = evaluation;
    sets = evaluation.sets();
  }

  /** The lead, which may be empty, says how many have no answer. */
  Section section(String lead) {
    List<Column<Fold>> columns =
        List.of(
            Column.whole("Repeat", Fold::repeat),
            Column.whole("Fold", Fold::number),
            ofSet("Candidates", Fold.ChosenSet::candidates),
            ofSet("α", Fold.ChosenSet::alpha),
            ofSet("k", Fold.ChosenSet::k),
            ofSet("k at least", Fold.ChosenSet::kLowerBound),
            ofSet("β", Fold.ChosenSet::beta),
            Column.figure(
                "Right",
                fold -> (double) right(fold) / Math.max(1, fold.predictions().size()),
                fold -> right(fold) + "/" + fold.predictions().size()),
            Column.text(
                "Why no answer",
                fold ->
                    fold.failure()
                        .map(failure -> Wording.spelled(failure.reason()).replace('\n', ' '))
                        .orElse("")));
    long proved = sets.stream().filter(Fold.ChosenSet::sizeProved).count();
    // Those with no answer come first, so that a long table does not hide them.
    List<Fold> folds =
        evaluation.folds().stream()
            .sorted(Comparator.comparing(fold -> fold.set().isPresent()))
            .toList();
    return new Section(
        "folds",
        "Folds",
        "Each fold",
        paragraph(
            lead,
            sets.isEmpty()
                ? ""
                : "The size is proved the least in "
                    + number(proved)
                    + " of "
                    + count(sets.size(), "set")
                    + ", "
                    + Wording.amongEachFold(evaluation.request())
                    + "."),
        List.of(),
        List.of(SortableTable.of("folds", folds, columns)));
  }

  private long right(Fold fold) {
    return fold.predictions().stream()
        .filter(
            made ->
                made.predicted()
                    .filter(label -> label.equals(evaluation.samples().label(made.row())))
                    .isPresent())
        .count();
  }

  private static Column<Fold> ofSet(String title, ToIntFunction<Fold.ChosenSet> quantity) {
    return Column.figure(
        title,
        fold -> fold.set().map(quantity::applyAsInt).orElse(0),
        fold -> fold.set().map(set -> number(quantity.applyAsInt(set))).orElse(""));
  }
}
