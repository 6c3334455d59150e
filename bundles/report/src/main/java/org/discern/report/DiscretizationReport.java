package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.csv.CsvRows;
import org.discern.report.json.Json;
import org.discern.report.json.ResultWriter;
import org.discern.report.text.FeatureList;
import org.discern.report.text.TableHeader;
import org.discern.report.text.TextPage;

/** The cuts of a table's candidates, or as CSV the table of their levels. */
record DiscretizationReport(
    Table table, DiscreteTable candidates, String discretizer, boolean differences)
    implements Report.Tabular {

  @Override
  public void text(Writer out, PageSize size) throws IOException {
    TextPage page = new TextPage(out, size);
    int read = table.features().size();
    TableHeader.read(page, table.origin(), table.samples(), read);
    TableHeader.kept(
        page, table.origin(), discretizer, differences, read, candidates.features().size());
    page.blank();
    if (candidates.features().isEmpty()) {
      page.paragraph(
          "No feature is left with two levels. Check the classes, or try another --discretizer.");
    } else {
      new FeatureList(page, candidates)
          .write("For all of them, add --output FILE.json, or | less.");
    }
  }

  @Override
  public void json(Writer out) throws IOException {
    var document = Json.object();
    document.put("discretizer", discretizer);
    document.put("featuresRead", table.features().size());
    document.put("candidates", candidates.features().size());
    document.put(
        "features",
        candidates.features().stream()
            .map(feature -> ResultWriter.candidate(feature.candidate()))
            .toList());
    Json.write(document, out);
  }

  @Override
  public void csv(Writer out) throws IOException {
    csv(candidates, out);
  }

  static void csv(DiscreteTable candidates, Writer out) throws IOException {
    List<String> heading = new ArrayList<>();
    for (DiscreteFeature feature : candidates.features()) {
      heading.add(feature.candidate().name());
    }
    heading.add(0, unused("sample", heading));
    heading.add(unused("class", heading));
    CsvRows rows = new CsvRows(out);
    rows.add(heading);
    Samples samples = candidates.samples();
    for (int sample = 0; sample < samples.size(); sample++) {
      List<String> row = new ArrayList<>();
      row.add(samples.names().get(sample));
      for (DiscreteFeature feature : candidates.features()) {
        row.add(cell(feature.candidate(), feature.level(sample)));
      }
      row.add(Objects.requireNonNullElse(samples.label(sample), ""));
      rows.add(row);
    }
    rows.flush();
  }

  private static String cell(Candidate candidate, int level) {
    if (level == DiscreteFeature.MISSING) {
      return "";
    }
    return candidate.nominal() ? candidate.categories().get(level) : Integer.toString(level);
  }

  private static String unused(String name, List<String> taken) {
    return taken.contains(name) ? unused(name + "_", taken) : name;
  }
}
