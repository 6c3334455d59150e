package org.discern.report.json;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.internal.config.Setting;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.evaluation.Execution;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.SavedResult;
import org.discern.internal.result.Conditions;
import org.discern.report.wording.Wording;

/** The state of an installation: its plug-ins, its jobs and its defaults. */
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
        .with("phase", now.map(Progress::phase).map(Wording::quantity))
        .with("best", now.map(Progress::best).orElse(OptionalInt.empty()))
        .with("bound", now.map(Progress::bound).orElse(OptionalInt.empty()))
        .with("standing", Optional.of(summary.standing()).filter(words -> now.isEmpty()))
        .with("alpha", set.map(Selection::alpha))
        .with("k", summary.k())
        .with("beta", set.map(Selection::beta))
        .with("status", set.map(SavedResult::statusOf))
        .with("conditions", set.map(Conditions::of).map(ProvenanceJson::conditions))
        .with("savedResult", job.savedResult().map(Path::toString))
        .with("problem", summary.problem());
  }

  public static JsonObject defaults(
      List<Setting> shown, Map<Setting, String> inForce, Map<Setting, String> configured) {
    return Json.object()
        .withEach(
            "defaults",
            shown,
            setting ->
                Json.object()
                    .with("key", setting.key())
                    .with("value", inForce.get(setting))
                    .with("configured", configured.get(setting)));
  }

  public static JsonObject part(Execution.PartOutcome outcome) {
    return Json.object()
        .with("part", outcome.part().number())
        .with("parts", outcome.part().parts())
        .with("tasks", outcome.tasks())
        .with("done", outcome.done());
  }
}
