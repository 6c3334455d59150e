package org.discern.commands.call;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.discern.api.DiscernException;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Services;
import org.discern.commands.output.ResultOutput;
import org.discern.internal.command.Call;
import org.discern.internal.command.Calls;
import org.discern.internal.jobs.Folders;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.Report;

/** Makes calls and the shell's background jobs last, and runs them again after a restart. */
public record StoredJobs(CallRunner runner) implements JobQueue.Resumer {
  private interface Submission {
    long submit(JobQueue.Request request);
  }

  static List<String> plugins(Services services) {
    return services.plugins().stream().map(each -> each.kind() + " " + each.id()).toList();
  }

  /** As {@link Calls#submit}. */
  public long submit(Call call, Duration limit, Map<String, Object> note) {
    runner.values(call);
    Services services = runner.services();
    return keep(
        services,
        new StoredCall(call, limit, note, plugins(services)),
        true,
        request ->
            services
                .jobs()
                .submitInBackground(
                    new CallTask(runner, StoredCall.of(request), request.files(), false),
                    Report::json)
                .id());
  }

  /**
   * Starts a shell's job on the table that was read, and stores the command that would repeat it.
   */
  public static long keep(
      String command, OptionValues given, CommandContext context, LongSupplier start) {
    Map<String, Path> files = context.files().named();
    if (!files.values().stream()
        .allMatch(file -> Files.isRegularFile(file) || Files.isDirectory(file))) {
      context
          .caller()
          .warn("the table came from a pipe, so this job cannot run again after a crash.");
      return start.getAsLong();
    }
    Map<String, Object> values =
        given
            .without(ResultOutput.JSON)
            .without(ResultOutput.FORCE)
            .without(ResultOutput.STACK_TRACE)
            .byName();
    values.replaceAll((name, value) -> CallRunner.plain(value));
    return keep(
        context.services(),
        new StoredCall(
            new Call(command, values, files), Duration.ZERO, Map.of(), plugins(context.services())),
        false,
        request -> start.getAsLong());
  }

  private static long keep(
      Services services, StoredCall call, boolean link, Submission submission) {
    Path folder = services.jobs().newFolder();
    try {
      JobQueue.Request request = call.store(folder, link);
      long id = submission.submit(request);
      services.jobs().keep(id, request);
      return id;
    } catch (IOException e) {
      Folders.delete(folder);
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          "cannot store the job's files (" + e.getMessage() + "). Make room in the job folder.",
          e);
    } catch (RuntimeException e) {
      Folders.delete(folder);
      throw e;
    }
  }

  @Override
  public JobQueue.Resumed<Report> resume(JobQueue.Request request) {
    return new JobQueue.Resumed<>(
        new CallTask(runner, StoredCall.of(request), request.files(), true), Report::json);
  }

  @Override
  public boolean canRun(String kind) {
    return runner.services().commands().stream().anyMatch(command -> command.name().equals(kind));
  }

  /** As {@link Calls#request}. */
  public Optional<Calls.Request> request(long job) {
    try {
      return runner
          .services()
          .jobs()
          .request(job)
          .map(StoredCall::of)
          .map(stored -> new Calls.Request(runner.commandLine(stored.call()), stored.note()));
    } catch (DiscernException damaged) {
      return Optional.empty();
    }
  }

  /** As {@link Calls#writeResult}. */
  public boolean writeResult(ListedJob job, String format, Writer out)
      throws IOException, InterruptedException {
    if (job.savedResult().isEmpty()) {
      job.result(Object.class, file -> file);
      throw new DiscernException(
          DiscernException.Kind.FAILURE, "the result could not be saved. Is the disk full?");
    }
    Optional<Path> stored =
        format.equals("json")
            ? job.savedResult()
            : runner
                .services()
                .jobs()
                .request(job.id())
                .map(request -> request.files().resolve("result." + format))
                .filter(Files::exists);
    if (stored.isPresent()) {
      try (Reader in = Files.newBufferedReader(stored.get())) {
        in.transferTo(out);
      }
      return true;
    }
    Services services = runner.services();
    if (services.findKind(job.kind()).isEmpty()) {
      services.requirePresent(job.kind());
      return false;
    }
    Report.Illustrated report = services.report(services.read(job.savedResult().get()));
    if (format.equals("csv")) {
      report.csv(out);
    } else {
      report.html(out);
    }
    return true;
  }
}
