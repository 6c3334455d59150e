package org.discern.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.internal.report.Run;
import org.discern.internal.result.Conditions;
import org.discern.report.content.Notation;
import org.discern.report.content.SelectionWording;
import org.discern.report.content.Verdict;
import org.discern.report.content.Wording;

/** The result of a selection. */
public final class SelectionText {
  private static final int FEW_NAMES = 8;
  private static final int FEW_SAMPLES = 3;

  private final TextPage page;
  private final Selection selection;
  private final SelectionRequest request;
  private final SelectionWording wording;

  SelectionText(TextPage page, Selection selection) {
    this.page = page;
    this.selection = selection;
    request = selection.request();
    wording = new SelectionWording(selection, Notation.PLAIN);
  }

  public static void write(TextPage page, Run run) {
    new SelectionText(page, run.selection()).write(run.readOptions());
  }

  private void write(ReadOptions reading) {
    header();
    page.names(
        "Dropped", reading.get(ReadOptions.DROP_SAMPLES).orElse("").lines().toList(), FEW_NAMES);
    page.blank();
    bounds();
    page.blank();
    page.paragraph(wording.meaning());
    page.paragraph(wording.ending());
    if (request.alpha().isEmpty() && request.maxFeatures().isEmpty() && selection.alpha() > 1) {
      page.paragraph("For a smaller set, give a lower --alpha, or --max-features.");
    }
    methodFigures();
    selection.bottleneck().ifPresent(this::bottleneck);
    if (selection.k() > 0) {
      page.blank();
      page.paragraph(substitutes());
      new FeatureList(page, selection.chosen(), selection.substitutes()).write(TextPage.ALL_AS_CSV);
    }
  }

  /** What was read, kept and asked for. */
  void header() {
    TableHeader.solved(
        page,
        selection.origin(),
        selection.chosen().samples(),
        request,
        selection.featuresRead(),
        selection.candidates());
    page.names("Included", request.include(), FEW_NAMES);
    page.names("Excluded", request.exclude(), FEW_NAMES);
  }

  /** α, k and β, each with its proof or its gap. */
  void bounds() {
    String[] leads = {
      "alpha = " + selection.alpha(), "k     = " + selection.k(), "beta  = " + selection.beta()
    };
    int width = 2 + Math.max(leads[0].length(), Math.max(leads[1].length(), leads[2].length()));
    page.hanging(
        TextPage.padded(leads[0], width),
        Verdict.onAlpha(selection).map(SelectionText::standing).orElse("") + wording.alpha());
    page.hanging(
        TextPage.padded(leads[1], width), standing(Verdict.onSize(selection)) + wording.size());
    page.hanging(
        TextPage.padded(leads[2], width), standing(Verdict.onBeta(selection)) + wording.beta());
  }

  private static String standing(Verdict verdict) {
    return verdict.proved() ? "proved " : "not proved, ";
  }

  /** What a method measured on its way: for the paper's, the columns of its Tables 3 and 4. */
  private void methodFigures() {
    if (!selection.figures().isEmpty()) {
      List<String> items = new ArrayList<>();
      selection
          .figures()
          .forEach((name, value) -> items.add(label(name) + " " + Wording.rounded(value)));
      page.blank();
      page.items("Method", items, ",");
    }
  }

  /** fractionalVariables as "fractional variables". */
  private static String label(String name) {
    return switch (name) {
      case "sizeSeconds" -> "seconds for k";
      case "betaSeconds" -> "seconds for beta";
      case "poolSets" -> "sets found for the pool";
      default -> name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    };
  }

  private void bottleneck(Bottleneck bottleneck) {
    Samples samples = selection.chosen().samples();
    int alphaMax = selection.alphaMax();
    String pairs =
        bottleneck.pairs() == 1
            ? "the only pair of different classes."
            : "the "
                + bottleneck.pairs()
                + " tightest pairs differ in "
                + (bottleneck.separatedBy() > alphaMax ? alphaMax + " to " : "")
                + Wording.count(bottleneck.separatedBy(), "candidate")
                + ".";
    String given = Wording.spelled(Conditions.of(selection).onPairs().given());
    page.blank();
    page.paragraph(
        "What holds alpha* down to %s%s: %s If a label is wrong, mend it or use --drop-samples."
            .formatted(alphaMax, given, pairs));
    page.table(
        List.of("Sample", "Class", "In pairs", "alpha* without it, on the same cuts"),
        bottleneck.suspects().stream().limit(FEW_SAMPLES).toList(),
        suspect ->
            List.of(
                samples.names().get(suspect.row()),
                String.valueOf(samples.label(suspect.row())),
                "" + suspect.pairs(),
                suspect.alphaMaxWithout().isPresent()
                    ? "" + suspect.alphaMaxWithout().getAsInt()
                    : "no pair is left"));
  }

  /** How many features have a substitute, and what was left undone. */
  private String substitutes() {
    int k = selection.k();
    int known = selection.substitutes().size();
    if (known == 0) {
      return "No substitutes are listed: a limit or an interruption came first.";
    }
    long replaceable =
        selection.substitutes().values().stream().filter(each -> each.count() > 0).count();
    String given = Wording.spelled(Conditions.of(selection).given());
    String found =
        replaceable == 0
            ? "No other candidate could take the place of "
                + (known == 1 ? "one" : "any one")
                + (known < k ? " of those" : " chosen feature")
                + " alone"
                + given
                + "."
            : Wording.count(replaceable, "feature")
                + " could give way to a substitute, one at a time, with alpha and beta kept.";
    if (known < k) {
      return "The list of substitutes is incomplete: solving ended after "
          + known
          + " of the "
          + k
          + " features. "
          + found;
    }
    if (replaceable == 0) {
      return found;
    }
    return found
        + (selection.swapOptimal()
            ? " No substitute covers more pairs" + given + "."
            : " Some substitutes cover more pairs: the swaps ended at their limit.");
  }
}
