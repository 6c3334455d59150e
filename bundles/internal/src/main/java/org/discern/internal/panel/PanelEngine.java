package org.discern.internal.panel;

import java.util.List;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.transfer.Rescaling;
import org.osgi.annotation.versioning.ProviderType;

/** Panels, for Discern's own bundles. Thread-safe. */
@ProviderType
public interface PanelEngine {
  /** The kind of its jobs. */
  String KIND = "panel";

  /** A table and a request, with the work done that does not depend on the classes. Thread-safe. */
  @ProviderType
  interface Prepared {
    /**
     * Does, on the calling thread, the work that panels of all sizes share.
     *
     * @param labelled the table's samples; those with no class take no part
     */
    Fitter fitter(Samples labelled);
  }

  /** What cross-validation fits on one training table. For one thread. */
  @ProviderType
  interface Fitter {
    /**
     * The panel that the greedy search and its swaps find, with no bound and no explanation. It is
     * smaller than asked if fewer features vary.
     */
    PanelClassifier panel(int size, Budget budget);

    /**
     * The usual markers, as a baseline: after the included features, each class in turn takes its
     * best allowed feature by Welch's t against the rest. Costs are ignored.
     */
    PanelClassifier markers(int size, Budget budget);
  }

  JobHandle<PanelResult> start(Table table, PanelRequest request);

  JobHandle<PanelResult> startInBackground(
      Table table, PanelRequest request, JobQueue.Saver<PanelResult> saver);

  /**
   * Checks a request of each size against a whole table, without searching.
   *
   * @throws DiscernException as a job would, if it does not fit
   */
  void check(Table table, PanelRequest request, List<Integer> sizes);

  /** The request's own size and limits are ignored. */
  Prepared prepare(Table table, PanelRequest request, Budget budget);

  /** What a classifier makes of rows of the table that it was fitted in, with no calibration. */
  List<PanelPredictions.Row> classify(PanelClassifier classifier, Table table);

  /**
   * Classifies new samples.
   *
   * @throws DiscernException as {@link org.discern.api.panel.PanelSelector#classify} does
   */
  PanelPredictions predict(PanelResult panel, Table table, Rescaling rescaling);
}
