package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.number;
import static org.discern.report.html.Typography.paragraph;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.table.Samples;
import org.discern.internal.report.Run;
import org.discern.internal.result.Conditions;
import org.discern.report.chart.BoundChart;
import org.discern.report.content.Notation;
import org.discern.report.content.SelectionWording;
import org.discern.report.content.Verdict;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Finding;
import org.discern.report.html.HtmlPage.Measure;
import org.discern.report.html.HtmlPage.Methods;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The page of a selection. */
public final class SelectionPage {
  private final Selection selection;
  private final DatasetSummary dataset;
  private final RequestSummary request;
  private final SelectionWording wording;

  private SelectionPage(Run run) {
    selection = run.selection();
    wording = new SelectionWording(selection, Notation.TYPESET);
    dataset =
        new DatasetSummary(
            selection.origin(),
            selection.chosen().samples(),
            selection.featuresRead(),
            run.readOptions(),
            run.versions());
    request = new RequestSummary(dataset, selection.request());
  }

  public static HtmlPage of(Run run) {
    SelectionPage page = new SelectionPage(run);
    return new HtmlPage(
        "select", page.dataset.title(), page.finding(), page.sections(), page.methods());
  }

  private Finding finding() {
    int k = selection.k();
    boolean apart = selection.alpha() > 0 && selection.alphaMax() > 0;
    String pool =
        selection.request().differences()
            ? count(selection.candidates(), "candidate")
            : count(selection.featuresRead(), "feature");
    String deed =
        apart
            ? (k == 1 ? "tells " : "tell ")
                + dataset.contrast()
                + " in these "
                + count(dataset.samples().size(), "sample")
            : (k == 1 ? "is" : "are")
                + " chosen, but some samples of different classes may not differ in any";

    return new Finding(
        number(k) + " of " + pool + " " + deed,
        paragraph(wording.meaning(), request.ofOneBatch(), standing(), rivals()),
        List.of(
            measure(
                "Features in the set",
                "k = " + number(k),
                Optional.of(Verdict.onSize(selection)),
                wording.size()),
            measure(
                "Least difference between classes",
                "α = " + number(selection.alpha()),
                Verdict.onAlpha(selection),
                wording.alpha()),
            measure(
                "Least agreement within a class",
                "β = " + number(selection.beta()),
                Optional.of(Verdict.onBeta(selection)),
                wording.beta())),
        Typography.TRAINING_ONLY,
        dataset.warnings(selection.warnings()));
  }

  private static Measure measure(
      String label, String value, Optional<Verdict> verdict, String phrase) {
    String note = Typography.sentence(phrase);
    return verdict
        .map(found -> Measure.tagged(label, value, found.proved(), note))
        .orElseGet(() -> new Measure(label, value, note));
  }

  private String standing() {
    int least = selection.kLowerBound().value();
    int mostAlpha = selection.alphaUpperBound().value();
    String among = ", " + wording.among() + ".";
    return paragraph(
        selection.ending() == Selection.Ending.CANCELLED
            ? "The run was interrupted, and this is the best set so far."
            : "",
        least == selection.k()
            ? "With these cuts, no smaller set reaches this α" + among
            : "A smaller set may exist"
                + (least > 1
                    ? ", but none has fewer than " + count(least, "feature") + among
                    : "."),
        selection.alpha() < mostAlpha
            ? "A greater α may be possible, up to " + number(mostAlpha) + among
            : "");
  }

  private String rivals() {
    long replaceable =
        selection.substitutes().values().stream().filter(found -> found.count() > 0).count();
    return replaceable == 0
        ? ""
        : "Other sets do as well: there is a substitute for "
            + number(replaceable)
            + " of the features.";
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
    sections.add(search());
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
    Samples samples = dataset.samples();
    Bottleneck.Suspect first = bottleneck.suspects().get(0);
    String text =
        paragraph(
            "The greatest possible α is "
                + number(selection.alphaMax())
                + Wording.spelled(Conditions.of(selection).onPairs().given())
                + ", since only so many candidates separate the tightest pair.",
            culprits().contains(first.row())
                ? "Without sample "
                    + samples.names().get(first.row())
                    + " it would be "
                    + number(first.alphaMaxWithout().orElseThrow())
                    + ", on the same cuts. A large rise is a reason to check a sample's label; --drop-samples leaves it out."
                : "Leaving out any one sample would not raise it.",
            "These samples are in the "
                + (bottleneck.pairs() == 1
                    ? "tightest pair."
                    : number(bottleneck.pairs()) + " tightest pairs."));
    List<Column<Bottleneck.Suspect>> columns =
        List.of(
            Column.text("Sample", suspect -> samples.names().get(suspect.row())),
            Column.text("Class", suspect -> String.valueOf(samples.label(suspect.row()))),
            Column.whole("Tight pairs", Bottleneck.Suspect::pairs),
            Column.figure(
                "α without it",
                suspect -> suspect.alphaMaxWithout().orElse(0),
                suspect ->
                    suspect.alphaMaxWithout().isPresent()
                        ? number(suspect.alphaMaxWithout().getAsInt())
                        : ""));
    return new Section(
        "bottleneck",
        "What holds α down",
        "What holds α down",
        text,
        List.of(),
        List.of(SortableTable.of("samples", bottleneck.suspects(), columns)));
  }

  private Section search() {
    List<BoundChart.Panel> panels = new ArrayList<>();
    if (selection.request().alpha().isEmpty() && selection.request().maxFeatures().isPresent()) {
      panel(Phase.ALPHA, "The greatest α").ifPresent(panels::add);
    }
    panel(Phase.SIZE, "The least k").ifPresent(panels::add);
    panel(Phase.BETA, "The greatest β").ifPresent(panels::add);
    return new Section(
        "search",
        "Proof",
        selection.optimal() ? "How the proof was reached" : "How far the search got",
        wording.ending(),
        panels.isEmpty()
            ? List.of()
            : List.of(
                Figure.of(
                    "best-and-bound",
                    "The best set so far, and the bound that no set can beat "
                        + wording.among()
                        + ". Where the two meet, the value is proved. The vertical axes need not begin at 0.",
                    width -> BoundChart.overTime(panels, width))),
        List.of());
  }

  /**
   * A bound on k holds for one α, and one on β for one k. So a panel begins after the last better
   * set of the phases before it.
   */
  private Optional<BoundChart.Panel> panel(Phase phase, String title) {
    List<BoundChart.Point> points = new ArrayList<>();
    Map<Phase, OptionalInt> best = new EnumMap<>(Phase.class);
    for (Progress moment : selection.history()) {
      if (moment.phase() == phase) {
        // That k is at least 0 or β at most k says nothing, and would flatten the rest.
        boolean idle =
            phase == Phase.SIZE
                ? moment.bound().orElse(0) == 0
                : phase == Phase.BETA
                    && moment.bound().orElse(0)
                        >= Math.max(selection.k(), selection.betaUpperBound().value() + 1);
        points.add(
            new BoundChart.Point(
                Wording.inSeconds(moment.elapsed()),
                moment.best(),
                idle ? OptionalInt.empty() : moment.bound()));
      } else if (!moment.best().equals(best.put(moment.phase(), moment.best()))
          && moment.phase().compareTo(phase) < 0) {
        points.clear();
      }
    }
    points.removeIf(point -> point.best().isEmpty() && point.bound().isEmpty());
    if (points.isEmpty()) {
      return Optional.empty();
    }
    BoundChart.Point last = points.get(points.size() - 1);
    if (!last.best().equals(last.bound())) {
      points.add(
          new BoundChart.Point(
              Math.max(last.x(), Wording.inSeconds(selection.solveTime())),
              last.best(),
              last.bound()));
    }
    return Optional.of(new BoundChart.Panel(title + outcome(last), points));
  }

  private static String outcome(BoundChart.Point last) {
    if (last.best().isEmpty() || last.bound().isEmpty()) {
      return "";
    }
    return ": "
        + number(last.best().getAsInt())
        + (last.best().equals(last.bound())
            ? ", proved"
            : " found, bound " + number(last.bound().getAsInt()));
  }

  private Methods methods() {
    String paragraph =
        paragraph(
            request.data(),
            "This left " + count(selection.candidates(), "candidate") + ".",
            request.problem(),
            "The set has α = %s (%s), k = %s (%s) and β = %s (%s), %s."
                .formatted(
                    number(selection.alpha()),
                    Verdict.onAlpha(selection)
                        .map(verdict -> proof(verdict, "greatest"))
                        .orElse(
                            selection.request().alpha().isPresent() ? "as asked" : "by default"),
                    number(selection.k()),
                    proof(Verdict.onSize(selection), "least"),
                    number(selection.beta()),
                    proof(Verdict.onBeta(selection), "greatest"),
                    wording.among()),
            "Cuts and features were chosen on all samples, with none held out.");
    return new Methods(
        paragraph,
        request.command("select").parts(),
        DatasetSummary.repeatability(Stream.of(selection.ending())),
        dataset.facts(selection.services()));
  }

  private static String proof(Verdict verdict, String best) {
    return verdict.proved()
        ? "proved the " + best
        : "not proved the " + best + "; the bound is " + number(verdict.bound().value());
  }
}
