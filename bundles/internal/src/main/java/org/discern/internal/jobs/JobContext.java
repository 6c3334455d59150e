package org.discern.internal.jobs;

import java.util.List;
import java.util.function.Supplier;
import org.discern.api.Budget;
import org.discern.internal.config.Limits;
import org.osgi.annotation.versioning.ProviderType;

/** What a running task has of its job. Thread-safe. */
@ProviderType
public interface JobContext {
  /**
   * A budget that ends only when the job is cancelled. {@link Limits#budget} makes a limited one of
   * it.
   */
  Budget budget();

  /** Says how far the task has come. */
  void report(JobProgress progress);

  /** Counts the job's time from now on, for a task whose preparation is outside its time limit. */
  void restartClock();

  /** The features of the best set that the job had before a restart; empty if it starts afresh. */
  List<String> earlierBest();

  /** Tells of a better set, whose features are asked for later and on another thread, if at all. */
  void improved(Supplier<List<String>> features);
}
