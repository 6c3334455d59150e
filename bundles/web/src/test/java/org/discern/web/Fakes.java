package org.discern.web;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.internal.command.Call;
import org.discern.internal.command.Calls;
import org.discern.internal.config.Setting;
import org.discern.internal.config.Settings;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Option;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.osgi.framework.BundleContext;

/** What the server stands on, held in memory: the commands, the queue and its jobs. */
final class Fakes implements Calls {
  final List<Call> submitted = new ArrayList<>();
  final List<Duration> limits = new ArrayList<>();
  final Map<Long, Job.State> states = new TreeMap<>();
  Optional<RuntimeException> refusal = Optional.empty();

  private final Path jobFolder;

  Fakes(Path jobFolder) {
    this.jobFolder = jobFolder;
  }

  /** An object that answers the named methods from their arguments, and fails on any other. */
  static <T> T of(Class<T> type, Map<String, Function<Object[], Object>> answers) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) ->
                Objects.requireNonNull(answers.get(method.getName()), method.getName())
                    .apply(arguments)));
  }

  static BundleContext framework(Map<String, String> properties) {
    return of(BundleContext.class, Map.of("getProperty", key -> properties.get((String) key[0])));
  }

  static WebSettings settings(Path folder, Map<String, String> configuration) {
    return WebSettings.of(
        configuration, framework(Map.of("org.discern.web.folder", folder.toString())));
  }

  JobQueue queue() {
    return of(
        JobQueue.class,
        Map.of(
            "settings",
            none ->
                new Settings(
                    Map.of(Setting.JOB_FOLDER, jobFolder.toString(), Setting.THREADS, "1")),
            "remove",
            id -> states.remove(id[0], Job.State.DONE),
            "jobs",
            none -> states.keySet().stream().map(this::job).toList(),
            "job",
            id -> Optional.of((Long) id[0]).filter(states::containsKey).map(this::job)));
  }

  /** A job that runs is done as soon as someone waits for it. */
  private ListedJob job(long id) {
    return of(
        ListedJob.class,
        Map.of(
            "id", none -> id,
            "kind", none -> "panel",
            "state", none -> states.get(id),
            "progress", none -> JobProgress.of("Swapping"),
            "cancel", none -> states.put(id, Job.State.FAILED),
            "await", none -> states.replace(id, Job.State.RUNNING, Job.State.DONE),
            "savedResult",
                none ->
                    Optional.of(jobFolder.resolve(id + ".json"))
                        .filter(file -> states.get(id) == Job.State.DONE)));
  }

  @Override
  public Map<String, List<Option<?>>> callable() {
    return Map.of(
        "panel",
            List.of(
                Option.file("labels", "FILE", "A sample sheet."),
                RequestOptions.INCLUDE,
                RequestOptions.TIME_LIMIT,
                RequestOptions.THREADS),
        "apply", List.of(Option.file("result", "FILE", "A saved result.")));
  }

  @Override
  public long submit(Call call, Duration limit, Map<String, Object> note) {
    if (refusal.isPresent()) {
      throw refusal.get();
    }
    submitted.add(call);
    limits.add(limit);
    states.put((long) submitted.size(), Job.State.QUEUED);
    return submitted.size();
  }

  @Override
  public Optional<Calls.Request> request(long job) {
    return Optional.of(new Calls.Request("discern panel t.csv", Map.of()));
  }

  /** Every result comes as JSON and CSV, and none as HTML. */
  @Override
  public boolean writeResult(ListedJob job, String format, Writer out) throws IOException {
    if (job.state() == Job.State.FAILED) {
      throw DiscernException.input("no feature is left.");
    }
    out.write("the " + format);
    return !format.equals("html");
  }

  @Override
  public Report jobsReport(List<ListedJob> jobs) {
    return report(
        Map.of(
            "jobs",
            jobs.stream()
                .map(
                    job ->
                        Map.of(
                            "id",
                            job.id(),
                            "state",
                            job.state().name(),
                            "savedResult",
                            jobFolder.toString()))
                .toList()));
  }

  @Override
  public Report pluginsReport() {
    return report(Map.of("plugins", List.of("dense")));
  }

  @Override
  public String version() {
    return "1.2.3";
  }

  private static Report report(Map<String, ?> json) {
    return new Report() {
      @Override
      public void text(Writer out, PageSize page) throws IOException {
        json(out);
      }

      @Override
      public void json(Writer out) throws IOException {
        out.write(JSON.std.asString(json));
      }
    };
  }
}
