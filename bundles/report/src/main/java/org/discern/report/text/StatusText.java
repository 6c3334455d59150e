package org.discern.report.text;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.discern.api.selection.Job;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.internal.config.Setting;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.evaluation.Execution;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.SavedResult;
import org.discern.internal.result.Conditions;
import org.discern.report.content.Wording;

/** The state of an installation: its plug-ins, its jobs and its defaults. */
public final class StatusText {
  private StatusText() {}

  public static void plugins(TextPage page, List<PluginEntry> plugins) {
    int width = plugins.stream().mapToInt(plugin -> Wording.width(plugin.id())).max().orElse(0);
    String kind = "";
    for (PluginEntry plugin : plugins) {
      if (!plugin.kind().equals(kind)) {
        kind = plugin.kind();
        page.paragraph(heading(kind));
      }
      page.hanging(
          (plugin.preferred() ? "  * " : "    ") + TextPage.padded(plugin.id(), width + 2),
          (plugin.description()
                  + (plugin.problem() == null ? "" : " [unavailable: " + plugin.problem() + "]"))
              .strip());
    }
    page.blank();
    page.paragraph("* marks a default. --json also names each one's bundle.");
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

  public static void jobs(TextPage page, List<JobSummary> jobs) {
    if (jobs.isEmpty()) {
      page.paragraph("There are no jobs. discern:select TABLE --background starts one.");
      return;
    }
    DateTimeFormatter local =
        DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT)
            .withZone(ZoneId.systemDefault());
    page.table(
        List.of("Job", "State", "Submitted", "Time", "k", "Table", "Best set"),
        jobs,
        summary -> {
          ListedJob job = summary.job();
          return List.of(
              Long.toString(job.id()),
              Wording.word(summary.state()),
              local.format(job.submitted()),
              summary.elapsed().toSeconds() + " s",
              summary.k().map(String::valueOf).orElse("-"),
              job.name().substring(job.name().lastIndexOf('/') + 1),
              standing(summary));
        });
  }

  public static void part(TextPage page, Execution.PartOutcome outcome) {
    page.paragraph(
        "Part %d of %d: %d of its %d tasks are in the checkpoint. Once all parts have ended, the same command without --part gives the result."
            .formatted(
                outcome.part().number(), outcome.part().parts(), outcome.done(), outcome.tasks()));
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

  /** What a job gets unless it asks for something else. */
  public static void defaults(
      TextPage page,
      List<Setting> shown,
      Map<Setting, String> inForce,
      Map<Setting, String> configured) {
    page.table(
        List.of("Key", "Set by", "Value"),
        shown,
        setting -> {
          String value = inForce.getOrDefault(setting, "none");
          String wanted = configured.getOrDefault(setting, value);
          return List.of(
              setting.key(),
              configured.containsKey(setting) ? "configuration" : "Discern",
              wanted.equals(value)
                  ? value
                  : value + " (in place of " + wanted + ", which cannot be used)");
        });
  }
}
