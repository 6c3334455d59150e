package org.discern.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Table;
import org.discern.internal.config.Limits;
import org.discern.internal.evaluation.PanelFold;
import org.discern.internal.panel.PanelClassifier;
import org.discern.internal.panel.PanelEngine;
import org.discern.internal.panel.PanelPredictions;

/**
 * Fits a panel of each size with its classifier, and as many t-test markers as its baseline.
 *
 * @param limits for each panel
 * @param job ends when the cross-validation is cancelled
 */
record PanelProcedure(
    PanelEngine engine, PanelRequest request, List<Integer> sizes, Limits limits, Budget job)
    implements Procedure<PanelFold> {
  @Override
  public Outcome<PanelFold> run(Table table, Split split, boolean withBaselines) {
    HeldOut heldOut = new HeldOut(split, split.test(table), table.samples().classNames());
    PanelEngine.Fitter fitter;
    try {
      fitter = engine.fitter(split.training(table), request);
    } catch (DiscernException e) {
      List<PanelFold> none = Collections.nCopies(sizes.size(), heldOut.unanswered(e));
      return new Outcome<>(none, withBaselines ? none : List.of(), false, Set.of());
    }
    List<PanelFold> panels = new ArrayList<>();
    List<PanelFold> baselines = new ArrayList<>();
    boolean timedOut = false;
    for (int size : sizes) {
      Budget budget = limits.budget(job);
      panels.add(tested(() -> fitter.panel(size, budget), heldOut));
      if (job.cancelled()) {
        throw Procedure.interrupted();
      }
      timedOut |= budget.expired();
      if (withBaselines) {
        baselines.add(tested(() -> fitter.markers(size), heldOut));
      }
    }
    return new Outcome<>(List.copyOf(panels), List.copyOf(baselines), timedOut, Set.of());
  }

  /** The predictions' warnings are dropped: a few samples often seem to be on another scale. */
  private PanelFold tested(Supplier<PanelClassifier> fit, HeldOut heldOut) {
    try {
      PanelClassifier classifier = fit.get();
      return heldOut.answered(classifier, engine.predict(classifier, heldOut.table(), false));
    } catch (DiscernException e) {
      return heldOut.unanswered(e);
    }
  }

  /** The classes are those of the whole table, of which the training samples may lack some. */
  private record HeldOut(Split split, Table table, List<String> classes) {
    PanelFold answered(PanelClassifier classifier, PanelPredictions predictions) {
      List<Integer> places = classes.stream().map(predictions.classes()::indexOf).toList();
      List<PanelFold.Row> rows = new ArrayList<>();
      for (int i = 0; i < split.heldOut().size(); i++) {
        PanelPredictions.Row row = predictions.rows().get(i);
        List<Double> probabilities =
            places.stream().map(place -> place < 0 ? 0.0 : row.probabilities().get(place)).toList();
        rows.add(
            new PanelFold.Row(split.heldOut().get(i), row.predicted(), probabilities, row.known()));
      }
      return new PanelFold(
          split.repeat(),
          split.number(),
          classifier.features(),
          Optional.empty(),
          List.copyOf(rows));
    }

    PanelFold unanswered(DiscernException e) {
      List<Double> equal = Collections.nCopies(classes.size(), 1.0 / classes.size());
      return new PanelFold(
          split.repeat(),
          split.number(),
          List.of(),
          Optional.of(Procedure.failure(e)),
          split.heldOut().stream()
              .map(row -> new PanelFold.Row(row, Optional.empty(), equal, 0))
              .toList());
    }
  }
}
