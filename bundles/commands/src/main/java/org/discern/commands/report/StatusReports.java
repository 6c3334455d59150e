package org.discern.commands.report;

import java.util.List;
import java.util.Optional;
import org.discern.api.table.Preview;
import org.discern.api.table.Table;
import org.discern.commands.report.saved.StatusJson;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.report.Findings;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.Report;
import org.discern.report.Formats;
import org.discern.report.json.Json;

/** The reports that belong to no kind of result. */
public final class StatusReports {
  private StatusReports() {}

  /** What was read and what was assumed. */
  public static Report inspection(Table table, Optional<Preview> preview) {
    return Formats.plain(
        doc -> {
          InspectionDocument.write(doc, table);
          preview.ifPresent(look -> InspectionDocument.write(doc, look));
        },
        () ->
            preview
                .map(look -> StatusJson.inspection(table).with("preview", look))
                .orElseGet(() -> StatusJson.inspection(table)));
  }

  public static Report refusedTable(String refusal, Preview preview) {
    return Formats.plain(
        doc -> {
          doc.fact("Refused", refusal.lines().toList(), "");
          InspectionDocument.write(doc, preview);
        },
        () -> Json.object().with("refusal", refusal).with("preview", preview));
  }

  public static Report plugins(List<PluginEntry> plugins) {
    return Formats.plain(
        doc -> InstallationDocuments.plugins(doc, plugins), () -> StatusJson.plugins(plugins));
  }

  public static Report jobs(List<JobSummary> jobs) {
    return Formats.plain(doc -> InstallationDocuments.jobs(doc, jobs), () -> StatusJson.jobs(jobs));
  }

  public static Report verification(Findings findings) {
    return Formats.plain(
        doc -> new VerificationDocument(doc, findings).write(),
        () -> StatusJson.verification(findings));
  }
}
