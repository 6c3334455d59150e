package org.discern.report.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.evaluation.ValidationRun;
import org.discern.internal.table.GeneSymbol;
import org.discern.report.content.Notation;
import org.discern.report.content.SizeWording;
import org.discern.report.content.Wording;

/** How panels of each size did on samples that they had not seen, and one size in full. */
public record PanelEvaluationText(TextPage page, Table table, PanelEvaluation evaluation) {
  public void write() {
    ValidationRun run = evaluation.run();
    ValidationText common = new ValidationText(page, evaluation);
    TableHeader.read(page, run.origin(), run.samples(), run.featuresRead());
    TableHeader.batches(page, run.samples(), evaluation.request().batch());
    TableHeader.assumed(page, run.origin());
    common.protocol("the panel and its classifier");
    page.blank();
    page.table(
        List.of("Size", "Balanced accuracy", "AUC", "t-test markers", "Their AUC"),
        evaluation.sizes(),
        size ->
            List.of(
                Integer.toString(size.size()),
                accuracy(size.panel()),
                Scores.shown(size.panel().auc()),
                accuracy(size.baseline()),
                Scores.shown(size.baseline().auc())));
    page.paragraph("After +- stands one standard error.");
    int folds = evaluation.folds().size();
    for (PanelEvaluation.Size size : evaluation.sizes()) {
      int failed = folds - size.panel().performance().answered();
      if (failed > 0 && size.size() != evaluation.recommended().size()) {
        page.paragraph(
            "Size %s had no answer in %s of %s."
                .formatted(size.size(), failed, Wording.count(folds, "fold")));
      }
    }
    boolean several = evaluation.sizes().size() > 1;
    if (several) {
      page.paragraph(SizeWording.advice(evaluation, Notation.PLAIN));
      page.blank();
      page.paragraph("With " + Wording.count(evaluation.recommended().size(), "feature") + ":");
    } else {
      page.blank();
    }
    common.failures();
    Map<String, Map<String, String>> annotations = new HashMap<>();
    table.features().forEach(feature -> annotations.put(feature.name(), feature.annotations()));
    common.results(
        "panel",
        name -> GeneSymbol.label(name, annotations.getOrDefault(name, Map.of())),
        several ? TextPage.ALL_AS_JSON : TextPage.ALL_AS_CSV);
  }

  private static String accuracy(PanelEvaluation.Estimate estimate) {
    return Scores.shown(estimate.accuracy()) + " +- " + Scores.shown(estimate.standardError());
  }
}
