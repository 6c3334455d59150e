package org.discern.engine.report;

import static org.discern.report.wording.Typography.count;
import static org.discern.report.wording.Typography.number;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.percent;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.engine.report.section.RequestSummary;
import org.discern.engine.result.Conditions;
import org.discern.engine.result.SetEvaluation;
import org.discern.engine.result.SetFold;
import org.discern.evaluation.report.StabilitySection;
import org.discern.evaluation.report.ValidationSections;
import org.discern.evaluation.result.Confusion;
import org.discern.evaluation.result.EvaluationOptions;
import org.discern.internal.report.RunContext;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.source.CommandText;
import org.discern.report.source.DatasetSummary;
import org.discern.report.wording.GeneSymbols;
import org.discern.report.wording.Wording;

/** How selecting a set and classifying by it did on samples that it had not seen. */
final class EvaluationDocument {
  private final Document doc;
  private final SetEvaluation evaluation;
  private final ValidationSections common;
  private final List<SetFold.ChosenSet> sets;

  EvaluationDocument(Document doc, SetEvaluation evaluation, RunContext context) {
    this.doc = doc;
    this.evaluation = evaluation;
    common = new ValidationSections(doc, evaluation, context, "set");
    sets = evaluation.sets();
  }

  void write(Table table) {
    SelectionRequest request = evaluation.request();
    common.header(
        request.batch(), "the cuts (" + request.discretizer().orElse("default") + ") and the set");
    doc.fact(
        "Sets",
        doc.notation()
            .when(
                !sets.isEmpty(),
                "α %s, k %s; k is proved the least in %s of %s, among each fold's candidates%s",
                span(SetFold.ChosenSet::alpha),
                span(SetFold.ChosenSet::k),
                sets.stream().filter(SetFold.ChosenSet::sizeProved).count(),
                sets.size(),
                Wording.spelled(Conditions.of(request, 0).given())));
    Confusion confusion = evaluation.performance().confusion();
    common.title(
        text(
            "On held-out samples, balanced accuracy is %s, against %s for a blind guess",
            percent(confusion.balancedAccuracy()), percent(confusion.chance())),
        "Each sample was classified by cuts and features that were chosen without it.",
        when(
            !sets.isEmpty(),
            "The sets had %s of the %s%s.",
            span(SetFold.ChosenSet::k),
            count(evaluation.run().featuresRead(), "feature"),
            when(request.differences(), " and their differences")));
    doc.gap();
    common.results("");
    StabilitySection stability =
        new StabilitySection(evaluation.performance(), new GeneSymbols(table), "set");
    stability.write(doc, name -> name, Listing.ALL_AS_CSV);
    doc.onPage(this::folds);
    doc.onPage(this::methods);
    doc.data(stability::data);
  }

  private void folds() {
    common.folds(
        evaluation.folds(),
        List.of(
            ofSet("Candidates", SetFold.ChosenSet::candidates),
            ofSet("α", SetFold.ChosenSet::alpha),
            ofSet("k", SetFold.ChosenSet::k),
            ofSet("k at least", SetFold.ChosenSet::kLowerBound),
            ofSet("β", SetFold.ChosenSet::beta)));
  }

  private static Column<SetFold> ofSet(String title, ToDoubleFunction<SetFold.ChosenSet> quantity) {
    return Column.optional(
        title,
        fold -> fold.set().stream().mapToDouble(quantity).findAny(),
        value -> number((long) value));
  }

  private String span(ToIntFunction<SetFold.ChosenSet> quantity) {
    return doc.notation().span(sets, quantity);
  }

  private void methods() {
    RequestSummary request = new RequestSummary(common.dataset(), evaluation.request());
    CommandText command = request.command("evaluate");
    command.add(EvaluationOptions.ALL, EvaluationOptions.values(evaluation.run().protocol()));
    String alphas = span(SetFold.ChosenSet::alpha);
    String paragraph =
        paragraph(
            request.data(),
            request.problem(),
            common.protocol(),
            when(
                !sets.isEmpty(),
                "The sets had α = %s and k = %s.",
                alphas,
                span(SetFold.ChosenSet::k)),
            "A held-out sample was classified by its nearest training samples in the chosen, discretized features.",
            common.outcome());
    boolean cutShort =
        !evaluation.run().complete()
            || sets.stream().map(SetFold.ChosenSet::ending).anyMatch(RequestSummary::cutShort);
    doc.methods(DatasetSummary.methods(paragraph, command, cutShort));
  }
}
