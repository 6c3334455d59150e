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
   * @param rescale whether to rescale each feature within the table in any case. Otherwise that is
   *     done only where it is needed and can be checked.
   * @throws DiscernException if the table lacks much of the panel, has text where a feature is
   *     numeric, or cannot be brought to the training scale
   */
  Predictions classify(Panel panel, Table table, boolean rescale);
}
