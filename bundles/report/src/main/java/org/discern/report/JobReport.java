package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.internal.report.SavedResult;
import org.discern.report.json.Json;
import org.discern.report.text.TextPage;
import org.jspecify.annotations.Nullable;

/** Jobs, a line for each. */
record JobReport(List<JobSummary> jobs) implements Report {
  @Override
  public void text(Writer out, PageSize size) throws IOException {
    TextPage page = new TextPage(out, size);
    if (jobs.isEmpty()) {
      page.paragraph("There are no jobs. discern:select TABLE --background starts one.");
      return;
    }
    DateTimeFormatter local =
        DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT)
            .withZone(ZoneId.systemDefault());
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Job", "State", "Submitted", "Time", "Table", "Best set"));
    for (JobSummary job : jobs) {
      rows.add(
          List.of(
              Long.toString(job.id()),
              word(job.state()),
              local.format(job.submitted()),
              job.progress().elapsed().toSeconds() + " s",
              job.table().substring(job.table().lastIndexOf('/') + 1),
              standing(job)));
    }
    page.table(rows);
  }

  private static String standing(JobSummary job) {
    if (job.selection().isPresent()) {
      Selection set = job.selection().get();
      return "alpha "
          + set.alpha()
          + ", k "
          + set.k()
          + ", beta "
          + set.beta()
          + ", "
          + SavedResult.statusOf(set);
    }
    Progress now = job.progress();
    if (job.problem().isPresent()) {
      return "none: " + job.problem().get().lines().findFirst().orElse("");
    }
    if (now.best().isEmpty()) {
      return "none yet";
    }
    return phase(now.phase())
        + " "
        + now.best().getAsInt()
        + (now.bound().isPresent() ? ", bound " + now.bound().getAsInt() : "");
  }

  @Override
  public void json(Writer out) throws IOException {
    var document = Json.object();
    document.put("jobs", jobs.stream().map(JobReport::entry).toList());
    Json.write(document, out);
  }

  private static Map<String, @Nullable Object> entry(JobSummary job) {
    Progress now = job.progress();
    var object = Json.object();
    object.put("id", job.id());
    object.put("state", word(job.state()));
    object.put("table", job.table());
    object.put("submitted", job.submitted().truncatedTo(ChronoUnit.SECONDS).toString());
    object.put("seconds", now.elapsed().toMillis() / 1000.0);
    object.put("phase", phase(now.phase()));
    object.put("best", now.best().isPresent() ? now.best().getAsInt() : null);
    object.put("bound", now.bound().isPresent() ? now.bound().getAsInt() : null);
    object.put("alpha", job.selection().map(Selection::alpha).orElse(null));
    object.put("k", job.selection().map(Selection::k).orElse(null));
    object.put("beta", job.selection().map(Selection::beta).orElse(null));
    object.put("status", job.selection().map(SavedResult::statusOf).orElse(null));
    object.put("savedResult", job.savedResult().map(Path::toString).orElse(null));
    object.put("problem", job.problem().orElse(null));
    return object;
  }

  private static String phase(Phase phase) {
    return phase == Phase.SIZE ? "k" : word(phase);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
