package org.discern.api.panel;

import org.discern.api.DiscernException;
import org.discern.api.table.Table;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds the panel of a given size that tells a table's classes apart best. Its jobs share the queue
 * and the configured limits of all others. Thread-safe.
 */
@ProviderType
public interface PanelSelector {
  /**
   * Queues a job, and returns at once.
   *
   * @throws DiscernException of kind BUSY if the queue is full
   */
  PanelJob submit(Table table, PanelRequest request);

  /**
   * Classifies the samples of a table, which needs only the panel's features and no classes.
   *
   * @param panel one that this selector gave
   * @param rescale whether to standardise each feature within the table first, for one that was
   *     measured on another scale
   * @throws DiscernException if the table has none of the features, or text where one is numeric
   */
  Predictions classify(Panel panel, Table table, boolean rescale);
}
