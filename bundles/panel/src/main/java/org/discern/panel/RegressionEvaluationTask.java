package org.discern.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.evaluation.learner.Learner;
import org.discern.evaluation.outcome.Interval;
import org.discern.evaluation.outcome.OutcomeFigures;
import org.discern.evaluation.result.Protocol;
import org.discern.internal.config.Limits;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.Task;
import org.discern.internal.jobs.Workers;
import org.discern.panel.heldout.SizeChoice;
import org.discern.panel.result.RegressionEvaluation;
import org.discern.panel.result.RegressionEvaluation.OfSize;
import org.discern.panel.result.RegressionEvaluation.Share;
import org.discern.panel.result.RegressionPanel;
import org.discern.panel.result.RegressionPanel.Validation;
import org.discern.panel.result.SavedPanel;

/**
 * The job that repeats the cross-validation of panels for a number or survival, at several sizes.
 *
 * @param asked empty for the sizes that a panel would try
 */
record RegressionEvaluationTask(RegressionTask panel, List<Integer> asked, Protocol protocol)
    implements Task<RegressionEvaluation> {
  @Override
  public String kind() {
    return Learner.jobKind(SavedPanel.KIND);
  }

  @Override
  public String name() {
    return panel.name();
  }

  @Override
  public RegressionEvaluation run(JobContext job) {
    try (Workers workers = new Workers(panel.common().limits().threads())) {
      return run(job, workers);
    }
  }

  private RegressionEvaluation run(JobContext job, Workers workers) {
    Limits limits = panel.common().limits();
    Cohort cohort = panel.cohort(limits.budget(job.budget()));
    Candidates candidates = cohort.candidates(cohort.rows, workers);
    Demands demands = new Demands(candidates);
    List<Integer> sizes =
        asked.isEmpty()
            ? SizeChoice.ladder(demands.leastSize(), candidates.features().size(), 1)
            : asked;
    asked.forEach(demands::exact);
    List<CohortFolds> repeats = new ArrayList<>();
    while (repeats.size() < protocol.repeats()) {
      job.report(JobProgress.of("Repeat " + (repeats.size() + 1) + " of " + protocol.repeats()));
      Budget budget =
          job.budget()
              .fork(Budget.UNLIMITED)
              .portion(limits.time().multipliedBy(protocol.folds()), Budget.UNLIMITED);
      repeats.add(
          new CohortFolds(
              cohort,
              protocol.folds(),
              panel.common().request().seed() + repeats.size(),
              sizes,
              panel.common().heuristics(),
              workers,
              budget,
              limits.operations()));
      if (budget.cancelled()) {
        throw new DiscernException(
            DiscernException.Kind.CANCELLED, Message.of("the cross-validation was cancelled."));
      } else if (budget.expired()) {
        throw new DiscernException(
            DiscernException.Kind.LIMIT,
            Message.of(
                "the time ran out before all folds were done. Raise ",
                Message.option("time-limit"),
                "."));
      }
    }
    List<OfSize> curve = new ArrayList<>();
    for (int size : sizes) {
      OutcomeFigures figures = median(repeats.stream().map(folds -> folds.figures(size)).toList());
      curve.add(new OfSize(size, figures.main(), figures.error(), figures.hazardRatio()));
    }
    int size =
        CohortFolds.size(
            curve.stream()
                .flatMap(
                    each ->
                        each
                            .score()
                            .map(score -> new RegressionPanel.OfSize(each.size(), score))
                            .stream())
                .toList(),
            sizes.get(0));
    List<Validation> scores =
        repeats.stream().map(folds -> folds.validation().orElseThrow()).toList();
    OutcomeFigures figures = median(scores.stream().map(Validation::figures).toList());
    Validation first = scores.get(0);
    PanelWarnings warnings = new PanelWarnings(cohort.allowed, candidates);
    warnings.ofScore(figures.beatsChance(), repeats.get(0).caveat());
    warnings.ofPanel(new int[0], 0, "the outcome or a covariate");
    return new RegressionEvaluation(
        panel.columns(),
        repeats.size(),
        size,
        new Validation(
            figures,
            figures.beatsChance(),
            first.folds(),
            first.group(),
            median(scores, Validation::covariatesAlone),
            List.of()),
        curve,
        repeats.stream()
            .flatMap(folds -> folds.features(size))
            .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                each ->
                    new Share(
                        each.getKey(), (double) each.getValue() / first.folds() / repeats.size()))
            .sorted(Comparator.comparingDouble(Share::share).reversed())
            .toList(),
        warnings.and(panel.common().heuristics().record().warnings()));
  }

  private static OutcomeFigures median(List<OutcomeFigures> repeats) {
    OutcomeFigures first = repeats.get(0);
    return new OutcomeFigures(
        first.samples(),
        median(repeats, OutcomeFigures::rSquared),
        median(repeats, OutcomeFigures::error),
        median(repeats, OutcomeFigures::concordance),
        median(repeats, OutcomeFigures::hazardRatio),
        first.curves(),
        first.points());
  }

  /**
   * Of the value and of each end. The repeats have the same samples, so more of them must not
   * narrow an interval.
   */
  private static <T> Optional<Interval> median(
      List<T> repeats, Function<T, Optional<Interval>> figure) {
    List<Interval> all = repeats.stream().flatMap(repeat -> figure.apply(repeat).stream()).toList();
    ToDoubleFunction<ToDoubleFunction<Interval>> middle =
        part -> StatUtils.percentile(all.stream().mapToDouble(part).toArray(), 50);
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Interval(
                middle.applyAsDouble(Interval::value),
                middle.applyAsDouble(Interval::low),
                middle.applyAsDouble(Interval::high)));
  }
}
