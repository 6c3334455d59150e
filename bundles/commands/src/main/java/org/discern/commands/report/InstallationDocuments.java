package org.discern.commands.report;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.report.JobSummary;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.wording.Wording;

/** The state of an installation: its plug-ins and its jobs. */
final class InstallationDocuments {
  private InstallationDocuments() {}

  static void plugins(Document doc, List<PluginEntry> plugins) {
    int width = plugins.stream().mapToInt(plugin -> Wording.width(plugin.id())).max().orElse(0);
    String kind = "";
    for (PluginEntry plugin : plugins) {
      if (!plugin.kind().equals(kind)) {
        kind = plugin.kind();
        doc.paragraph(heading(kind));
      }
      doc.item(
          (plugin.preferred() ? "  * " : "    ") + Wording.padded(plugin.id(), width + 2),
          (plugin.description()
                  + (plugin.problem() == null ? "" : " [unavailable: " + plugin.problem() + "]"))
              .strip());
    }
    doc.gap();
    doc.paragraph("* marks a default. --json also names each one's bundle.");
  }

  private static String heading(String kind) {
    return switch (kind) {
      case "reader" -> "Readers (chosen by the file)";
      case "normalizer" -> "Normalizers (--normalize)";
      case "discretizer" -> "Discretizers (--discretizer)";
      case "method" -> "Methods (--method)";
      case "heuristic" -> "Heuristics (--method)";
      case "panel-heuristic" -> "Heuristics for panels (all take part)";
      case "lp" -> "LP backends (--lp)";
      case "mip" -> "MIP backends (--mip)";
      case PluginEntry.FAILED_BUNDLE -> "Bundles that failed to provide a plug-in";
      default -> kind;
    };
  }

  static void jobs(Document doc, List<JobSummary> jobs) {
    if (jobs.isEmpty()) {
      doc.paragraph("There are no jobs. discern:select TABLE --background starts one.");
      return;
    }
    DateTimeFormatter local =
        DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT)
            .withZone(ZoneId.systemDefault());
    doc.table(
        Listing.of(
            "jobs",
            jobs,
            List.of(
                Column.of("Job", each -> Long.toString(each.job().id())),
                Column.of("State", each -> Wording.word(each.state())),
                Column.of("Submitted", each -> local.format(each.job().submitted())),
                Column.of("Time", each -> each.elapsed().toSeconds() + " s"),
                Column.of("k", each -> each.k().map(String::valueOf).orElse("-")),
                Column.of(
                    "Table",
                    each -> each.job().name().substring(each.job().name().lastIndexOf('/') + 1)),
                Column.of("Best set", JobSummary::standing))));
  }
}
