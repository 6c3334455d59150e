package org.discern.panel.commands;

import static org.discern.evaluation.folds.OutcomeJson.each;
import static org.discern.evaluation.folds.OutcomeJson.unlessEmpty;
import static org.discern.evaluation.folds.OutcomeJson.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.folds.OutcomeJson;
import org.discern.evaluation.folds.Outcomes;
import org.discern.evaluation.folds.Procedure;
import org.discern.evaluation.folds.Split;
import org.discern.evaluation.folds.Statistics;
import org.discern.evaluation.folds.Summary;
import org.discern.internal.config.Limits;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.option.RequestOptions;
import org.discern.panel.AllowedFeatures;
import org.discern.panel.FoldFitter;
import org.discern.panel.classify.ClassScores;
import org.discern.panel.report.PanelReports;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelEvaluation;
import org.discern.panel.result.PanelFold;
import org.discern.panel.result.PanelOptions;
import org.discern.panel.result.PanelPredictions;
import org.discern.panel.result.Probabilities;
import org.discern.panel.search.Heuristics;

/** Fits a panel of each size with its classifier, and as many t-test markers as its baseline. */
final class PanelProcedure implements Procedure<PanelFold> {
  private final EvaluationPlan plan;
  private final Table table;
  private final AllowedFeatures prepared;
  private final List<Integer> sizes;
  private final Limits limits;
  private final Heuristics heuristics;
  private final Budget job;
  private final Map<String, Feature> features = new HashMap<>();

  /**
   * Does the work that does not depend on the classes.
   *
   * @param limits for each panel
   * @param job ends when the cross-validation is cancelled
   */
  PanelProcedure(
      Table table, EvaluationPlan plan, Limits limits, Heuristics heuristics, Budget job) {
    this.heuristics = heuristics;
    this.plan = plan;
    this.table = table;
    sizes = plan.values().get(PanelOptions.SIZES);
    this.limits = limits;
    this.job = job;
    prepared = new AllowedFeatures(table, request(plan), limits.budget(job));
    table.features().forEach(feature -> features.put(feature.name(), feature));
  }

  /** For the greatest of the plan's sizes. */
  static PanelRequest request(EvaluationPlan plan) {
    return PanelOptions.request(
        plan.values()
            .with(PanelOptions.SIZE, Collections.max(plan.values().get(PanelOptions.SIZES))),
        plan.files().getOrDefault(PanelOptions.COSTS.name(), Map.of()));
  }

  @Override
  public EvaluationPlan plan() {
    return plan;
  }

  @Override
  public Conclusion conclude(Summary summary, Outcomes<PanelFold> outcomes) {
    List<PanelEvaluation.Size> results = new ArrayList<>();
    for (int size : sizes) {
      int variant = results.size();
      results.add(
          new PanelEvaluation.Size(
              size,
              estimate(
                  summary,
                  outcomes.each(fold -> fold.results().get(variant)),
                  outcomes.permutations()),
              estimate(summary, outcomes.each(fold -> fold.baselines().get(variant)), List.of())));
    }
    PanelEvaluation result =
        new PanelEvaluation(
            request(plan), summary.run(outcomes), List.copyOf(results), outcomes.timedOut());
    return new Conclusion(
        result,
        context ->
            PanelReports.evaluation(
                table, result, context, plan.values().find(PanelOptions.COSTS)));
  }

  private PanelEvaluation.Estimate estimate(
      Summary summary, List<PanelFold> folds, List<Outcomes.Permuted> permutations) {
    List<PanelFold.Row> rows = folds.stream().flatMap(fold -> fold.predictions().stream()).toList();
    return new PanelEvaluation.Estimate(
        folds,
        summary.performance(folds, plan.values().get(RequestOptions.DIFFERENCES), permutations),
        summary.standardError(rows),
        Statistics.auc(table.samples(), rows, PanelFold.Row::probabilities));
  }

  @Override
  public Map<String, Object> write(PanelFold fold) {
    return OutcomeJson.of(
        fold,
        fold.predictions().stream()
            .map(
                row ->
                    List.of(
                        row.row(), row.predicted().orElse(""), row.known(), row.probabilities())));
  }

  @Override
  public PanelFold read(Map<?, ?> json) {
    return new PanelFold(
        whole(json.get("repeat")),
        whole(json.get("fold")),
        each(json.get("features"), OutcomeJson::text),
        OutcomeJson.failure(json),
        each(
            json.get("predictions"),
            value -> {
              List<?> row = OutcomeJson.list(value);
              return new PanelFold.Row(
                  whole(row.get(0)),
                  unlessEmpty(row.get(1)),
                  new Probabilities(
                      OutcomeJson.list(row.get(3)).stream().mapToDouble(OutcomeJson::real)),
                  whole(row.get(2)));
            }));
  }

  @Override
  public Outcome<PanelFold> run(Samples labelled, Split split, boolean withBaselines) {
    HeldOut heldOut = new HeldOut(split, labelled.classNames());
    FoldFitter fitter;
    try {
      fitter = prepared.fitter(split.blinded(labelled), heuristics);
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
    return new Outcome<>(
        List.copyOf(panels),
        List.copyOf(baselines),
        timedOut,
        Set.copyOf(heuristics.record().warnings()));
  }

  private PanelFold tested(Supplier<PanelClassifier> fit, HeldOut heldOut) {
    try {
      PanelClassifier classifier = fit.get();
      List<Feature> needed = classifier.inputs().stream().map(features::get).toList();
      Table test = heldOut.split().test(new Table(table.samples(), needed, table.origin()));
      ClassScores scores = ClassScores.of(classifier, test);
      return heldOut.answered(
          classifier,
          IntStream.range(0, test.samples().size())
              .mapToObj(row -> scores.row(row, 1, false))
              .toList());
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
