package org.discern.internal.engine;

import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Selections from many tables with one request. Together they are one job: they take one place in
 * the queue, keep the defaults that held when it was submitted, and are cancelled as one.
 * Thread-safe.
 */
@ProviderType
public interface RepeatedSelection {
  /** The request with its defaults filled in. Its limits are for each selection. */
  SelectionRequest request();

  /**
   * Selects from some rows on one core, and waits for the result. At most as many calls as the
   * request has threads should be made at once.
   *
   * @param table the job's, with any classes
   * @throws DiscernException as a job's result does
   */
  Selection select(Table table, int[] rows);

  boolean cancelled();

  /** Says how far the work has come. */
  void announce(String stage);
}
