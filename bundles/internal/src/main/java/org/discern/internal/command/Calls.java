package org.discern.internal.command;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Option;
import org.discern.internal.report.Report;
import org.osgi.annotation.versioning.ProviderType;

/** The commands as a server offers them: as jobs that outlast the process. Thread-safe. */
@ProviderType
public interface Calls {
  /**
   * What a job was asked.
   *
   * @param note what its submitter left with it
   */
  record Request(String commandLine, Map<String, Object> note) {}

  /** The parameters and options of each command that can be a job, by its name. */
  Map<String, List<Option<?>>> callable();

  /**
   * Queues a call, and returns the job's number once the call and its files are on disk.
   *
   * @param call whose files never change, so that they can be linked and need no copy
   * @param limit after which the job is cancelled
   * @throws DiscernException of kind INPUT if an option is wrong, and BUSY if the queue is full
   */
  long submit(Call call, Duration limit, Map<String, Object> note);

  /** Empty for a job of which no request was stored. */
  Optional<Request> request(long job);

  /**
   * Writes the result of a job that has ended.
   *
   * @param format json, csv or html
   * @return false if the result has no such form
   * @throws DiscernException if the job has no result
   */
  boolean writeResult(ListedJob job, String format, Writer out)
      throws IOException, InterruptedException;

  /** What {@code jobs} says of these. */
  Report jobsReport(List<ListedJob> jobs) throws InterruptedException;

  /** What {@code plugins} says. */
  Report pluginsReport();

  String version();
}
