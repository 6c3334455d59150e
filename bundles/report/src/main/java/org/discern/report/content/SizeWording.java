package org.discern.report.content;

import org.discern.internal.evaluation.PanelEvaluation;

/** What the text and the page both say of the sizes of a cross-validation of panels. */
public final class SizeWording {
  private SizeWording() {}

  /** Which size to take; empty if only one was tried. */
  public static String advice(PanelEvaluation evaluation, Notation notation) {
    if (evaluation.sizes().size() == 1) {
      return "";
    }
    int best = evaluation.best().size();
    int smallest = evaluation.recommended().size();
    String advice =
        "The panel of %s scores best, and %s within one standard error of it."
            .formatted(
                notation.count(best, "feature"),
                smallest == best
                    ? "no smaller one is"
                    : "that of " + notation.number(smallest) + " is the smallest");
    return smallest == evaluation.request().size()
        ? advice + " A larger one may do better still."
        : advice;
  }
}
