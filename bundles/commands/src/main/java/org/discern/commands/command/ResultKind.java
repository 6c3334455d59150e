package org.discern.commands.command;

import java.util.Map;
import java.util.Optional;
import org.discern.api.table.ReadOptions;
import org.discern.commands.output.OutputKind;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.Report;
import org.discern.internal.report.Saved;
import org.discern.report.json.SavedFile;
import org.osgi.annotation.versioning.ConsumerType;

/** A kind of result that is saved whole, such as a panel. Thread-safe. */
@ConsumerType
public interface ResultKind {
  /** That of its command, of its jobs and of the key {@code kind} in its files. */
  String name();

  OutputKind output();

  /** Throws a DiscernException if the file is malformed, or of a newer format. */
  Saved read(SavedFile file);

  /** What a job gave, as if it had been saved. Empty if it is of another kind. */
  Optional<Saved> unsaved(Object result, ReadOptions reading, Map<String, String> versions);

  Report.Illustrated report(Saved saved);

  /** For a job of its own, more than the job says itself. */
  default Optional<JobSummary> summary(ListedJob job) throws InterruptedException {
    return Optional.empty();
  }

  /** Likewise, for the line of progress. */
  default Optional<String> stage(ListedJob job) {
    return Optional.empty();
  }
}
