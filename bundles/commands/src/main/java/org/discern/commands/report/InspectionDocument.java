package org.discern.commands.report;

import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Preview;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.source.TableHeader;
import org.discern.report.wording.Wording;

/** A table as it was read. */
final class InspectionDocument {
  private static final int FEW_NAMES = 6;

  private InspectionDocument() {}

  static void write(Document doc, Table table) {
    Origin origin = table.origin();
    Samples samples = table.samples();
    TableHeader.shape(doc, origin, samples.size(), table.features().size(), samples.classSizes());
    long unlabelled =
        IntStream.range(0, samples.size()).filter(row -> samples.label(row) == null).count();
    if (unlabelled > 0) {
      doc.fact("No class", Wording.count(unlabelled, "sample"));
    }
    doc.fact("Samples", Wording.list(samples.names(), FEW_NAMES));
    doc.fact("Numeric", features(table, false));
    doc.fact("Nominal", features(table, true));
    long missing = table.missing();
    long cells = (long) samples.size() * table.features().size();
    doc.fact("Missing", missing == 0 ? "none" : missing + " of " + Wording.count(cells, "value"));
    TableHeader.assumed(doc, origin, "");
    doc.fact("Reader", origin.reader());
    doc.fact("SHA-256", origin.sha256());
  }

  static void write(Document doc, Preview preview) {
    doc.gap();
    doc.table(
        Listing.of(
            "columns",
            preview.variables(),
            List.of(
                Column.<Preview.Variable>of("Name", Preview.Variable::name),
                Column.<Preview.Variable>of(
                    "Use",
                    each -> each.use() + (each.reason().isEmpty() ? "" : ": " + each.reason())),
                Column.<Preview.Variable>of(
                    "First values", each -> String.join(", ", each.values())))));
  }

  private static String features(Table table, boolean nominal) {
    List<String> names =
        table.features().stream()
            .filter(feature -> feature.nominal() == nominal)
            .map(Feature::name)
            .toList();
    return names.isEmpty()
        ? "none"
        : Wording.count(names.size(), "feature") + ": " + Wording.list(names, FEW_NAMES);
  }
}
