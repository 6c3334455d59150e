package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.ReadOptions;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.internal.report.Run;
import org.discern.report.content.Contrast;
import org.discern.report.content.Wording;
import org.discern.report.csv.CsvRows;
import org.discern.report.html.SelectionPage;
import org.discern.report.json.Json;
import org.discern.report.json.ResultWriter;
import org.discern.report.text.BottleneckSection;
import org.discern.report.text.FeatureList;
import org.discern.report.text.MethodFigures;
import org.discern.report.text.SubstituteSection;
import org.discern.report.text.TableHeader;
import org.discern.report.text.TextPage;
import org.discern.report.text.Verdict;

/** The result of a selection. */
record SelectionReport(Run run) implements Report.Illustrated {
  private static final int FEW_NAMES = 8;

  @Override
  public void text(Writer out, PageSize size) throws IOException {
    Selection selection = run.selection();
    TextPage page = new TextPage(out, size);
    header(page, selection);
    List<String> dropped =
        run.readOptions().get(ReadOptions.DROP_SAMPLES).orElse("").lines().toList();
    if (!dropped.isEmpty()) {
      page.field("Dropped", Wording.list(dropped, page.few(FEW_NAMES)));
    }
    page.blank();
    new Verdict(selection).write(page);
    MethodFigures.write(page, selection.figures());
    if (selection.bottleneck().isPresent()) {
      page.blank();
      BottleneckSection.write(page, selection, selection.bottleneck().get());
    }
    if (selection.k() > 0) {
      page.blank();
      page.paragraph(SubstituteSection.summary(selection));
      new FeatureList(page, selection.chosen(), selection.substitutes())
          .write("For all of them, add --output FILE.csv, or | less.");
    }
  }

  /** What was read, kept and asked for. */
  static void header(TextPage page, Selection selection) throws IOException {
    SelectionRequest request = selection.request();
    TableHeader.read(
        page, selection.origin(), selection.chosen().samples(), selection.featuresRead());
    TableHeader.batches(page, selection.chosen().samples(), request);
    TableHeader.kept(
        page,
        selection.origin(),
        request.discretizer().orElse("in use"),
        request.differences(),
        selection.featuresRead(),
        selection.candidates());

    if (!request.include().isEmpty()) {
      page.field("Included", Wording.list(request.include(), page.few(FEW_NAMES)));
    }
    if (!request.exclude().isEmpty()) {
      page.field("Excluded", Wording.list(request.exclude(), page.few(FEW_NAMES)));
    }
  }

  @Override
  public void json(Writer out) throws IOException {
    Json.write(ResultWriter.document(run), out);
  }

  @Override
  public void html(Writer out) throws IOException {
    SelectionPage.write(run, out);
  }

  @Override
  public void csv(Writer out) throws IOException {
    DiscreteTable chosen = run.selection().chosen();
    Set<String> annotations = new TreeSet<>();
    for (DiscreteFeature feature : chosen.features()) {
      annotations.addAll(feature.candidate().annotations().keySet());
    }
    CsvRows rows = new CsvRows(out);
    List<String> heading =
        new ArrayList<>(
            List.of("name", "cuts", "categories", "highIn", "substituteCount", "substitutes"));
    heading.addAll(annotations);
    rows.add(heading);
    for (DiscreteFeature feature : chosen.features()) {
      Candidate candidate = feature.candidate();
      List<String> row = new ArrayList<>();
      row.add(candidate.name());
      row.add(candidate.cuts().stream().map(Wording::exact).collect(Collectors.joining(";")));
      row.add(String.join(";", candidate.categories()));
      row.add(
          candidate.nominal()
              ? ""
              : String.join(";", Contrast.of(feature, chosen.samples()).highIn()));
      Substitutes substitutes = run.selection().substitutes().get(candidate.name());
      row.add(substitutes == null ? "" : String.valueOf(substitutes.count()));
      row.add(substitutes == null ? "" : String.join(";", substitutes.names()));
      for (String annotation : annotations) {
        row.add(candidate.annotations().getOrDefault(annotation, ""));
      }
      rows.add(row);
    }
    rows.flush();
  }
}
