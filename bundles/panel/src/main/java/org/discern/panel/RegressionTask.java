package org.discern.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.discern.api.Budget;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.evaluation.outcome.Outcome;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.Task;
import org.discern.internal.jobs.Workers;
import org.discern.internal.report.RunContext;
import org.discern.panel.classify.LinearScores;
import org.discern.panel.data.Indices;
import org.discern.panel.data.Variable;
import org.discern.panel.explain.FeatureExplainer;
import org.discern.panel.heldout.SizeChoice;
import org.discern.panel.result.LinearModel;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelResult.Ending;
import org.discern.panel.result.RegressionPanel;
import org.discern.panel.result.RegressionPanel.Chosen;
import org.discern.panel.result.SavedPanel;
import org.discern.panel.result.SavedRegression;
import org.discern.panel.search.BranchAndBound;
import org.discern.panel.search.Draft;
import org.discern.panel.search.PanelQuestion;

/**
 * The job that finds a panel for a number or for survival, by the search and the bound of class
 * panels.
 */
record RegressionTask(
    PanelTask common, OutcomeColumns columns, RunContext context, Optional<String> costsFile)
    implements Task<SavedRegression> {
  @Override
  public String kind() {
    return SavedPanel.KIND;
  }

  @Override
  public String name() {
    return common.name();
  }

  Cohort cohort(Budget budget) {
    return new Cohort(
        common.table(),
        columns,
        context.readOptions().get(ReadOptions.EVENT_CODE),
        common.request(),
        budget);
  }

  @Override
  public SavedRegression run(JobContext job) {
    try (Workers workers = new Workers(common.limits().threads())) {
      return run(job, workers);
    }
  }

  private SavedRegression run(JobContext job, Workers workers) {
    long start = System.nanoTime();
    Budget budget = common.limits().budget(job.budget());
    job.report(JobProgress.of("Weighing the features"));
    Cohort cohort = cohort(budget);
    Candidates candidates = cohort.candidates(cohort.rows, workers);
    Demands demands = new Demands(candidates);
    int asked = common.request().size();
    demands.exact(asked == 0 ? demands.leastSize() : asked);

    job.report(JobProgress.of("Testing on held-out samples"));
    CohortFolds folds =
        new CohortFolds(
            cohort,
            CohortFolds.FOLDS,
            common.request().seed(),
            asked == 0
                ? SizeChoice.ladder(demands.leastSize(), candidates.features().size(), 1)
                : List.of(asked),
            common.heuristics(),
            workers,
            budget.share(0.8),
            common.limits().operations());
    if (asked == 0 && folds.noneDone()) {
      throw PanelSolver.noSize(budget);
    }
    int size = asked == 0 ? folds.size() : asked;

    PanelQuestion question = candidates.question(size, demands.exact(size), workers, budget);
    int[] listed = candidates.numbers(candidates.request().score());
    double gap = common.request().gap().orElse(PanelSolver.DEFAULT_GAP);
    BranchAndBound search =
        new BranchAndBound(
            question,
            common.heuristics().find(question),
            job::report,
            best -> job.improved(() -> IntStream.of(best).mapToObj(candidates::name).toList()));
    search.startFrom(listed.length > 0 ? listed : candidates.numbers(job.earlierBest()));
    BranchAndBound.Certificate certificate = search.relax(gap);
    boolean cutShort = budget.exhausted();
    search.search(gap, common.request().gap().isPresent());
    Ending ending = PanelSolver.ending(search, gap, budget);
    int[] panel = listed.length > 0 ? listed : search.incumbent();
    PanelQuestion explaining = question.within(job.budget().fork(Budget.UNLIMITED));
    LossBound bound =
        PanelSolver.bound(
            candidates, explaining.loss().of(panel), explaining.loss().of(), search, certificate);

    double shrinkage = folds.shrinkage(size);
    Outcome own = cohort.outcome.select(cohort.rows);
    LinearModel model =
        cohort
            .fit(candidates.samples(), candidates.variables(panel))
            .model()
            .shrunk(own.survival() ? 0 : StatUtils.mean(own.values()), shrinkage);
    Optional<RegressionPanel.Validation> validation = folds.validation();
    PanelWarnings warnings = new PanelWarnings(cohort.allowed, candidates);
    warnings.ofLimits(
        cutShort ? ending : Ending.EFFORT, folds.noneDone() && !budget.cancelled(), false);
    warnings.ofScore(
        validation.map(RegressionPanel.Validation::beatsChance).orElse(true), folds.caveat());
    warnings.ofPanel(panel, size, "the outcome or a covariate");
    Table table = common.table();
    boolean optimal = bound.value() >= bound.loss();
    return new SavedRegression(
        new RegressionPanel(
            columns,
            validation,
            table.samples().size(),
            cohort.rows.length,
            own.survival() ? OptionalInt.of(own.eventCount()) : OptionalInt.empty(),
            table.features().size(),
            candidates.features().size(),
            panel.length,
            bound.loss(),
            bound.value(),
            bound.chance(),
            optimal
                ? 0
                : bound.loss() >= bound.chance()
                    ? 1
                    : (bound.loss() - bound.value()) / (bound.chance() - bound.value()),
            ending == Ending.CANCELLED ? "cancelled" : optimal ? "optimal" : "feasible",
            ending,
            warnings.and(common.heuristics().record().warnings()),
            chosen(candidates, demands, explaining, panel, name -> folds.chose(size, name)),
            model,
            shrinkage,
            LinearScores.reference(model, table, candidates.samples(), cohort.allowed.depth),
            common.heuristics().record().services(),
            new RegressionPanel.Certificate(
                bound.certified(), bound.nodes(), bound.budgetPrice(), bound.point())),
        candidates.request().toBuilder().size(size).build(),
        costsFile,
        table.origin(),
        new RunContext(
            context.readOptions(),
            context.totalTime().plusNanos(System.nanoTime() - start),
            context.versions()),
        true);
  }

  /** The most missed first. */
  private static List<Chosen> chosen(
      Candidates candidates,
      Demands demands,
      PanelQuestion question,
      int[] panel,
      ToIntFunction<String> folds) {
    FeatureExplainer explainer =
        new FeatureExplainer(
            candidates.samples(), candidates.features(), demands::cost, Optional.empty());
    Draft draft = question.draft(panel);
    List<Chosen> chosen = new ArrayList<>();
    for (int number : panel) {
      Variable variable = candidates.features().get(number).variable();
      draft.remove(number);
      chosen.add(
          new Chosen(
              variable.name(),
              variable.annotations(),
              folds.applyAsInt(variable.name()),
              draft.loss(),
              Indices.contains(question.constraints().included(), number),
              demands.cost(number),
              explainer.substitutes(question, draft, number)));
      draft.add(number);
    }
    chosen.sort(Comparator.comparingDouble(Chosen::lossWithout).reversed());
    return chosen;
  }

  @Override
  public String summary(SavedRegression result) {
    return "panel of " + result.panel().k() + " for " + columns.column();
  }

  @Override
  public SavedRegression withWarning(SavedRegression result, String warning) {
    return result.withWarning(warning);
  }
}
