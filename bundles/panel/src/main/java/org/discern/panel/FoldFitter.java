package org.discern.panel;

import java.util.List;
import org.discern.api.Budget;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.jobs.Workers;
import org.discern.panel.classify.ModelFitter;
import org.discern.panel.data.Variable;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.search.Heuristics;
import org.discern.panel.search.WelchMarkers;
import org.jspecify.annotations.Nullable;

/** Panels and t-test markers of any size, on one training table whose moments are taken once. */
public final class FoldFitter {
  private final Heuristics heuristics;
  private final Workers workers;
  private final Candidates candidates;
  private final Demands demands;
  private final ModelFitter fitter;
  private @Nullable WelchMarkers markers;

  FoldFitter(AllowedFeatures allowed, Samples labelled, Heuristics heuristics, Workers workers) {
    this.heuristics = heuristics;
    this.workers = workers;
    candidates = allowed.candidates(labelled, workers);
    demands = new Demands(candidates);
    fitter =
        new ModelFitter(
            new Table(labelled, allowed.table.features(), allowed.table.origin()),
            candidates.samples(),
            allowed.request.batch(),
            workers);
  }

  ModelFitter fitter() {
    return fitter;
  }

  /**
   * The panel that the heuristics find, with no bound. It is smaller than asked if fewer features
   * vary.
   */
  public PanelClassifier panel(int size, Budget budget) {
    return classifier(choose(size, budget), budget);
  }

  /** A list that is scored stands as it is. */
  List<Variable> choose(int size, Budget budget) {
    if (!candidates.request().score().isEmpty()) {
      return candidates.variables(candidates.numbers(candidates.request().score()));
    }
    return candidates.variables(
        demands
            .nearest(size)
            .map(
                constraints ->
                    heuristics.find(candidates.question(size, constraints, workers, budget)))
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
        candidates.variables(
            markers.choose(candidates.numbers(candidates.request().include()), size)),
        budget);
  }

  PanelClassifier classifier(List<Variable> panel, Budget budget) {
    return fitter.regression(panel, budget).classifier(candidates.request().batch());
  }
}
