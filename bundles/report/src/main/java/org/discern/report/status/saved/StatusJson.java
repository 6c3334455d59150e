package org.discern.report.status.saved;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.report.Findings;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.SavedResult;
import org.discern.internal.result.Conditions;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.json.Provenance;

/**
 * A table as it was read, the findings of an audit, and the plug-ins and jobs of an installation.
 */
public final class StatusJson {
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
    Optional<Progress> now = summary.progress();
    Optional<Selection> set = summary.selection();
    return Json.object()
        .with("id", job.id())
        .with("kind", job.kind())
        .with("state", summary.state())
        .with("table", job.name())
        .with("submitted", job.submitted().truncatedTo(ChronoUnit.SECONDS).toString())
        .with("seconds", summary.elapsed())
        .with("phase", now.map(Progress::phase).map(phase -> phase == Phase.SIZE ? "k" : phase))
        .with("best", now.map(Progress::best).orElse(OptionalInt.empty()))
        .with("bound", now.map(Progress::bound).orElse(OptionalInt.empty()))
        .with("standing", Optional.of(summary.standing()).filter(words -> now.isEmpty()))
        .with("alpha", set.map(Selection::alpha))
        .with("k", summary.k())
        .with("beta", set.map(Selection::beta))
        .with("status", set.map(SavedResult::statusOf))
        .with("conditions", set.map(Conditions::of))
        .with("savedResult", job.savedResult().map(Path::toString))
        .with("problem", summary.problem());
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
