package org.discern.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.engine.RepeatedSelection;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.Prediction;
import org.discern.internal.panel.PanelResult.Outcome;

/** Selects a set, and classifies by the nearest training samples in it. */
record SelectionProcedure(RepeatedSelection series, Table whole) implements Procedure<Fold> {
  /** In thousands of operations, as a request counts them. */
  private static final long LEAST_WORK = 100_000;

  /** A scan takes an operation for each pair and each 64 features. A first LP takes some dozens. */
  private static final int SCANS = 100;

  /**
   * The request with a work limit: its own, or a small one that still gives a large table an LP.
   */
  static SelectionRequest limited(SelectionRequest request, Table table) {
    double pairs = Math.pow(table.samples().size(), 2) / 2;
    long work = (long) (SCANS * pairs * table.features().size() / Long.SIZE / 1000);
    return request.toBuilder()
        .workLimit(request.workLimit().orElse(Math.max(LEAST_WORK, work)))
        .build();
  }

  @Override
  public Outcome<Fold> run(Samples labelled, Split split, boolean withBaselines) {
    Table table = new Table(labelled, whole.features(), whole.origin());
    try {
      Selection selection = series.select(table, split.training(labelled.size()));
      // A set that was cut short by anything but a limit is not the pipeline's answer.
      if (selection.ending() == Selection.Ending.CANCELLED) {
        throw Procedure.interrupted();
      }
      return new Outcome<>(
          List.of(answered(table, split, selection)),
          List.of(),
          selection.ending() == Selection.Ending.TIME_LIMIT,
          Set.copyOf(selection.warnings()));
    } catch (DiscernException e) {
      Fold unanswered =
          new Fold(
              split.repeat(),
              split.number(),
              Optional.empty(),
              Optional.of(Procedure.failure(e)),
              split.heldOut().stream().map(Prediction::none).toList());
      return new Outcome<>(List.of(unanswered), List.of(), false, Set.of());
    }
  }

  @Override
  public Fold read(Map<?, ?> json) {
    return OutcomeJson.set(json);
  }

  private static Fold answered(Table table, Split split, Selection selection) {
    DiscreteTable chosen = selection.chosen();
    DiscreteTable levels = new Projector(chosen).levels(table);
    NearestSamples classifier = new NearestSamples(chosen);
    Fold.ChosenSet set =
        new Fold.ChosenSet(
            chosen.features().stream().map(feature -> feature.candidate().name()).toList(),
            selection.candidates(),
            selection.alpha(),
            selection.kLowerBound().value(),
            selection.beta(),
            selection.ending());
    return new Fold(
        split.repeat(),
        split.number(),
        Optional.of(set),
        Optional.empty(),
        split.heldOut().stream().map(row -> classifier.predict(levels, row)).toList());
  }
}
