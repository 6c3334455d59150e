package org.discern.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.discern.api.Budget;
import org.discern.api.table.Samples;
import org.discern.evaluation.outcome.Interval;
import org.discern.evaluation.outcome.OutcomeFigures;
import org.discern.evaluation.outcome.OutcomeFigures.Scored;
import org.discern.evaluation.result.Units;
import org.discern.internal.jobs.Workers;
import org.discern.panel.classify.LinearScores;
import org.discern.panel.result.LinearModel;
import org.discern.panel.result.RegressionPanel;
import org.discern.panel.result.RegressionPanel.OfSize;
import org.discern.panel.search.Heuristics;

/**
 * The cross-validation of a panel for a number or for survival. Each fold chooses its features and
 * fits its model anew.
 */
final class CohortFolds {
  static final int FOLDS = 5;

  /** The folds share most of their training samples, so their errors vary together. */
  private static final double DEPENDENCE = 2;

  private static final double LEAST_SHRINKAGE = 0.01;

  /** What one fold made of one size. Size 0 is the covariates alone. */
  private record Trial(List<String> features, List<Scored> scored, double centre) {}

  private final Cohort cohort;
  private final Units units;
  private final int[] unitOf;
  private final List<Map<Integer, Trial>> folds = new ArrayList<>();

  /** Runs them. Once the time is up no fold is begun, and after a cancellation none counts. */
  CohortFolds(
      Cohort cohort,
      int count,
      long seed,
      List<Integer> sizes,
      Heuristics heuristics,
      Workers workers,
      Budget budget,
      long workOfEach) {
    this.cohort = cohort;
    Samples strata = cohort.strata();
    units = Units.of(strata, cohort.rows);
    unitOf = new int[strata.size()];
    IntStream.range(0, units.rows().size())
        .forEach(unit -> units.rows().get(unit).forEach(row -> unitOf[row] = unit));
    List<List<Integer>> shuffled = new ArrayList<>(units.rows());
    Collections.shuffle(shuffled, new Random(seed));
    List<List<Integer>> parts = Units.deal(shuffled, strata, Math.min(count, shuffled.size()));
    List<Map<Integer, Trial>> done = new ArrayList<>(Collections.nCopies(parts.size(), Map.of()));
    workers.forEach(
        parts.size(),
        Integer.MAX_VALUE,
        fold -> {
          if (!budget.expired()) {
            done.set(
                fold,
                fold(
                    fold,
                    Set.copyOf(parts.get(fold)),
                    sizes,
                    heuristics,
                    () -> budget.fork(workOfEach)));
          }
        });
    done.stream().filter(fold -> !fold.isEmpty() && !budget.cancelled()).forEach(folds::add);
  }

  private Map<Integer, Trial> fold(
      int number,
      Set<Integer> heldOut,
      List<Integer> sizes,
      Heuristics heuristics,
      Supplier<Budget> budgets) {
    Workers alone = new Workers(1);
    int[] training = IntStream.of(cohort.rows).filter(row -> !heldOut.contains(row)).toArray();
    int[] test = IntStream.of(cohort.rows).filter(heldOut::contains).toArray();
    Candidates candidates = cohort.candidates(training, alone);
    Demands demands = new Demands(candidates);
    double centre = StatUtils.mean(cohort.outcome.select(training).values());
    Function<int[], Trial> trial =
        panel -> {
          LinearModel model = cohort.fit(candidates.samples(), candidates.variables(panel)).model();
          double[] scores = LinearScores.of(model, cohort.allowed.table);
          return new Trial(
              IntStream.of(panel).mapToObj(candidates::name).toList(),
              IntStream.of(test)
                  .mapToObj(
                      row ->
                          new Scored(
                              row, scores[row], scores[row] > model.cut(), unitOf[row], number))
                  .toList(),
              centre);
        };
    Map<Integer, Trial> trials = new TreeMap<>(Map.of(0, trial.apply(new int[0])));
    int[] listed = candidates.numbers(candidates.request().score());
    for (int size : sizes) {
      Budget budget = budgets.get();
      if (trials.size() == 1 || !budget.expired()) {
        trials.put(
            size,
            trial.apply(
                listed.length > 0
                    ? listed
                    : demands
                        .nearest(size)
                        .map(
                            constraints ->
                                heuristics.find(
                                    candidates.question(size, constraints, alone, budget)))
                        .orElse(new int[0])));
      }
    }
    return trials;
  }

  boolean noneDone() {
    return folds.isEmpty();
  }

  private static Trial trial(Map<Integer, Trial> fold, int size) {
    return Objects.requireNonNull(fold.get(size));
  }

  private OutcomeFigures figures(Stream<Trial> trials) {
    return OutcomeFigures.of(
        cohort.outcome, trials.flatMap(trial -> trial.scored().stream()).toList(), DEPENDENCE);
  }

  /** The sizes that all folds have tried. */
  private List<Integer> sizes() {
    return folds.get(0).keySet().stream()
        .filter(size -> size > 0 && folds.stream().allMatch(fold -> fold.containsKey(size)))
        .toList();
  }

  /** Without one of the folds, or with -1 of all. */
  private List<OfSize> curve(int left) {
    List<Map<Integer, Trial>> others =
        IntStream.range(0, folds.size()).filter(fold -> fold != left).mapToObj(folds::get).toList();
    return sizes().stream()
        .filter(any -> !others.isEmpty())
        .flatMap(
            size ->
                figures(others.stream().map(fold -> trial(fold, size)))
                    .main()
                    .map(score -> new OfSize(size, score))
                    .stream())
        .toList();
  }

  /** The smallest within one standard error of the best. There must be a fold. */
  int size() {
    return size(curve(-1), sizes().get(0));
  }

  static int size(List<OfSize> curve, int otherwise) {
    double enough =
        curve.stream()
            .map(OfSize::score)
            .max(Comparator.comparingDouble(Interval::value))
            .map(best -> best.value() - best.standardError() / Math.sqrt(DEPENDENCE))
            .orElse(0.0);
    return curve.stream()
        .filter(each -> each.score().value() >= enough)
        .findFirst()
        .map(OfSize::size)
        .orElse(otherwise);
  }

  /**
   * Each fold is judged at the size that the others choose, so that the best of many tries cannot
   * flatter the score.
   */
  Optional<RegressionPanel.Validation> validation() {
    if (noneDone()) {
      return Optional.empty();
    }
    boolean chosen = sizes().size() > 1;
    OutcomeFigures figures =
        figures(
            IntStream.range(0, folds.size())
                .mapToObj(fold -> trial(folds.get(fold), size(curve(fold), sizes().get(0)))));
    return Optional.of(
        new RegressionPanel.Validation(
            figures,
            figures.beatsChance(),
            folds.size(),
            units.group(),
            cohort.covariates.isEmpty() ? Optional.empty() : figures(0).main(),
            chosen ? curve(-1) : List.of()));
  }

  OutcomeFigures figures(int size) {
    return figures(folds.stream().map(fold -> trial(fold, size)));
  }

  /** What each fold chose. */
  Stream<String> features(int size) {
    return folds.stream().flatMap(fold -> trial(fold, size).features().stream());
  }

  /** What the score cannot speak for. */
  Optional<String> caveat() {
    return Optional.of(
            "Samples of one donor had to be split between folds, so the score cannot speak for new donors.")
        .filter(any -> !units.ofOneGroup().isEmpty());
  }

  int chose(int size, String feature) {
    return (int) features(size).filter(feature::equals).count();
  }

  /**
   * Chosen features fit their own samples too well. This is the slope of the held-out numbers on
   * their predictions, at most 1.
   */
  double shrinkage(int size) {
    double products = 0;
    double squares = 0;
    for (Map<Integer, Trial> fold : folds) {
      Trial trial = trial(fold, size);
      for (Scored each : trial.scored()) {
        products +=
            (each.score() - trial.centre())
                * (cohort.outcome.values()[each.row()] - trial.centre());
        squares += Math.pow(each.score() - trial.centre(), 2);
      }
    }
    return cohort.outcome.survival() || squares == 0
        ? 1
        : Math.max(LEAST_SHRINKAGE, Math.min(1, products / squares));
  }
}
