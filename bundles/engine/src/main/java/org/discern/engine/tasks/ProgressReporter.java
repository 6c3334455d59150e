package org.discern.engine.tasks;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.SelectionRequest;
import org.discern.engine.context.ProgressLog;
import org.discern.engine.result.Conditions;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Frontend;
import org.jspecify.annotations.Nullable;

/**
 * Passes a selection's progress to its job. The phase, the best value and the bound travel as the
 * job's details, under the keys that saved jobs have always had. Thread-safe.
 */
final class ProgressReporter implements ProgressLog.Listener {
  /** The options under which the bound holds, as in ", given --beta 2". */
  static final String CONDITIONS = "conditions";

  private static final String PHASE = "phase";
  private static final String BEST = "best";
  private static final String BOUND = "bound";

  private final JobContext job;
  private final Map<String, String> details = new HashMap<>();
  private String stage = "";

  ProgressReporter(JobContext job, SelectionRequest request) {
    this.job = job;
    details.put(CONDITIONS, Conditions.of(request, 0).given().spell(Frontend.SHELL));
  }

  /** The progress that a job's details hold. */
  static Progress read(ListedJob job) {
    Map<String, String> details = job.progress().details();
    Phase phase =
        Stream.of(Phase.values())
            .filter(each -> each.name().equals(details.get(PHASE)))
            .findAny()
            .orElse(Phase.DISCRETIZE);
    return new Progress(
        phase,
        number(details.get(BEST)),
        number(details.get(BOUND)),
        phase == Phase.DISCRETIZE ? Duration.ZERO : job.elapsed());
  }

  private static OptionalInt number(@Nullable String text) {
    return text != null && text.matches("-?\\d{1,9}")
        ? OptionalInt.of(Integer.parseInt(text))
        : OptionalInt.empty();
  }

  @Override
  public synchronized void started() {
    job.restartClock();
    details.put(PHASE, Phase.ALPHA.name());
    announced("Solving");
  }

  @Override
  public synchronized void moved(Progress now) {
    details.put(PHASE, now.phase().name());
    put(BEST, now.best());
    put(BOUND, now.bound());
    announced(stage);
  }

  @Override
  public synchronized void improved(int size, Supplier<List<String>> features) {
    details.put(JobProgress.K, Integer.toString(size));
    job.improved(features);
  }

  @Override
  public List<String> earlierBest() {
    return job.earlierBest();
  }

  @Override
  public synchronized void announced(String stage) {
    this.stage = stage;
    job.report(new JobProgress(stage, Map.of(), details));
  }

  private void put(String key, OptionalInt value) {
    details.remove(key);
    value.ifPresent(number -> details.put(key, Integer.toString(number)));
  }
}
