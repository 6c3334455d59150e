package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.decimal;
import static org.discern.report.html.Typography.paragraph;
import static org.discern.report.html.Typography.percent;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.discern.api.selection.Selection;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.option.EvaluationOptions;
import org.discern.internal.report.RunContext;
import org.discern.report.content.Notation;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Finding;
import org.discern.report.html.HtmlPage.Methods;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The page of a cross-validation of sets. */
public final class EvaluationPage {
  private final Evaluation evaluation;
  private final ValidationSections common;
  private final List<Fold.ChosenSet> sets;

  private EvaluationPage(Evaluation evaluation, RunContext context) {
    this.evaluation = evaluation;
    common = new ValidationSections(evaluation, context, "set");
    sets = evaluation.sets();
  }

  public static HtmlPage of(Table table, Evaluation evaluation, RunContext context) {
    EvaluationPage page = new EvaluationPage(evaluation, context);
    List<Section> sections = new ArrayList<>(page.common.sections(table));
    sections.add(page.folds());
    return new HtmlPage(
        "evaluate", page.common.dataset.title(), page.finding(), sections, page.methods());
  }

  private Finding finding() {
    Confusion confusion = evaluation.performance().confusion();
    String headline =
        sets.isEmpty()
            ? "No fold found a set, so nothing was predicted"
            : text(
                "On held-out samples, balanced accuracy is %s, against %s for a blind guess",
                percent(confusion.balancedAccuracy()), percent(confusion.chance()));
    String pool =
        count(evaluation.run().featuresRead(), "feature")
            + when(evaluation.request().differences(), " and their differences");
    String lead =
        paragraph(
            "Each sample was classified by cuts and features that were chosen without it.",
            when(!sets.isEmpty(), "The sets had %s of the %s.", span(Fold.ChosenSet::k), pool));
    OptionalDouble spread = evaluation.performance().spread();
    String certainty =
        when(
            spread.isPresent(),
            "SD between repeats: %s points.",
            decimal(100 * spread.orElse(0), 1));
    return common.finding(headline, lead, common.measures(certainty));
  }

  private Section folds() {
    List<Column<Fold>> columns =
        List.of(
            Column.optional("Candidates", fold -> fold.set().map(Fold.ChosenSet::candidates)),
            Column.optional("α", fold -> fold.set().map(Fold.ChosenSet::alpha)),
            Column.optional("k", fold -> fold.set().map(Fold.ChosenSet::k)),
            Column.optional("k at least", fold -> fold.set().map(Fold.ChosenSet::kLowerBound)),
            Column.optional("β", fold -> fold.set().map(Fold.ChosenSet::beta)));
    String proved =
        when(
            !sets.isEmpty(),
            "The size is proved the least in %s of %s, %s.",
            sets.stream().filter(Fold.ChosenSet::sizeProved).count(),
            count(sets.size(), "set"),
            Wording.amongEachFold(evaluation.request()));
    return FoldSection.of(
        evaluation.folds(),
        evaluation.run().samples(),
        columns,
        paragraph(common.unanswered(), proved));
  }

  private String span(ToIntFunction<Fold.ChosenSet> quantity) {
    return Notation.TYPESET.span(sets, quantity);
  }

  private Methods methods() {
    RequestSummary request = new RequestSummary(common.dataset, evaluation.request());
    CommandText command = request.command("evaluate");
    command.add(EvaluationOptions.ALL, EvaluationOptions.values(evaluation.run().protocol()));
    String alphas = span(Fold.ChosenSet::alpha);
    String paragraph =
        paragraph(
            request.data(),
            request.problem(),
            common.protocol(),
            when(
                !sets.isEmpty(),
                "The sets had α = %s and k = %s.",
                alphas,
                span(Fold.ChosenSet::k)),
            "A held-out sample was classified by its nearest training samples in the chosen, discretized features.",
            common.outcome());
    Stream<Selection.Ending> endings =
        evaluation.run().complete()
            ? sets.stream().map(Fold.ChosenSet::ending)
            : Stream.of(Selection.Ending.CANCELLED);
    return new Methods(
        paragraph,
        command.parts(),
        DatasetSummary.repeatability(endings),
        common.dataset.facts(List.of()));
  }
}
