package org.discern.report.status;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.discern.api.selection.Job;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.SavedResult;
import org.discern.internal.result.Conditions;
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
      case "discretizer" -> "Discretizers (--discretizer)";
      case "method" -> "Methods (--method)";
      case "heuristic" -> "Heuristics (--method)";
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
                Column.of("Best set", InstallationDocuments::standing))));
  }

  private static String standing(JobSummary job) {
    if (job.selection().isPresent()) {
      Selection set = job.selection().get();
      String status = SavedResult.statusOf(set);
      boolean claims = set.optimal() && set.ending() != Selection.Ending.CANCELLED;
      return "alpha %s, k %s, beta %s, %s"
          .formatted(
              set.alpha(),
              set.k(),
              set.beta(),
              claims ? status + " " + Wording.spelled(Conditions.of(set).clause()) : status);
    }
    if (job.problem().isPresent()) {
      return "none: " + job.problem().get().lines().findFirst().orElse("");
    }
    if (job.progress().isEmpty() || job.state() == Job.State.DONE) {
      return job.standing();
    }
    Progress now = job.progress().get();
    if (now.best().isEmpty()) {
      return "none yet";
    }
    return Wording.quantity(now.phase())
        + " "
        + now.best().getAsInt()
        + (now.bound().isPresent()
            ? ", bound " + now.bound().getAsInt() + " among its candidates" + job.conditions()
            : "");
  }
}
