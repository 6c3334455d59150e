package org.discern.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.config.Limits;
import org.discern.internal.evaluation.PanelFold;
import org.discern.internal.panel.PanelClassifier;
import org.discern.internal.panel.PanelEngine;
import org.discern.internal.panel.PanelPredictions;
import org.discern.internal.panel.PanelResult.Outcome;
import org.discern.internal.panel.Probabilities;

/** Fits a panel of each size with its classifier, and as many t-test markers as its baseline. */
final class PanelProcedure implements Procedure<PanelFold> {
  private final PanelEngine engine;
  private final Table table;
  private final PanelEngine.Prepared prepared;
  private final List<Integer> sizes;
  private final Limits limits;
  private final Budget job;
  private final Map<String, Feature> features = new HashMap<>();

  /**
   * Does the work that does not depend on the classes.
   *
   * @param limits for each panel
   * @param job ends when the cross-validation is cancelled
   */
  PanelProcedure(
      PanelEngine engine,
      Table table,
      PanelRequest request,
      List<Integer> sizes,
      Limits limits,
      Budget job) {
    this.engine = engine;
    this.table = table;
    this.sizes = sizes;
    this.limits = limits;
    this.job = job;
    prepared = engine.prepare(table, request, limits.budget(job));
    table.features().forEach(feature -> features.put(feature.name(), feature));
  }

  @Override
  public PanelFold read(Map<?, ?> json) {
    return OutcomeJson.panel(json);
  }

  @Override
  public Outcome<PanelFold> run(Samples labelled, Split split, boolean withBaselines) {
    HeldOut heldOut = new HeldOut(split, labelled.classNames());
    PanelEngine.Fitter fitter;
    try {
      fitter = prepared.fitter(split.blinded(labelled));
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
      timedOut |= budget.expired();
      if (withBaselines) {
        Budget own = limits.budget(job);
        baselines.add(tested(() -> fitter.markers(size, own), heldOut));
        timedOut |= own.expired();
      }
      if (job.cancelled()) {
        throw Procedure.interrupted();
      }
    }
    return new Outcome<>(List.copyOf(panels), List.copyOf(baselines), timedOut, Set.of());
  }

  private PanelFold tested(Supplier<PanelClassifier> fit, HeldOut heldOut) {
    try {
      PanelClassifier classifier = fit.get();
      List<Feature> needed = classifier.inputs().stream().map(features::get).toList();
      Table test = heldOut.split().test(new Table(table.samples(), needed, table.origin()));
      return heldOut.answered(classifier, engine.classify(classifier, test));
    } catch (DiscernException e) {
      return heldOut.unanswered(e);
    }
  }

  /** The classes are those of the whole table, of which the training samples may lack some. */
  private record HeldOut(Split split, List<String> classes) {
    PanelFold answered(PanelClassifier classifier, List<PanelPredictions.Row> predictions) {
      List<Integer> places = classes.stream().map(classifier.classes()::indexOf).toList();
      List<PanelFold.Row> rows = new ArrayList<>();
      for (int i = 0; i < split.heldOut().size(); i++) {
        PanelPredictions.Row row = predictions.get(i);
        List<Double> probabilities =
            new Probabilities(
                places.stream()
                    .mapToDouble(place -> place < 0 ? 0.0 : row.probabilities().get(place)));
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
