package org.discern.panel.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.discern.panel.result.LinearModel;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelClassifier.Term;
import org.discern.panel.result.RegressionPanel;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.wording.Wording;

/** The score of a panel for a number or survival, written out for a spreadsheet. */
final class LinearFormula {
  /**
   * One addend of the score: the coefficient times the value, held between two limits if there are
   * any.
   */
  private record Addend(
      String name,
      String role,
      Optional<String> category,
      double coefficient,
      OptionalDouble low,
      OptionalDouble high,
      OptionalDouble ifMissing) {
    String formula() {
      String value = category.map(own -> "(" + name + " = \"" + own + "\")").orElse(name);
      return Wording.exact(coefficient)
          + (role.equals("intercept")
              ? ""
              : " * "
                  + (low.isPresent()
                      ? "MEDIAN("
                          + Wording.exact(low.getAsDouble())
                          + ", "
                          + value
                          + ", "
                          + Wording.exact(high.orElseThrow())
                          + ")"
                      : value));
    }
  }

  private LinearFormula() {}

  static void write(Document doc, RegressionPanel panel) {
    LinearModel model = panel.model();
    List<Addend> addends = new ArrayList<>();
    double constant = model.intercept();
    for (Term term : model.terms()) {
      PanelClassifier.Standardization scale = term.standardization();
      double coefficient = term.weights().get(0) / scale.deviation();
      constant -= coefficient * scale.mean();
      addends.add(
          new Addend(
              term.feature(),
              "feature",
              term.category(),
              coefficient,
              OptionalDouble.of(scale.low()),
              OptionalDouble.of(scale.high()),
              OptionalDouble.of(scale.mean())));
    }
    OptionalDouble none = OptionalDouble.empty();
    model
        .covariates()
        .forEach(
            each ->
                addends.add(
                    new Addend(
                        each.covariate().name(),
                        "covariate",
                        each.covariate().category(),
                        each.weight(),
                        none,
                        none,
                        none)));
    for (String batch :
        model.terms().stream()
            .flatMap(term -> term.batchOffsets().keySet().stream())
            .distinct()
            .sorted()
            .toList()) {
      addends.add(
          new Addend(
              model.batch().orElse(""),
              "batch",
              Optional.of(batch),
              -model.terms().stream()
                  .mapToDouble(
                      term -> term.weights().get(0) * term.batchOffsets().getOrDefault(batch, 0.0))
                  .sum(),
              none,
              none,
              none));
    }
    addends.add(
        new Addend("(intercept)", "intercept", Optional.empty(), constant, none, none, none));
    doc.heading("formula", "Formula", "The score, written out");
    doc.detail(
        "For values on the training table's scale, as it was read, a spreadsheet gives the number of apply with this formula. MEDIAN holds a value between two limits.",
        panel.outcome().survival()
            ? "The score is the logarithm of the relative hazard, and the risk is high above "
                + Wording.exact(model.cut())
                + "."
            : "");
    doc.detail("= " + addends.stream().map(Addend::formula).collect(Collectors.joining(" + ")));
    doc.data(
        () ->
            Listing.of(
                "terms",
                addends,
                List.of(
                    Column.of("name", Addend::name),
                    Column.of("role", Addend::role),
                    Column.of("category", each -> each.category().orElse("")),
                    Column.number("coefficient", Addend::coefficient, Wording::exact),
                    Column.optional("low", Addend::low, Wording::exact),
                    Column.optional("high", Addend::high, Wording::exact),
                    Column.optional("ifMissing", Addend::ifMissing, Wording::exact))));
  }
}
