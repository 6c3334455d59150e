package org.discern.engine.report;

import static org.discern.report.wording.Typography.count;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.engine.report.section.DistanceSection;
import org.discern.engine.report.section.FeatureList;
import org.discern.engine.report.section.HeatMapSection;
import org.discern.engine.report.section.ProofChart;
import org.discern.engine.report.section.RequestSummary;
import org.discern.engine.report.wording.Contrast;
import org.discern.engine.report.wording.SelectionWording;
import org.discern.engine.report.wording.Verdict;
import org.discern.engine.result.Conditions;
import org.discern.internal.report.RunContext;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.KeyFigure;
import org.discern.report.document.Listing;
import org.discern.report.source.DatasetSummary;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Wording;

/** The result of a selection. */
final class SelectionDocument {
  private static final int FEW_NAMES = 8;
  private static final int FEW_SAMPLES = 3;

  private final Document doc;
  private final Notation say;
  private final Selection selection;
  private final SelectionRequest request;
  private final Samples samples;
  private final SelectionWording wording;

  SelectionDocument(Document doc, Selection selection) {
    this.doc = doc;
    this.selection = selection;
    say = doc.notation();
    request = selection.request();
    samples = selection.chosen().samples();
    wording = new SelectionWording(selection, say);
  }

  void write(RunContext context) {
    DatasetSummary dataset =
        new DatasetSummary(selection.origin(), samples, selection.featuresRead(), context);
    RequestSummary summary = new RequestSummary(dataset, request);
    header();
    doc.names(
        "Dropped",
        context.readOptions().get(ReadOptions.DROP_SAMPLES).orElse("").lines().toList(),
        FEW_NAMES);
    dataset.title(doc, "select", headline(dataset), selection.services());
    bounds();
    doc.paragraph(wording.meaning());
    doc.detail(summary.ofOneBatch(), standing());
    doc.caveat(RequestSummary.TRAINING_ONLY);
    dataset.warnings(doc, selection.warnings());
    if (doc.isPage() && selection.k() > 0) {
      HeatMapSection.write(doc, selection);
      DistanceSection.write(doc, selection, summary);
      features();
    }
    proof();
    selection.bottleneck().ifPresent(this::bottleneck);
    if (!doc.isPage() && selection.k() > 0) {
      features();
    }
    doc.onPage(() -> methods(summary));
    doc.data(this::data);
  }

  /** What was read, kept and asked for. */
  void header() {
    RequestSummary.header(
        doc,
        selection.origin(),
        samples,
        request,
        selection.featuresRead(),
        selection.candidates());
    doc.names("Included", request.include(), FEW_NAMES);
    doc.names("Excluded", request.exclude(), FEW_NAMES);
  }

  private String headline(DatasetSummary dataset) {
    int k = selection.k();
    String pool =
        selection.request().differences()
            ? count(selection.candidates(), "candidate")
            : count(selection.featuresRead(), "feature");
    String deed =
        selection.alpha() > 0 && selection.alphaMax() > 0
            ? text(
                "%s %s in these %s",
                k == 1 ? "tells" : "tell", dataset.contrast(), count(samples.size(), "sample"))
            : (k == 1 ? "is" : "are")
                + " chosen, but some samples of different classes may not differ in any";
    return text("%s of %s %s", k, pool, deed);
  }

  private String standing() {
    int least = selection.kLowerBound().value();
    int mostAlpha = selection.alphaUpperBound().value();
    String among = wording.among();
    String floor = when(least > 1, ", but none has fewer than %s features, %s", least, among);
    long replaceable =
        selection.substitutes().values().stream().filter(found -> found.count() > 0).count();
    return paragraph(
        when(
            selection.ending() == Selection.Ending.CANCELLED,
            "The run was interrupted, and this is the best set so far."),
        least == selection.k()
            ? text("With these cuts, no smaller set reaches this α, %s.", among)
            : text("A smaller set may exist%s.", floor),
        when(
            selection.alpha() < mostAlpha,
            "A greater α may be possible, up to %s, %s.",
            mostAlpha,
            among),
        when(
            replaceable > 0,
            "Other sets do as well: there is a substitute for %s of the features.",
            replaceable));
  }

  /** α, k and β, each with its proof or its gap. */
  void bounds() {
    doc.gap();
    bound(
        "Least difference between classes",
        "α",
        selection.alpha(),
        Verdict.onAlpha(selection),
        wording.alpha());
    bound(
        "Features in the set",
        "k",
        selection.k(),
        Optional.of(Verdict.onSize(selection)),
        wording.size());
    bound(
        "Least agreement within a class",
        "β",
        selection.beta(),
        Optional.of(Verdict.onBeta(selection)),
        wording.beta());
    doc.gap();
  }

  private void bound(
      String label, String symbol, int value, Optional<Verdict> verdict, String phrase) {
    String standing = verdict.map(found -> found.proved() ? "proved " : "not proved, ").orElse("");
    KeyFigure figure =
        KeyFigure.of(label, text("%s = %s", symbol, value), phrase)
            .asLine(
                Wording.padded(say.text(symbol), "alpha".length()) + " = " + value,
                standing + phrase);
    doc.figure(verdict.map(found -> figure.proved(found.proved())).orElse(figure));
  }

  private void proof() {
    doc.heading(
        "search",
        "Proof",
        selection.optimal() ? "How the proof was reached" : "How far the search got");
    doc.paragraph(wording.ending(), wording.certificates());
    if (request.alpha().isEmpty() && request.maxFeatures().isEmpty() && selection.alpha() > 1) {
      doc.paragraph("For a smaller set, give a lower --alpha, or --max-features.");
    }
    doc.onPage(() -> new ProofChart(selection, wording).write(doc));
    doc.gap();
    // What a method measured on its way: for the paper's, the columns of its Tables 3 and 4.
    doc.fact(
        "Method",
        selection.figures().entrySet().stream()
            .map(each -> label(each.getKey()) + " " + Wording.rounded(each.getValue()))
            .toList(),
        ",");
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
    int alphaMax = selection.alphaMax();
    String pairs =
        bottleneck.pairs() == 1
            ? "the only pair of different classes"
            : say.text(
                "the %s tightest pairs differ in %s%s",
                bottleneck.pairs(),
                say.when(bottleneck.separatedBy() > alphaMax, "%s to ", alphaMax),
                say.count(bottleneck.separatedBy(), "candidate"));
    doc.gap();
    doc.heading("bottleneck", "What holds α down", "What holds α down");
    doc.detail(
        "α* is the greatest possible α: only so many candidates separate the tightest pair. A large rise without one sample is a reason to check its label.");
    doc.paragraph(
        say.text(
            "What holds α* down to %s%s: %s. If a label is wrong, mend it or use --drop-samples.",
            alphaMax, Wording.spelled(Conditions.of(selection).onPairs().given()), pairs));
    List<Bottleneck.Suspect> suspects = bottleneck.suspects();
    doc.table(
        Listing.of(
            "samples",
            doc.isPage() ? suspects : suspects.stream().limit(FEW_SAMPLES).toList(),
            List.of(
                Column.of("Sample", suspect -> samples.names().get(suspect.row())),
                Column.of("Class", suspect -> String.valueOf(samples.label(suspect.row()))),
                Column.whole("In pairs", Bottleneck.Suspect::pairs, say),
                Column.figure(
                    say.text("α* without it, on the same cuts"),
                    suspect -> suspect.alphaMaxWithout().orElse(0),
                    suspect ->
                        suspect.alphaMaxWithout().isPresent()
                            ? say.number(suspect.alphaMaxWithout().getAsInt())
                            : "no pair is left"))));
  }

  private void features() {
    doc.gap();
    doc.heading(
        "features",
        "Features",
        selection.k() == 1 ? "The feature" : text("The %s features", selection.k()));
    doc.paragraph(substitutes());
    new FeatureList(doc, selection.chosen(), selection.substitutes()).write(Listing.ALL_AS_CSV);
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
            : say.text(
                "%s could give way to a substitute, one at a time, with α and β kept.",
                say.count(replaceable, "feature"));
    if (known < k) {
      return say.text(
          "The list of substitutes is incomplete: solving ended after %s of the %s features. %s",
          known, k, found);
    }
    if (replaceable == 0) {
      return found;
    }
    return found
        + (selection.swapOptimal()
            ? " No substitute covers more pairs" + given + "."
            : " Some substitutes cover more pairs: the swaps ended at their limit.");
  }

  private void methods(RequestSummary summary) {
    String given = selection.request().alpha().isPresent() ? "as asked" : "by default";
    String alpha =
        Verdict.onAlpha(selection)
            .map(verdict -> claim(verdict, "greatest"))
            .orElse(text("%s (%s)", selection.alpha(), given));
    String k = claim(Verdict.onSize(selection), "least");
    String beta = claim(Verdict.onBeta(selection), "greatest");
    String paragraph =
        paragraph(
            summary.data(),
            text("This left %s.", count(selection.candidates(), "candidate")),
            summary.problem(),
            text("The set has α = %s, k = %s and β = %s, %s.", alpha, k, beta, wording.among()),
            RequestSummary.NONE_HELD_OUT);
    doc.methods(
        DatasetSummary.methods(
            paragraph, summary.command("select"), RequestSummary.cutShort(selection.ending())));
  }

  private static String claim(Verdict verdict, String best) {
    return verdict.proved()
        ? text("%s (proved the %s)", verdict.value(), best)
        : text(
            "%s (not proved the %s; the bound is %s)",
            verdict.value(), best, verdict.bound().value());
  }

  private Listing<DiscreteFeature> data() {
    List<DiscreteFeature> chosen = selection.chosen().features();
    Function<DiscreteFeature, Optional<Substitutes>> others =
        each -> Optional.ofNullable(selection.substitutes().get(each.candidate().name()));
    List<Column<DiscreteFeature>> columns =
        new ArrayList<>(
            List.of(
                Column.of("name", each -> each.candidate().name()),
                Column.of(
                    "cuts",
                    each ->
                        each.candidate().cuts().stream()
                            .map(Wording::exact)
                            .collect(Collectors.joining(";"))),
                Column.of("categories", each -> String.join(";", each.candidate().categories())),
                Column.of(
                    "highIn",
                    each ->
                        each.candidate().nominal()
                            ? ""
                            : String.join(";", Contrast.of(each, samples).highIn())),
                Column.of(
                    "substituteCount",
                    each -> others.apply(each).map(found -> "" + found.count()).orElse("")),
                Column.of(
                    "substitutes",
                    each ->
                        others
                            .apply(each)
                            .map(found -> String.join(";", found.names()))
                            .orElse(""))));
    chosen.stream()
        .flatMap(each -> each.candidate().annotations().keySet().stream())
        .distinct()
        .sorted()
        .forEach(
            key ->
                columns.add(
                    Column.of(key, each -> each.candidate().annotations().getOrDefault(key, ""))));
    return Listing.of("features", chosen, columns);
  }
}
