package org.discern.panel;

import org.discern.api.Budget;
import org.discern.api.table.Samples;
import org.discern.internal.panel.PanelClassifier;
import org.discern.internal.panel.PanelEngine;
import org.discern.panel.classify.LogisticRegression;
import org.discern.panel.data.Workers;
import org.discern.panel.model.Loss;
import org.discern.panel.search.LocalSearch;
import org.discern.panel.search.Shortlist;
import org.discern.panel.search.WelchMarkers;
import org.jspecify.annotations.Nullable;

/** Panels and t-test markers of any size, on one training table whose evidence is weighed once. */
final class FoldFitter implements PanelEngine.Fitter {
  /** With one thread it starts none, and so needs no closing. */
  private final Workers workers = new Workers(1);

  private final Candidates candidates;
  private final Demands demands;
  private @Nullable WelchMarkers markers;

  FoldFitter(AllowedFeatures allowed, Samples labelled) {
    candidates = allowed.candidates(labelled, workers);
    demands = new Demands(candidates);
  }

  @Override
  public PanelClassifier panel(int size, Budget budget) {
    Loss loss = candidates.loss(size, workers, budget);
    return classifier(
        demands
            .nearest(size)
            .map(
                constraints ->
                    new LocalSearch(loss, constraints, new Shortlist(), progress -> {}).find())
            .orElse(new int[0]));
  }

  @Override
  public PanelClassifier markers(int size) {
    if (markers == null) {
      markers = new WelchMarkers(candidates.samples(), candidates.features());
    }
    return classifier(markers.choose(candidates.numbers(candidates.request().include()), size));
  }

  private PanelClassifier classifier(int[] panel) {
    return new LogisticRegression(candidates.samples(), candidates.evidence(panel), workers)
        .classifier(candidates.request().batch());
  }
}
