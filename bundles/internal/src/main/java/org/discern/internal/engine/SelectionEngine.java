package org.discern.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Job;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.config.Setting;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.ListedJob;
import org.osgi.annotation.versioning.ProviderType;

/** The engine's work beside a plain selection. Thread-safe. */
@ProviderType
public interface SelectionEngine {
  /**
   * The key, among the details of a job's progress, of the options under which its bound holds, as
   * in ", given --beta 2".
   */
  String CONDITIONS = "conditions";

  /** A job as the public API shows it. Empty if it is none of the engine's. */
  Optional<Job> asSelection(ListedJob job);

  /** What is installed now, by kind and then by rank. */
  List<PluginEntry> plugins();

  /**
   * What a job would get now, in the order of the keys. A setting with no value, such as an absent
   * work limit, is left out. Configuration Admin delivers a change a moment after it was made.
   */
  Map<Setting, String> settings();

  /**
   * Checks a value before it is configured.
   *
   * @throws DiscernException if it is out of range, or names a plug-in that cannot work now
   */
  void check(Setting setting, String value);

  /**
   * The candidates that a job with this request would choose from. There may be none.
   *
   * @throws DiscernException if the discretizer is unknown, or the table has fewer than two classes
   *     or a sample with none
   */
  DiscreteTable discretize(Table table, SelectionRequest request);

  /** Starts to look for at most so many sets of the least size, and returns at once. */
  JobHandle<Alternatives> alternatives(Table table, SelectionRequest request, int count);

  /** Starts to solve for each α of a range, whatever α the request has, and returns at once. */
  JobHandle<Sweep> sweep(Table table, SelectionRequest request, AlphaRange range);

  /**
   * Queues work that selects from parts or variants of a table, and returns at once.
   *
   * @throws DiscernException if the table or the request would not do for a single selection
   */
  <R> JobHandle<R> series(
      Table table, SelectionRequest request, Function<RepeatedSelection, R> work);

  /**
   * The integer program for the least k or, given a k, for the greatest β.
   *
   * @param life to be cancelled when the program is no longer wanted
   * @throws DiscernException as a job would, if counting alone shows that there is no set
   */
  Formulation formulate(Table table, SelectionRequest request, OptionalInt k, Budget life);
}
