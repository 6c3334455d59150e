package org.discern.report.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.discern.internal.engine.Sweep;
import org.discern.report.content.SweepWording;
import org.discern.report.content.Wording;

/** k and β at each α, and what each step costs. */
public record SweepText(TextPage page, Sweep sweep) {
  private static final int FEW = 8;

  public void write() {
    SweepWording wording = new SweepWording(sweep);
    TableHeader.solved(
        page,
        sweep.origin(),
        sweep.samples(),
        sweep.request(),
        sweep.featuresRead(),
        sweep.candidates());
    page.blank();
    page.table(
        List.of("alpha", "k", "beta", "Cost", "Proof"),
        sweep.points(),
        point -> row(point, wording.cost(point)));
    page.blank();
    page.paragraph("Each proof and bound holds " + wording.among() + ".");
    page.paragraph(
        "Cost is the features added for each unit of alpha since the line above. The candidates allow an alpha of up to "
            + sweep.alphaMax()
            + (sweep.request().capDemand() ? " for every pair" : "")
            + Wording.spelled(wording.conditions().onPairs().given())
            + ".");
    wording
        .gaps(true, page.few(FEW))
        .ifPresent(at -> page.paragraph("No set meets the demands at alpha " + at + "."));
    wording
        .gaps(false, page.few(FEW))
        .ifPresent(
            at -> page.paragraph("No set was found before solving ended at alpha " + at + "."));
    page.paragraph(wording.ending());
    page.paragraph("To see and save a set, run select with its --alpha.");
  }

  private static List<String> row(Sweep.Point point, Optional<Double> added) {
    String cost = added.map(value -> String.format(Locale.ROOT, "%.1f", value)).orElse("");
    return List.of("" + point.alpha(), "" + point.k(), "" + point.beta(), cost, proof(point));
  }

  private static String proof(Sweep.Point point) {
    if (point.optimal()) {
      return "optimal";
    }
    return (point.k() > point.kLowerBound()
            ? "k is " + point.kLowerBound() + " or more"
            : "k is the least")
        + (point.beta() < point.betaUpperBound()
            ? "; beta is " + point.betaUpperBound() + " or less"
            : "");
  }
}
