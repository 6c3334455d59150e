package org.discern.engine.report;

import static org.discern.report.wording.Typography.count;
import static org.discern.report.wording.Typography.decimal;
import static org.discern.report.wording.Typography.number;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.discern.api.table.Table;
import org.discern.engine.report.chart.BoundChart;
import org.discern.engine.report.saved.SelectionJson;
import org.discern.engine.report.section.RequestSummary;
import org.discern.engine.report.wording.SweepWording;
import org.discern.engine.result.Sweep;
import org.discern.engine.result.SweepOptions;
import org.discern.internal.report.RunContext;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.KeyFigure;
import org.discern.report.document.Listing;
import org.discern.report.json.JsonObject;
import org.discern.report.source.CommandText;
import org.discern.report.source.DatasetSummary;
import org.discern.report.wording.GeneSymbols;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Wording;

/** k and β at each α, and what each step costs. */
final class SweepDocument {
  private static final int FEW = 8;

  private final Document doc;
  private final Notation say;
  private final Sweep sweep;
  private final SweepWording wording;
  private final List<Sweep.Point> points;
  private final DatasetSummary dataset;
  private final RequestSummary request;

  SweepDocument(Document doc, Sweep sweep, RunContext context) {
    this.doc = doc;
    this.sweep = sweep;
    say = doc.notation();
    wording = new SweepWording(sweep);
    points = sweep.points();
    dataset = new DatasetSummary(sweep.origin(), sweep.samples(), sweep.featuresRead(), context);
    request = new RequestSummary(dataset, sweep.request());
  }

  void write(Table table) {
    RequestSummary.header(
        doc,
        sweep.origin(),
        sweep.samples(),
        sweep.request(),
        sweep.featuresRead(),
        sweep.candidates());
    doc.onPage(this::finding);
    curve();
    doc.onPage(() -> features(new GeneSymbols(table)));
    doc.onPage(this::methods);
    doc.data(this::data);
  }

  private void finding() {
    Sweep.Point first = points.get(0);
    Sweep.Point last = points.get(points.size() - 1);
    String s = first.k() == 1 ? "s " : " ";
    String deed =
        sweep.alphaMax() > 0 ? "tell" + s + dataset.contrast() : "meet" + s + "the capped demand";
    String headline =
        text("%s %s at α = %s", count(first.k(), "feature"), deed, first.alpha())
            + when(points.size() > 1, ", and %s do at α = %s", last.k(), last.alpha());
    dataset.title(doc, "sweep", headline, sweep.services());
    doc.paragraph(
        "Any two samples of different classes differ in at least α of the chosen features. A greater α withstands more noise, and costs more features.",
        when(
            last.alpha() > sweep.alphaMax(),
            "Above α = %s the demand is capped: some pairs only get all the features that separate them.",
            sweep.alphaMax()),
        request.ofOneBatch(),
        proved());
    gaps();
    size(first);
    if (points.size() > 1) {
      size(last);
      doc.figure(
          KeyFigure.of(
              "Cost of a step in α",
              decimal(SweepWording.cost(first, last), 1),
              "features added for each unit of α, on average over the range"));
    }
    doc.caveat(RequestSummary.TRAINING_ONLY);
    dataset.warnings(doc, sweep.warnings());
  }

  private void size(Sweep.Point point) {
    boolean proved = point.k() == point.kLowerBound();
    String claim =
        proved
            ? "No smaller set meets the demands"
            : "No set has fewer than " + count(point.kLowerBound(), "feature");
    doc.figure(
        KeyFigure.of(
                "At α = " + number(point.alpha()),
                "k = " + number(point.k()),
                claim + ", " + wording.among())
            .proved(proved));
  }

  private String proved() {
    long proved = points.stream().filter(point -> point.k() == point.kLowerBound()).count();
    String values = count(points.size(), "value");
    return text(
        "The size is proved the least at %s of %s of α, %s.", proved, values, wording.among());
  }

  private void gaps() {
    String alpha = doc.isPage() ? "α = " : "alpha ";
    wording
        .gaps(true, doc.few(FEW))
        .ifPresent(at -> doc.paragraph("No set meets the demands at " + alpha + at + "."));
    wording
        .gaps(false, doc.few(FEW))
        .ifPresent(
            at -> doc.paragraph("No set was found before solving ended at " + alpha + at + "."));
  }

  private void curve() {
    doc.gap();
    doc.heading("curve", "Curve", "What each step in α costs");
    doc.chart(
        "sweep",
        text(
            "The best set found at each α, and the bound that no set can beat %s. A filled dot is proved, and a hollow one is not. The bound on β holds for the k that was found.",
            wording.among()),
        width ->
            BoundChart.overAlpha(
                List.of(
                    panel("Features in the set, k", Sweep.Point::k, Sweep.Point::kLowerBound),
                    panel(
                        "Least agreement within a class, β",
                        Sweep.Point::beta,
                        Sweep.Point::betaUpperBound)),
                width));
    doc.table(
        Listing.of(
            "points",
            points,
            List.of(
                Column.whole(say.text("α"), Sweep.Point::alpha, say),
                Column.whole("k", Sweep.Point::k, say),
                Column.whole(say.text("β"), Sweep.Point::beta, say),
                Column.optional("Cost", wording::cost, cost -> say.decimal(cost, 1)),
                Column.of("Proof", this::proof))));
    doc.gap();
    doc.paragraph("Each proof and bound holds " + wording.among() + ".");
    doc.paragraph(
        say.text(
            "Cost is the features added for each unit of α since the line above. The candidates allow an α of up to %s%s%s.",
            sweep.alphaMax(),
            sweep.request().capDemand() ? " for every pair" : "",
            Wording.spelled(wording.conditions().onPairs().given())));
    doc.inText(this::gaps);
    doc.paragraph(wording.ending());
    doc.paragraph("To see and save a set, run select with its --alpha.");
  }

  private String proof(Sweep.Point point) {
    if (point.optimal()) {
      return "optimal";
    }
    return (point.k() > point.kLowerBound()
            ? say.text("k is %s or more", point.kLowerBound())
            : "k is the least")
        + say.when(
            point.beta() < point.betaUpperBound(), "; β is %s or less", point.betaUpperBound());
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

  private void features(GeneSymbols symbols) {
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
            Column.of("Feature", Map.Entry::getKey),
            Column.of("Symbol", row -> symbols.of(row.getKey())),
            Column.figure(
                "In sets",
                row -> (double) row.getValue().getCount(),
                row -> row.getValue().getCount() + " of " + points.size()),
            Column.whole("First at α", row -> row.getValue().getMin(), say),
            Column.whole("Last at α", row -> row.getValue().getMax(), say));
    doc.heading("features", "Features", "The features in these sets");
    doc.paragraph(
        "The most frequent first. The sets need not be nested, and other sets of the same size may do as well.");
    doc.table(Listing.of("features", rows, columns).cut(Listing.ALL_AS_JSON));
  }

  private void methods() {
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
            RequestSummary.NONE_HELD_OUT);
    doc.methods(
        DatasetSummary.methods(paragraph, command, RequestSummary.cutShort(sweep.ending())));
  }

  /** A row for each point. Where options narrow the bounds, a last column names the conditions. */
  private Listing<JsonObject> data() {
    List<JsonObject> rows = points.stream().map(SelectionJson::point).toList();
    if (!wording.conditions().options().isEmpty()) {
      rows.forEach(point -> point.put("conditions", wording.among()));
    }
    return Listing.ofObjects("points", rows);
  }
}
