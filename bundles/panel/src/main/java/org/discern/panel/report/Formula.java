package org.discern.panel.report;

import java.util.ArrayList;
import java.util.List;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelClassifier.Term;
import org.discern.panel.result.PanelModel;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.wording.Wording;

/**
 * The log odds of the second of two classes, in the table's units and with the temperature in it.
 */
record Formula(PanelModel model) {
  /** Categories and batches need more than one number for a feature. */
  private boolean fits() {
    PanelClassifier classifier = model.classifier();
    return classifier.classes().size() == 2
        && classifier.batch().isEmpty()
        && classifier.terms().stream().allMatch(term -> term.category().isEmpty());
  }

  private double contrast(List<Double> byClass) {
    return model.calibration().temperature() * (byClass.get(1) - byClass.get(0));
  }

  private double coefficient(Term term) {
    return contrast(term.weights()) / term.standardization().deviation();
  }

  private double intercept() {
    return contrast(model.classifier().intercepts())
        - model.classifier().terms().stream()
            .mapToDouble(term -> coefficient(term) * term.standardization().mean())
            .sum();
  }

  private static String name(Term term) {
    return term.feature() + term.subtracted().map(other -> "-" + other).orElse("");
  }

  private List<Column<Term>> ofTerms() {
    return List.of(
        Column.number("coefficient", this::coefficient, Wording::exact),
        Column.number("clipLow", term -> term.standardization().low(), Wording::exact),
        Column.number("clipHigh", term -> term.standardization().high(), Wording::exact),
        Column.number("ifMissing", term -> term.standardization().mean(), Wording::exact));
  }

  /** For the CSV. */
  List<Column<ChosenFeature>> columns() {
    List<Column<ChosenFeature>> columns = new ArrayList<>();
    if (fits()) {
      for (Column<Term> column : ofTerms()) {
        columns.add(
            Column.of(
                column.title(),
                each ->
                    model.classifier().terms().stream()
                        .filter(term -> name(term).equals(each.name()))
                        .findAny()
                        .map(column.cell())
                        .orElse("0")));
      }
      columns.add(Column.of("intercept", each -> Wording.exact(intercept())));
      columns.add(Column.of("scoreOf", each -> model.classifier().classes().get(1)));
    }
    return columns;
  }

  void write(Document doc) {
    if (!fits()) {
      return;
    }
    doc.heading("formula", "Formula", "The score, written out");
    doc.paragraph(
        "Hold each value between clipLow and clipHigh, or take ifMissing if there is none, and multiply it by its coefficient.",
        "The score is the sum of these products and " + Wording.exact(intercept()) + ".",
        "The probability of "
            + model.classifier().classes().get(1)
            + " is 1 / (1 + exp(−score)), if both classes are equally common.",
        "Values must be on the training table's scale, after any normalisation. The numbers include the temperature of "
            + Wording.exact(model.calibration().temperature())
            + ".");
    List<Column<Term>> columns = new ArrayList<>(ofTerms());
    columns.add(0, Column.of("Feature", Formula::name));
    doc.table(Listing.of("features", model.classifier().terms(), columns).cut(Listing.ALL_AS_CSV));
  }
}
