package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.paragraph;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Selection;
import org.discern.api.table.Samples;
import org.discern.internal.report.Run;
import org.discern.internal.result.Conditions;
import org.discern.report.content.Notation;
import org.discern.report.content.SelectionWording;
import org.discern.report.content.Verdict;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Finding;
import org.discern.report.html.HtmlPage.Measure;
import org.discern.report.html.HtmlPage.Methods;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The page of a selection. */
public final class SelectionPage {
  private final Selection selection;
  private final Samples samples;
  private final DatasetSummary dataset;
  private final RequestSummary request;
  private final SelectionWording wording;

  private SelectionPage(Run run) {
    selection = run.selection();
    samples = selection.chosen().samples();
    dataset =
        new DatasetSummary(selection.origin(), samples, selection.featuresRead(), run.context());
    request = new RequestSummary(dataset, selection.request());
    wording = new SelectionWording(selection, Notation.TYPESET);
  }

  public static HtmlPage of(Run run) {
    SelectionPage page = new SelectionPage(run);
    return new HtmlPage(
        "select", page.dataset.title(), page.finding(), page.sections(), page.methods());
  }

  private Finding finding() {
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
    List<Measure> measures =
        List.of(
            measure(
                "Features in the set",
                text("k = %s", k),
                Optional.of(Verdict.onSize(selection)),
                wording.size()),
            measure(
                "Least difference between classes",
                text("α = %s", selection.alpha()),
                Verdict.onAlpha(selection),
                wording.alpha()),
            measure(
                "Least agreement within a class",
                text("β = %s", selection.beta()),
                Optional.of(Verdict.onBeta(selection)),
                wording.beta()));
    return new Finding(
        text("%s of %s %s", k, pool, deed),
        paragraph(wording.meaning(), request.ofOneBatch(), standing()),
        measures,
        Typography.TRAINING_ONLY,
        dataset.warnings(selection.warnings()));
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

  private static Measure measure(
      String label, String value, Optional<Verdict> verdict, String phrase) {
    String note = Typography.sentence(phrase);
    return verdict
        .map(found -> Measure.tagged(label, value, found.proved(), note))
        .orElseGet(() -> new Measure(label, value, note));
  }

  private List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    if (selection.k() > 0) {
      ChosenFeatures features = new ChosenFeatures(selection);
      sections.add(features.heatMaps(culprits()));
      sections.add(DistanceSection.section(selection, request));
      sections.add(features.table());
    }
    selection
        .bottleneck()
        .filter(found -> !found.suspects().isEmpty())
        .map(this::bottleneck)
        .ifPresent(sections::add);
    sections.add(new ProofSection(selection, wording).section());
    return sections;
  }

  /** The samples without any one of which α* would be greater. */
  private Set<Integer> culprits() {
    return selection.bottleneck().stream()
        .flatMap(found -> found.suspects().stream())
        .filter(suspect -> suspect.alphaMaxWithout().orElse(0) > selection.alphaMax())
        .map(Bottleneck.Suspect::row)
        .collect(Collectors.toSet());
  }

  private Section bottleneck(Bottleneck bottleneck) {
    Bottleneck.Suspect first = bottleneck.suspects().get(0);
    String given = Wording.spelled(Conditions.of(selection).onPairs().given());
    String limit =
        text(
            "The greatest possible α is %s%s, since only so many candidates separate the tightest pair.",
            selection.alphaMax(), given);
    String without =
        culprits().contains(first.row())
            ? text(
                "Without sample %s it would be %s, on the same cuts. A large rise is a reason to check a sample's label; --drop-samples leaves it out.",
                samples.names().get(first.row()), first.alphaMaxWithout().orElseThrow())
            : "Leaving out any one sample would not raise it.";
    String pairs =
        bottleneck.pairs() == 1 ? "tightest pair" : count(bottleneck.pairs(), "tightest pair");
    List<Column<Bottleneck.Suspect>> columns =
        List.of(
            Column.text("Sample", suspect -> samples.names().get(suspect.row())),
            Column.text("Class", suspect -> String.valueOf(samples.label(suspect.row()))),
            Column.whole("Tight pairs", Bottleneck.Suspect::pairs),
            Column.optional(
                "α without it", suspect -> suspect.alphaMaxWithout().stream().boxed().findAny()));
    String heading = "What holds α down";
    return new Section(
            "bottleneck",
            heading,
            heading,
            limit,
            without,
            text("These samples are in the %s.", pairs))
        .with(SortableTable.of("samples", bottleneck.suspects(), columns));
  }

  private Methods methods() {
    String given = selection.request().alpha().isPresent() ? "as asked" : "by default";
    String alpha =
        Verdict.onAlpha(selection)
            .map(verdict -> proof(verdict, "greatest"))
            .orElse(text("%s (%s)", selection.alpha(), given));
    String k = proof(Verdict.onSize(selection), "least");
    String beta = proof(Verdict.onBeta(selection), "greatest");
    String paragraph =
        paragraph(
            request.data(),
            text("This left %s.", count(selection.candidates(), "candidate")),
            request.problem(),
            text("The set has α = %s, k = %s and β = %s, %s.", alpha, k, beta, wording.among()),
            Typography.NONE_HELD_OUT);
    return new Methods(
        paragraph,
        request.command("select").parts(),
        DatasetSummary.repeatability(Stream.of(selection.ending())),
        dataset.facts(selection.services()));
  }

  private static String proof(Verdict verdict, String best) {
    return verdict.proved()
        ? text("%s (proved the %s)", verdict.value(), best)
        : text(
            "%s (not proved the %s; the bound is %s)",
            verdict.value(), best, verdict.bound().value());
  }
}
