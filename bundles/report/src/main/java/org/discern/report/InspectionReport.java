package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.content.Wording;
import org.discern.report.json.Json;
import org.discern.report.json.ResultWriter;
import org.discern.report.text.TableHeader;
import org.discern.report.text.TextPage;

/** What was read and what was assumed. */
record InspectionReport(Table table) implements Report {
  private static final int FEW_NAMES = 6;

  @Override
  public void text(Writer out, PageSize size) throws IOException {
    TextPage page = new TextPage(out, size);
    Origin origin = table.origin();
    TableHeader.read(page, origin, table.samples(), table.features().size());
    if (unlabelled() > 0) {
      page.field("No class", Wording.count(unlabelled(), "sample"));
    }
    page.field("Samples", Wording.list(table.samples().names(), FEW_NAMES));
    page.field("Numeric", features(names(false)));
    page.field("Nominal", features(names(true)));
    long missing = table.missing();
    long cells = (long) table.samples().size() * table.features().size();
    page.field("Missing", missing == 0 ? "none" : missing + " of " + Wording.count(cells, "value"));
    page.field("Assumed", TableHeader.assumptions(origin));
    page.field("Reader", origin.reader());
    page.field("SHA-256", origin.sha256());
  }

  @Override
  public void json(Writer out) throws IOException {
    var document = Json.object();
    document.put("samples", table.samples().size());
    document.put("features", table.features().size());
    document.put("missing", table.missing());
    document.put("classes", table.samples().classSizes());
    document.put("unlabelled", unlabelled());
    document.put("nominal", names(true).size());
    document.put("input", ResultWriter.input(table.origin()));
    Json.write(document, out);
  }

  private int unlabelled() {
    Samples samples = table.samples();
    return samples.size() - samples.classSizes().values().stream().mapToInt(size -> size).sum();
  }

  private List<String> names(boolean nominal) {
    return table.features().stream()
        .filter(feature -> feature.nominal() == nominal)
        .map(Feature::name)
        .toList();
  }

  private static String features(List<String> names) {
    return names.isEmpty()
        ? "none"
        : Wording.count(names.size(), "feature") + ": " + Wording.list(names, FEW_NAMES);
  }
}
