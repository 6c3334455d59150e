package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.discern.api.selection.SelectionRequest;
import org.discern.internal.engine.Sweep;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.internal.report.RunContext;
import org.discern.report.content.Wording;
import org.discern.report.csv.CsvRows;
import org.discern.report.html.SweepPage;
import org.discern.report.json.Json;
import org.discern.report.json.RequestJson;
import org.discern.report.json.ResultWriter;
import org.discern.report.text.TableHeader;
import org.discern.report.text.TextPage;
import org.jspecify.annotations.Nullable;

/** k and β at each α, and what each step costs. */
record SweepReport(Sweep sweep, RunContext context) implements Report.Illustrated {
  private static final int FEW = 8;

  @Override
  public void text(Writer out, PageSize size) throws IOException {
    TextPage page = new TextPage(out, size);
    SelectionRequest request = sweep.request();
    TableHeader.read(page, sweep.origin(), sweep.samples(), sweep.featuresRead());
    TableHeader.batches(page, sweep.samples(), sweep.request());
    TableHeader.kept(
        page,
        sweep.origin(),
        request.discretizer().orElse("in use"),
        request.differences(),
        sweep.featuresRead(),
        sweep.candidates());
    page.blank();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("alpha", "k", "beta", "Cost", "Proof"));
    for (int i = 0; i < sweep.points().size(); i++) {
      Sweep.Point point = sweep.points().get(i);
      String cost = i == 0 ? "" : cost(sweep.points().get(i - 1), point);
      rows.add(List.of("" + point.alpha(), "" + point.k(), "" + point.beta(), cost, proof(point)));
    }
    page.table(rows);
    page.blank();
    page.paragraph(
        "Cost is the features added for each unit of alpha since the line above. The candidates allow an alpha of up to "
            + sweep.alphaMax()
            + (request.capDemand() ? " for every pair." : "."));
    gaps(page, true, "No set meets the demands at alpha ");
    gaps(page, false, "No set was found before solving ended at alpha ");
    page.paragraph(ending());
    page.paragraph("To see and save a set, run select with its --alpha.");
  }

  private static String cost(Sweep.Point before, Sweep.Point point) {
    double added = point.k() - before.k();
    return String.format(Locale.ROOT, "%.1f", added / (point.alpha() - before.alpha()));
  }

  private static String proof(Sweep.Point point) {
    if (point.k() > point.kLowerBound()) {
      return "k is "
          + point.kLowerBound()
          + " or more"
          + (point.beta() < point.betaUpperBound()
              ? "; beta is " + point.betaUpperBound() + " or less"
              : "");
    }
    return point.optimal()
        ? "optimal"
        : "k is the least; beta is " + point.betaUpperBound() + " or less";
  }

  private void gaps(TextPage page, boolean proved, String lead) throws IOException {
    List<String> alphas =
        sweep.gaps().stream()
            .filter(gap -> gap.proved() == proved)
            .map(gap -> "" + gap.alpha())
            .toList();
    if (!alphas.isEmpty()) {
      page.paragraph(lead + Wording.list(alphas, page.few(FEW)) + ".");
    }
  }

  private String ending() {
    String ended = "Solving ended after " + Wording.seconds(sweep.solveTime());
    return switch (sweep.ending()) {
      case PROOF -> ended + " with every bound met.";
      case TIME_LIMIT -> ended + " at the time limit. A greater --time-limit may narrow the gaps.";
      case WORK_LIMIT -> ended + " at the work limit. A greater --work-limit may narrow the gaps.";
      case CANCELLED -> ended + " because it was interrupted. These are the best sets so far.";
      case GAVE_UP -> ended + " because the method could go no further.";
    };
  }

  @Override
  public void json(Writer out) throws IOException {
    var document = Json.object();
    document.put("samples", sweep.samples().size());
    document.put("classes", sweep.samples().classSizes());
    document.put("featuresRead", sweep.featuresRead());
    document.put("candidates", sweep.candidates());
    document.put("alphaMax", sweep.alphaMax());
    document.put("points", sweep.points().stream().map(SweepReport::point).toList());
    document.put("gaps", sweep.gaps().stream().map(SweepReport::gap).toList());
    document.put("ending", ResultWriter.word(sweep.ending()));
    document.put("warnings", sweep.warnings());
    var seconds = Json.object();
    seconds.put("solve", ResultWriter.measured(sweep.solveTime()));
    seconds.put("total", ResultWriter.measured(context.totalTime()));
    document.put("seconds", seconds);
    var provenance = ResultWriter.provenance(sweep.origin(), sweep.request(), context);
    // The request's alpha is that of the first point, and no option that was given.
    var options = RequestJson.options(sweep.request());
    options.remove("alpha");
    options.put("from", sweep.range().from());
    options.put("to", ResultWriter.orNull(sweep.range().to()));
    options.put("step", ResultWriter.orNull(sweep.range().step()));
    provenance.put("options", options);
    provenance.put("services", sweep.services().stream().map(ResultWriter::service).toList());
    document.put("provenance", provenance);
    Json.write(document, out);
  }

  private static Map<String, @Nullable Object> point(Sweep.Point point) {
    var object = figures(point);
    object.put("features", point.features());
    return object;
  }

  private static Map<String, @Nullable Object> figures(Sweep.Point point) {
    var object = Json.object();
    object.put("alpha", point.alpha());
    object.put("k", point.k());
    object.put("kLowerBound", point.kLowerBound());
    object.put("beta", point.beta());
    object.put("betaUpperBound", point.betaUpperBound());
    object.put("status", point.optimal() ? "optimal" : "feasible");
    return object;
  }

  private static Map<String, @Nullable Object> gap(Sweep.Gap gap) {
    var object = Json.object();
    object.put("alpha", gap.alpha());
    object.put("proved", gap.proved());
    return object;
  }

  @Override
  public void html(Writer out) throws IOException {
    SweepPage.write(sweep, context, ending(), out);
  }

  @Override
  public void csv(Writer out) throws IOException {
    CsvRows rows = new CsvRows(out);
    rows.add(List.copyOf(figures(sweep.points().get(0)).keySet()));
    for (Sweep.Point point : sweep.points()) {
      rows.add(figures(point).values().stream().map(String::valueOf).toList());
    }
    rows.flush();
  }
}
