package org.discern.report.text;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.report.content.Wording;

/** α, k and β in words: each with its proof or its gap, and why solving ended. */
public final class Verdict {
  private final Selection selection;
  private final SelectionRequest request;

  public Verdict(Selection selection) {
    this.selection = selection;
    this.request = selection.request();
  }

  public void writeBounds(TextPage page) throws IOException {
    String[] leads = {
      "alpha = " + selection.alpha(), "k     = " + selection.k(), "beta  = " + selection.beta()
    };
    int width = 2 + Math.max(leads[0].length(), Math.max(leads[1].length(), leads[2].length()));
    page.hanging(TextPage.padded(leads[0], width), alpha());
    page.hanging(TextPage.padded(leads[1], width), size());
    page.hanging(TextPage.padded(leads[2], width), beta());
  }

  public void write(TextPage page) throws IOException {
    writeBounds(page);
    page.blank();
    page.paragraph(meaning());
    page.paragraph(ending());
    if (request.alpha().isEmpty() && request.maxFeatures().isEmpty() && selection.alpha() > 1) {
      page.paragraph("For a smaller set, give a lower --alpha, or --max-features.");
    }
  }

  public String alpha() {
    if (request.alpha().isPresent()) {
      return selection.alpha() > selection.alphaMax()
          ? "as asked, with a capped demand: the hardest pair allows only " + selection.alphaMax()
          : "as asked; the candidates allow up to " + selection.alphaMax();
    }
    String scope =
        request.maxFeatures().isPresent()
            ? "with at most " + Wording.count(request.maxFeatures().getAsInt(), "feature")
            : "that the candidates allow";
    return standing(selection.alpha(), selection.alphaUpperBound(), "greatest " + scope, "more");
  }

  public String size() {
    String scope = request.beta() > 0 ? " and a beta of " + request.beta() + " or more" : "";
    return standing(selection.k(), selection.kLowerBound(), "least for this alpha" + scope, "less");
  }

  public String beta() {
    return standing(
        selection.beta(), selection.betaUpperBound(), "greatest for this alpha and k", "more");
  }

  private static String standing(int value, Bound bound, String claim, String better) {
    if (value == bound.value()) {
      return "proved the " + claim + ", " + proof(bound);
    }
    return "not proved, gap "
        + Math.abs(value - bound.value())
        + ": the "
        + claim
        + " is no "
        + better
        + " than "
        + bound.value()
        + ", "
        + proof(bound);
  }

  private static String proof(Bound bound) {
    boolean counted = bound.certificate() == null || bound.certificate().duals().isEmpty();
    if (bound.searchedBy() == null) {
      return counted ? "by counting" : "by an LP bound";
    }
    return "by a finished search ("
        + bound.searchedBy()
        + "; "
        + (counted ? "counting" : "the LP bound")
        + " alone gives "
        + bound.certified()
        + ")";
  }

  public String meaning() {
    Samples samples = selection.chosen().samples();
    String between =
        "In "
            + (selection.k() == 1 ? "this feature" : "these " + selection.k() + " features")
            + (request.batch().isPresent() ? ", and within each batch" : "")
            + ", any two samples of different classes differ in at least "
            + selection.alpha();
    if (request.capDemand() && selection.alpha() > selection.alphaMax()) {
      between += " (or, where fewer candidates separate them, in all that do)";
    }
    List<String> batches = request.batch().map(samples.annotations()::get).orElse(List.of());
    long kinds =
        IntStream.range(0, samples.size())
            .mapToObj(
                row -> List.of(samples.classOf(row), batches.isEmpty() ? "" : batches.get(row)))
            .distinct()
            .count();
    return samples.size() == kinds
        ? between
            + ". No class has two samples"
            + (batches.isEmpty() ? "" : " in one batch")
            + ", so beta means nothing here."
        : between + ", and any two of one class agree in at least " + selection.beta() + ".";
  }

  public String ending() {
    String ended = "Solving ended after " + Wording.seconds(selection.solveTime());
    return switch (selection.ending()) {
      case PROOF -> ended + " with every bound met: the set is optimal.";
      case TIME_LIMIT -> ended + " at the time limit." + advice("--time-limit");
      case WORK_LIMIT -> ended + " at the work limit." + advice("--work-limit");
      case CANCELLED -> ended + " because it was interrupted. This is the best set so far.";
      case GAVE_UP -> ended + " because the method could go no further.";
    };
  }

  private String advice(String option) {
    return selection.optimal()
        ? ""
        : " The set is valid; a greater " + option + " may narrow the gap.";
  }
}
