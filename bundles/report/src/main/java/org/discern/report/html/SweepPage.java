package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.decimal;
import static org.discern.report.html.Typography.number;
import static org.discern.report.html.Typography.paragraph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Table;
import org.discern.internal.engine.Sweep;
import org.discern.internal.option.SweepOptions;
import org.discern.internal.report.RunContext;
import org.discern.report.chart.BoundChart;
import org.discern.report.content.Notation;
import org.discern.report.content.SweepWording;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Finding;
import org.discern.report.html.HtmlPage.Measure;
import org.discern.report.html.HtmlPage.Methods;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The page of a sweep. */
public final class SweepPage {
  private static final int FEW = 8;

  private final Sweep sweep;
  private final SweepWording wording;
  private final List<Sweep.Point> points;
  private final Sweep.Point first;
  private final Sweep.Point last;
  private final DatasetSummary dataset;
  private final RequestSummary request;

  private SweepPage(Sweep sweep, RunContext context) {
    this.sweep = sweep;
    wording = new SweepWording(sweep);
    points = sweep.points();
    first = points.get(0);
    last = points.get(points.size() - 1);
    dataset =
        new DatasetSummary(
            sweep.origin(),
            sweep.samples(),
            sweep.featuresRead(),
            context.readOptions(),
            context.versions());
    request = new RequestSummary(dataset, sweep.request());
  }

  public static HtmlPage of(Table table, Sweep sweep, RunContext context) {
    SweepPage page = new SweepPage(sweep, context);
    return new HtmlPage(
        "sweep",
        page.dataset.title(),
        page.finding(),
        List.of(page.curve(), page.features(new GeneSymbols(table))),
        page.methods());
  }

  private Finding finding() {
    String verb = (sweep.alphaMax() > 0 ? "tell" : "meet") + (first.k() == 1 ? "s " : " ");
    String headline =
        count(first.k(), "feature")
            + " "
            + verb
            + (sweep.alphaMax() > 0 ? dataset.contrast() : "the capped demand")
            + " at α = "
            + number(first.alpha())
            + (points.size() > 1
                ? ", and " + number(last.k()) + " do at α = " + number(last.alpha())
                : "");
    List<Measure> measures = new ArrayList<>(List.of(measure(first)));
    if (points.size() > 1) {
      measures.add(measure(last));
      measures.add(
          new Measure(
              "Cost of a step in α",
              decimal(SweepWording.cost(first, last), 1),
              "Features added for each unit of α, on average over the range."));
    }
    return new Finding(
        headline,
        paragraph(
            "Any two samples of different classes differ in at least α of the chosen features. A greater α withstands more noise, and costs more features.",
            last.alpha() > sweep.alphaMax()
                ? "Above α = "
                    + number(sweep.alphaMax())
                    + " the demand is capped: some pairs only get all the features that separate them."
                : "",
            request.ofOneBatch(),
            proved(),
            wording
                .gaps(true, FEW)
                .map(at -> "No set meets the demands at α = " + at + ".")
                .orElse(""),
            wording
                .gaps(false, FEW)
                .map(at -> "No set was found in time at α = " + at + ".")
                .orElse("")),
        measures,
        Typography.TRAINING_ONLY,
        dataset.warnings(sweep.warnings()));
  }

  private Measure measure(Sweep.Point point) {
    boolean proved = point.k() == point.kLowerBound();
    String claim =
        proved
            ? "No smaller set meets the demands"
            : "No set has fewer than " + count(point.kLowerBound(), "feature");
    return Measure.tagged(
        "At α = " + number(point.alpha()),
        "k = " + number(point.k()),
        proved,
        claim + ", " + wording.among() + ".");
  }

  private String proved() {
    long proved = points.stream().filter(point -> point.k() == point.kLowerBound()).count();
    return "The size is proved the least at "
        + number(proved)
        + " of "
        + count(points.size(), "value")
        + " of α, "
        + wording.among()
        + ".";
  }

  private Section curve() {
    List<BoundChart.Panel> panels =
        List.of(
            panel("Features in the set, k", Sweep.Point::k, Sweep.Point::kLowerBound),
            panel(
                "Least agreement within a class, β",
                Sweep.Point::beta,
                Sweep.Point::betaUpperBound));
    Map<Integer, Double> costs = new HashMap<>();
    IntStream.range(1, points.size())
        .forEach(
            index ->
                costs.put(
                    points.get(index).alpha(),
                    SweepWording.cost(points.get(index - 1), points.get(index))));
    List<Column<Sweep.Point>> columns =
        List.of(
            Column.whole("α", Sweep.Point::alpha),
            Column.whole("k", Sweep.Point::k),
            Column.whole("k at least", Sweep.Point::kLowerBound),
            Column.figure(
                "Cost",
                point -> costs.getOrDefault(point.alpha(), 0.0),
                point ->
                    costs.containsKey(point.alpha()) ? decimal(costs.get(point.alpha()), 1) : ""),
            Column.whole("β", Sweep.Point::beta),
            Column.whole("β at most", Sweep.Point::betaUpperBound),
            Column.text(
                "Proved",
                point ->
                    point.optimal()
                        ? "k and β"
                        : point.k() == point.kLowerBound() ? "k only" : "not k"));
    return new Section(
        "curve",
        "Curve",
        "What each step in α costs",
        paragraph(
            wording.ending(),
            "Cost is the features added for each unit of α since the point before. To see and save a set, run select with its --alpha."),
        List.of(
            Figure.of(
                "sweep",
                "The best set found at each α, and the bound that no set can beat "
                    + wording.among()
                    + ". A filled dot is proved, and a hollow one is not. The bound on β holds for the k that was found.",
                width -> BoundChart.overAlpha(panels, width))),
        List.of(SortableTable.of("points", points, columns)));
  }

  private BoundChart.Panel panel(
      String title, ToIntFunction<Sweep.Point> best, ToIntFunction<Sweep.Point> bound) {
    return new BoundChart.Panel(
        title,
        points.stream()
            .map(
                point ->
                    new BoundChart.Point(
                        point.alpha(),
                        OptionalInt.of(best.applyAsInt(point)),
                        OptionalInt.of(bound.applyAsInt(point))))
            .toList());
  }

  private Section features(GeneSymbols symbols) {
    Map<String, List<Integer>> alphas = new LinkedHashMap<>();
    for (Sweep.Point point : points) {
      point
          .features()
          .forEach(
              feature ->
                  alphas.computeIfAbsent(feature, name -> new ArrayList<>()).add(point.alpha()));
    }
    List<Map.Entry<String, List<Integer>>> rows = new ArrayList<>(alphas.entrySet());
    rows.sort(Comparator.comparingInt(row -> -row.getValue().size()));
    List<Column<Map.Entry<String, List<Integer>>>> columns =
        List.of(
            Column.text("Feature", Map.Entry::getKey),
            Column.text("Symbol", row -> symbols.of(row.getKey())),
            Column.figure(
                "In sets",
                row -> row.getValue().size(),
                row -> row.getValue().size() + " of " + points.size()),
            Column.whole("First at α", row -> Collections.min(row.getValue())),
            Column.whole("Last at α", row -> Collections.max(row.getValue())));
    return new Section(
        "features",
        "Features",
        "The features in these sets",
        "The most frequent first. The sets need not be nested, and other sets of the same size may do as well.",
        List.of(),
        List.of(SortableTable.of("features", rows, columns).withSearch()));
  }

  private Methods methods() {
    CommandText command = request.command("sweep");
    command.add(SweepOptions.ALL, SweepOptions.values(sweep.range()));
    String paragraph =
        paragraph(
            request.data(),
            "This left "
                + count(sweep.candidates(), "candidate")
                + ", which allow an α of up to "
                + number(sweep.alphaMax())
                + " for every pair"
                + Wording.spelled(wording.conditions().onPairs().given())
                + ".",
            request.problem(),
            "Sets were found for "
                + count(points.size(), "value")
                + " of α ("
                + Notation.TYPESET.span(points, Sweep.Point::alpha)
                + ").",
            proved(),
            "Cuts and features were chosen on all samples, with none held out.");
    return new Methods(
        paragraph,
        command.parts(),
        DatasetSummary.repeatability(Stream.of(sweep.ending())),
        dataset.facts(sweep.services()));
  }
}
