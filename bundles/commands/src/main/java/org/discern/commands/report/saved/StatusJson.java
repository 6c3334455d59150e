package org.discern.commands.report.saved;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.report.Findings;
import org.discern.internal.report.JobSummary;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.json.Provenance;

/**
 * A table as it was read, the findings of an audit, and the plug-ins and jobs of an installation.
 */
public final class StatusJson {
  /** Every job has these keys, with null for those that its kind lacks. */
  private static final List<String> FIGURES =
      List.of(
          "phase",
          "best",
          "bound",
          "standing",
          "alpha",
          JobProgress.K,
          "beta",
          "status",
          "conditions");

  private StatusJson() {}

  public static JsonObject plugins(List<PluginEntry> plugins) {
    Map<Boolean, List<PluginEntry>> failed =
        plugins.stream()
            .collect(
                Collectors.partitioningBy(
                    plugin -> plugin.kind().equals(PluginEntry.FAILED_BUNDLE)));
    return Json.object()
        .withEach("plugins", failed.getOrDefault(false, List.of()), StatusJson::plugin)
        .withEach(
            "failedBundles",
            failed.getOrDefault(true, List.of()),
            bundle ->
                Json.object().with("bundle", bundle.bundle()).with("problem", bundle.problem()));
  }

  private static JsonObject plugin(PluginEntry plugin) {
    return Json.object()
        .with("kind", plugin.kind())
        .with("id", plugin.id())
        .with("description", plugin.description())
        .with("bundle", plugin.bundle())
        .with("default", plugin.preferred())
        .with("problem", plugin.problem());
  }

  public static JsonObject jobs(List<JobSummary> jobs) {
    return Json.object().withEach("jobs", jobs, StatusJson::job);
  }

  private static JsonObject job(JobSummary summary) {
    ListedJob job = summary.job();
    JsonObject json =
        Json.object()
            .with("id", job.id())
            .with("kind", job.kind())
            .with("state", summary.state())
            .with("table", job.name())
            .with("submitted", job.submitted().truncatedTo(ChronoUnit.SECONDS).toString())
            .with("seconds", summary.elapsed());
    for (String key : FIGURES) {
      json.with(key, key.equals(JobProgress.K) ? summary.k() : summary.figures().get(key));
    }
    return json.with("savedResult", job.savedResult().map(Path::toString))
        .with("problem", summary.problem())
        .with("cancelled", job.cancelled());
  }

  public static JsonObject inspection(Table table) {
    Samples samples = table.samples();
    return Json.object()
        .with("samples", samples.size())
        .with("features", table.features().size())
        .with("missing", table.missing())
        .with("classes", samples.classSizes())
        .with(
            "unlabelled",
            IntStream.range(0, samples.size()).filter(row -> samples.label(row) == null).count())
        .with("nominal", table.features().stream().filter(Feature::nominal).count())
        .with("input", Provenance.Input.of(table.origin()));
  }

  public static JsonObject verification(Findings findings) {
    return Json.object()
        .with("verified", findings.faults().isEmpty())
        .with("takenOnTrust", !findings.restsOnSearch().isEmpty())
        .with("checked", findings.checked())
        .with("restsOnSearch", findings.restsOnSearch())
        .with("notRechecked", findings.notRechecked())
        .with("faults", findings.faults());
  }
}
