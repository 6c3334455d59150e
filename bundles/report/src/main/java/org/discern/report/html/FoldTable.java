package org.discern.report.html;

import static org.discern.report.html.Prose.count;
import static org.discern.report.html.Prose.number;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.Listing.Column;

/** The section that lists each fold. */
final class FoldTable {
  private final Evaluation evaluation;
  private final List<Fold.Panel> panels;

  FoldTable(Evaluation evaluation) {
    this.evaluation = evaluation;
    panels = evaluation.panels();
  }

  /** The lead, which may be empty, says how many have no answer. */
  Section section(String lead) {
    List<Column<Fold>> columns =
        List.of(
            Column.whole("Repeat", Fold::repeat),
            Column.whole("Fold", Fold::number),
            ofPanel("Candidates", Fold.Panel::candidates),
            ofPanel("α", Fold.Panel::alpha),
            ofPanel("k", Fold.Panel::k),
            ofPanel("k at least", Fold.Panel::kLowerBound),
            ofPanel("β", Fold.Panel::beta),
            Column.figure(
                "Right",
                fold -> (double) right(fold) / Math.max(1, fold.predictions().size()),
                fold -> right(fold) + "/" + fold.predictions().size()),
            Column.text(
                "Why no answer",
                fold ->
                    fold.failure()
                        .map(failure -> failure.message().replace('\n', ' '))
                        .orElse("")));
    long proved = panels.stream().filter(panel -> panel.k() == panel.kLowerBound()).count();
    // Those with no answer come first, so that a long table does not hide them.
    List<Fold> folds =
        evaluation.folds().stream()
            .sorted(Comparator.comparing(fold -> fold.panel().isPresent()))
            .toList();
    return new Section(
        "folds",
        "Folds",
        "Each fold",
        Prose.paragraph(
            lead,
            panels.isEmpty()
                ? ""
                : "The size is proved the least in "
                    + number(proved)
                    + " of "
                    + count(panels.size(), "set")
                    + "."),
        List.of(),
        List.of(Listing.of("folds", folds, columns)));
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

  private static Column<Fold> ofPanel(String title, ToIntFunction<Fold.Panel> quantity) {
    return Column.figure(
        title,
        fold -> fold.panel().map(quantity::applyAsInt).orElse(0),
        fold -> fold.panel().map(panel -> number(quantity.applyAsInt(panel))).orElse(""));
  }
}
