package org.discern.panel;

import java.util.List;
import org.discern.api.Budget;
import org.discern.api.table.Samples;
import org.discern.internal.jobs.Workers;
import org.discern.panel.classify.LogisticRegression;
import org.discern.panel.data.SampleSet;
import org.discern.panel.model.Evidence;
import org.discern.panel.model.Loss;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.search.LocalSearch;
import org.discern.panel.search.Shortlist;
import org.discern.panel.search.WelchMarkers;
import org.jspecify.annotations.Nullable;

/** Panels and t-test markers of any size, on one training table whose evidence is weighed once. */
public final class FoldFitter {
  private final Workers workers;

  private final Candidates candidates;
  private final Demands demands;
  private @Nullable WelchMarkers markers;

  FoldFitter(AllowedFeatures allowed, Samples labelled, Workers workers) {
    this.workers = workers;
    candidates = allowed.candidates(labelled, workers);
    demands = new Demands(candidates);
  }

  /**
   * The panel that the search finds, with no bound. It is smaller than asked if fewer features
   * vary.
   */
  public PanelClassifier panel(int size, Budget budget) {
    return classifier(choose(size, budget), budget);
  }

  SampleSet samples() {
    return candidates.samples();
  }

  /** A list that is scored stands as it is. */
  List<Evidence> choose(int size, Budget budget) {
    if (!candidates.request().score().isEmpty()) {
      return candidates.evidence(candidates.numbers(candidates.request().score()));
    }
    Loss loss = candidates.loss(size, workers, budget);
    return candidates.evidence(
        demands
            .nearest(size)
            .map(
                constraints ->
                    new LocalSearch(loss, constraints, new Shortlist(), progress -> {}).find())
            .orElse(new int[0]));
  }

  /**
   * The usual markers, as a baseline: each class in turn takes its best allowed feature by Welch's
   * t against the rest. Costs are ignored.
   */
  public PanelClassifier markers(int size, Budget budget) {
    if (markers == null) {
      markers = new WelchMarkers(candidates.samples(), candidates.features());
    }
    return classifier(
        candidates.evidence(
            markers.choose(candidates.numbers(candidates.request().include()), size)),
        budget);
  }

  PanelClassifier classifier(List<Evidence> panel, Budget budget) {
    return new LogisticRegression(candidates.samples(), panel, workers, budget)
        .classifier(candidates.request().batch());
  }
}
