package org.discern.report.html;

import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.decimal;
import static org.discern.report.html.Typography.number;
import static org.discern.report.html.Typography.paragraph;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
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
  private final DatasetSummary dataset;
  private final RequestSummary request;

  private SweepPage(Sweep sweep, RunContext context) {
    this.sweep = sweep;
    wording = new SweepWording(sweep);
    points = sweep.points();
    dataset = new DatasetSummary(sweep.origin(), sweep.samples(), sweep.featuresRead(), context);
    request = new RequestSummary(dataset, sweep.request());
  }

  public static HtmlPage of(Table table, Sweep sweep, RunContext context) {
    SweepPage page = new SweepPage(sweep, context);
    List<Section> sections = List.of(page.curve(), page.features(new GeneSymbols(table)));
    return new HtmlPage("sweep", page.dataset.title(), page.finding(), sections, page.methods());
  }

  private Finding finding() {
    Sweep.Point first = points.get(0);
    Sweep.Point last = points.get(points.size() - 1);
    String s = first.k() == 1 ? "s " : " ";
    String deed =
        sweep.alphaMax() > 0 ? "tell" + s + dataset.contrast() : "meet" + s + "the capped demand";
    String headline =
        text("%s %s at α = %s", count(first.k(), "feature"), deed, first.alpha())
            + when(points.size() > 1, ", and %s do at α = %s", last.k(), last.alpha());
    List<Measure> measures = new ArrayList<>(List.of(measure(first)));
    if (points.size() > 1) {
      measures.add(measure(last));
      String note = "Features added for each unit of α, on average over the range.";
      measures.add(
          new Measure("Cost of a step in α", decimal(SweepWording.cost(first, last), 1), note));
    }
    String lead =
        paragraph(
            "Any two samples of different classes differ in at least α of the chosen features. A greater α withstands more noise, and costs more features.",
            when(
                last.alpha() > sweep.alphaMax(),
                "Above α = %s the demand is capped: some pairs only get all the features that separate them.",
                sweep.alphaMax()),
            request.ofOneBatch(),
            proved(),
            wording
                .gaps(true, FEW)
                .map(at -> "No set meets the demands at α = " + at + ".")
                .orElse(""),
            wording
                .gaps(false, FEW)
                .map(at -> "No set was found in time at α = " + at + ".")
                .orElse(""));
    return new Finding(
        headline, lead, measures, Typography.TRAINING_ONLY, dataset.warnings(sweep.warnings()));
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
    String values = count(points.size(), "value");
    return text(
        "The size is proved the least at %s of %s of α, %s.", proved, values, wording.among());
  }

  private Section curve() {
    List<BoundChart.Panel> panels =
        List.of(
            panel("Features in the set, k", Sweep.Point::k, Sweep.Point::kLowerBound),
            panel(
                "Least agreement within a class, β",
                Sweep.Point::beta,
                Sweep.Point::betaUpperBound));
    List<Column<Sweep.Point>> columns =
        List.of(
            Column.whole("α", Sweep.Point::alpha),
            Column.whole("k", Sweep.Point::k),
            Column.whole("k at least", Sweep.Point::kLowerBound),
            Column.figure(
                "Cost",
                point -> wording.cost(point).orElse(0.0),
                point -> wording.cost(point).map(cost -> decimal(cost, 1)).orElse("")),
            Column.whole("β", Sweep.Point::beta),
            Column.whole("β at most", Sweep.Point::betaUpperBound),
            Column.text(
                "Proved",
                point ->
                    point.optimal()
                        ? "k and β"
                        : point.k() == point.kLowerBound() ? "k only" : "not k"));
    String cost =
        "Cost is the features added for each unit of α since the point before. To see and save a set, run select with its --alpha.";
    String caption =
        text(
            "The best set found at each α, and the bound that no set can beat %s. A filled dot is proved, and a hollow one is not. The bound on β holds for the k that was found.",
            wording.among());
    return new Section("curve", "Curve", "What each step in α costs", wording.ending(), cost)
        .with(Figure.of("sweep", caption, width -> BoundChart.overAlpha(panels, width)))
        .with(SortableTable.of("points", points, columns));
  }

  private BoundChart.Panel panel(
      String title, ToIntFunction<Sweep.Point> best, ToIntFunction<Sweep.Point> bound) {
    List<BoundChart.Point> dots = new ArrayList<>();
    for (Sweep.Point point : points) {
      OptionalInt value = OptionalInt.of(best.applyAsInt(point));
      dots.add(new BoundChart.Point(point.alpha(), value, OptionalInt.of(bound.applyAsInt(point))));
    }
    return new BoundChart.Panel(title, dots);
  }

  private Section features(GeneSymbols symbols) {
    Map<String, IntSummaryStatistics> alphas = new LinkedHashMap<>();
    for (Sweep.Point point : points) {
      for (String feature : point.features()) {
        alphas.computeIfAbsent(feature, name -> new IntSummaryStatistics()).accept(point.alpha());
      }
    }
    var rows = new ArrayList<>(alphas.entrySet());
    rows.sort(Comparator.comparingLong(row -> -row.getValue().getCount()));
    List<Column<Map.Entry<String, IntSummaryStatistics>>> columns =
        List.of(
            Column.text("Feature", Map.Entry::getKey),
            Column.text("Symbol", row -> symbols.of(row.getKey())),
            Column.figure(
                "In sets",
                row -> (double) row.getValue().getCount(),
                row -> row.getValue().getCount() + " of " + points.size()),
            Column.whole("First at α", row -> row.getValue().getMin()),
            Column.whole("Last at α", row -> row.getValue().getMax()));
    String lead =
        "The most frequent first. The sets need not be nested, and other sets of the same size may do as well.";
    return new Section("features", "Features", "The features in these sets", lead)
        .with(SortableTable.of("features", rows, columns).withSearch());
  }

  private Methods methods() {
    CommandText command = request.command("sweep");
    command.add(SweepOptions.ALL, SweepOptions.values(sweep.range()));
    String candidates = count(sweep.candidates(), "candidate");
    String given = Wording.spelled(wording.conditions().onPairs().given());
    String range = Notation.TYPESET.span(points, Sweep.Point::alpha);
    String paragraph =
        paragraph(
            request.data(),
            text(
                "This left %s, which allow an α of up to %s for every pair%s.",
                candidates, sweep.alphaMax(), given),
            request.problem(),
            text("Sets were found for %s of α (%s).", count(points.size(), "value"), range),
            proved(),
            Typography.NONE_HELD_OUT);
    return new Methods(
        paragraph,
        command.parts(),
        DatasetSummary.repeatability(Stream.of(sweep.ending())),
        dataset.facts(sweep.services()));
  }
}
