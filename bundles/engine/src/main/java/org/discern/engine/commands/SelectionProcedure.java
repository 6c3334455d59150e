package org.discern.engine.commands;

import static org.discern.evaluation.folds.OutcomeJson.each;
import static org.discern.evaluation.folds.OutcomeJson.real;
import static org.discern.evaluation.folds.OutcomeJson.unlessEmpty;
import static org.discern.evaluation.folds.OutcomeJson.whole;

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
import org.discern.engine.predict.NearestSamples;
import org.discern.engine.predict.Projector;
import org.discern.engine.report.SelectionReports;
import org.discern.engine.result.NearestMatch;
import org.discern.engine.result.SetEvaluation;
import org.discern.engine.result.SetFold;
import org.discern.engine.tasks.RepeatedSelection;
import org.discern.evaluation.folds.OutcomeJson;
import org.discern.evaluation.folds.Outcomes;
import org.discern.evaluation.folds.Procedure;
import org.discern.evaluation.folds.Split;
import org.discern.evaluation.folds.Summary;
import org.discern.internal.evaluation.EvaluationPlan;

/** Selects a set, and classifies by the nearest training samples in it. */
record SelectionProcedure(RepeatedSelection series, Table all, EvaluationPlan plan)
    implements Procedure<SetFold> {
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
  public Outcome<SetFold> run(Samples labelled, Split split, boolean withBaselines) {
    Table table = new Table(labelled, all.features(), all.origin());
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
      SetFold unanswered =
          new SetFold(
              split.repeat(),
              split.number(),
              Optional.empty(),
              Optional.of(Procedure.failure(e)),
              split.heldOut().stream().map(NearestMatch::none).toList());
      return new Outcome<>(List.of(unanswered), List.of(), false, Set.of());
    }
  }

  @Override
  public Conclusion conclude(Summary summary, Outcomes<SetFold> outcomes) {
    List<SetFold> folds = outcomes.each(fold -> fold.results().get(0));
    SetEvaluation result =
        new SetEvaluation(
            series.request(),
            summary.run(outcomes),
            folds,
            summary.performance(folds, series.request().differences(), outcomes.permutations()));
    return new Conclusion(result, context -> SelectionReports.evaluation(all, result, context));
  }

  @Override
  public Map<String, Object> write(SetFold fold) {
    Map<String, Object> json =
        OutcomeJson.of(
            fold,
            fold.predictions().stream()
                .map(
                    near ->
                        List.of(
                            near.row(),
                            near.predicted().orElse(""),
                            near.known(),
                            near.margin(),
                            near.distance(),
                            near.nearest().orElse(""))));
    fold.set()
        .ifPresent(
            set ->
                json.put(
                    "set",
                    List.of(
                        set.candidates(),
                        set.alpha(),
                        set.kLowerBound(),
                        set.beta(),
                        set.ending().name())));
    return json;
  }

  @Override
  public SetFold read(Map<?, ?> json) {
    return new SetFold(
        whole(json.get("repeat")),
        whole(json.get("fold")),
        Optional.ofNullable(json.get("set"))
            .map(OutcomeJson::list)
            .map(
                set ->
                    new SetFold.ChosenSet(
                        each(json.get("features"), OutcomeJson::text),
                        whole(set.get(0)),
                        whole(set.get(1)),
                        whole(set.get(2)),
                        whole(set.get(3)),
                        Selection.Ending.valueOf(OutcomeJson.text(set.get(4))))),
        OutcomeJson.failure(json),
        each(
            json.get("predictions"),
            value -> {
              List<?> row = OutcomeJson.list(value);
              return new NearestMatch(
                  whole(row.get(0)),
                  unlessEmpty(row.get(1)),
                  real(row.get(3)),
                  real(row.get(4)),
                  unlessEmpty(row.get(5)),
                  whole(row.get(2)));
            }));
  }

  private static SetFold answered(Table table, Split split, Selection selection) {
    DiscreteTable chosen = selection.chosen();
    DiscreteTable levels = new Projector(chosen).levels(table);
    NearestSamples classifier = new NearestSamples(chosen);
    SetFold.ChosenSet set =
        new SetFold.ChosenSet(
            chosen.features().stream().map(feature -> feature.candidate().name()).toList(),
            selection.candidates(),
            selection.alpha(),
            selection.kLowerBound().value(),
            selection.beta(),
            selection.ending());
    return new SetFold(
        split.repeat(),
        split.number(),
        Optional.of(set),
        Optional.empty(),
        split.heldOut().stream().map(row -> classifier.predict(levels, row)).toList());
  }
}
