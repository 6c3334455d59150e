package org.discern.report.text;

import java.util.List;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.ValidationRun;
import org.discern.report.content.Notation;
import org.discern.report.content.Wording;

/** How selecting a set and classifying by it did on samples that it had not seen. */
public record EvaluationText(TextPage page, Evaluation evaluation) {
  public void write() {
    ValidationRun run = evaluation.run();
    ValidationText common = new ValidationText(page, evaluation);
    List<Fold.ChosenSet> sets = evaluation.sets();
    TableHeader.read(page, run.origin(), run.samples(), run.featuresRead());
    TableHeader.batches(page, run.samples(), evaluation.request().batch());
    TableHeader.assumed(page, run.origin());
    common.protocol(
        "the cuts (" + evaluation.request().discretizer().orElse("default") + ") and the set");
    if (!sets.isEmpty()) {
      page.field(
          "Sets",
          "alpha %s, k %s; k is proved the least in %s of %s, %s"
              .formatted(
                  Notation.PLAIN.span(sets, Fold.ChosenSet::alpha),
                  Notation.PLAIN.span(sets, Fold.ChosenSet::k),
                  sets.stream().filter(Fold.ChosenSet::sizeProved).count(),
                  sets.size(),
                  Wording.amongEachFold(evaluation.request())));
    }
    page.blank();
    common.failures();
    common.results("set", name -> name, TextPage.ALL_AS_CSV);
  }
}
