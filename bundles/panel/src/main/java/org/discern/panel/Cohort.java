package org.discern.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.outcome.Covariate;
import org.discern.evaluation.outcome.Outcome;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.internal.jobs.Workers;
import org.discern.panel.classify.LinearScores;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.discern.panel.model.Distances;
import org.jspecify.annotations.Nullable;

/**
 * The samples that have a number or a survival time and every covariate, and what is fitted to some
 * of them. Immutable.
 */
final class Cohort {
  /** Of the correlations between features. The signal of survival is too weak to trust them far. */
  private static final double NUMBER_SHRINKAGE = 0.3;

  private static final double SURVIVAL_SHRINKAGE = 0.98;

  private static final int FEWEST_SAMPLES = 10;
  private static final int FEWEST_EVENTS = 3;

  final Outcome outcome;
  final List<Covariate> covariates;
  final AllowedFeatures allowed;

  /** In an order that their values alone decide. */
  final int[] rows;

  private final Table table;

  /** Throws a DiscernException if the outcome is unclear, or leaves nothing to predict. */
  Cohort(
      Table table,
      OutcomeColumns columns,
      Optional<String> eventCode,
      PanelRequest request,
      Budget budget) {
    this.table = table;
    Samples samples = table.samples();

    outcome = columns.read(samples, eventCode);
    int[] known = IntStream.range(0, samples.size()).filter(outcome::known).toArray();
    covariates = Covariate.of(columns.covariates(), samples, known);
    List<double[]> values = covariateValues();
    int[] complete =
        IntStream.of(known)
            .filter(row -> values.stream().noneMatch(column -> Double.isNaN(column[row])))
            .toArray();
    requireSomethingToPredict(outcome.select(complete), columns);
    Samples pooled = pooled(complete);
    allowed =
        new AllowedFeatures(
            new Table(pooled, table.features(), table.origin()), request, budget, true);
    rows = allowed.samples(pooled).rows();
  }

  static void refuseOptionsForClasses(PanelRequest request) {
    Map<String, Boolean> given = new LinkedHashMap<>();
    given.put("differences", request.differences());
    given.put("min-per-class", request.minPerClass() > 0);
    given.put("hierarchy", request.hierarchy().isPresent());
    given.put("positive", request.positive().isPresent());
    given.put("sensitivity", request.sensitivity().isPresent());
    given.put("specificity", request.specificity().isPresent());
    given.forEach(
        (option, isGiven) -> {
          if (isGiven) {
            throw DiscernException.input(
                Message.option(option),
                " is for classes, and not for a number or survival. Leave it out.");
          }
        });
  }

  private static void requireSomethingToPredict(Outcome own, OutcomeColumns columns) {
    if (own.values().length < FEWEST_SAMPLES) {
      throw DiscernException.input(
          "only %d samples have a value for %s, and a panel needs %d. Check the columns' names, and fill in what is missing."
              .formatted(
                  own.values().length,
                  String.join(
                      " and ",
                      Stream.of(
                              List.of(columns.column()),
                              columns.event().stream().toList(),
                              columns.covariates())
                          .flatMap(List::stream)
                          .toList()),
                  FEWEST_SAMPLES));
    } else if (own.survival() && own.eventCount() < FEWEST_EVENTS) {
      throw DiscernException.input(
          columns.event().orElseThrow()
              + " has "
              + (own.eventCount() == 0 ? "no" : "too few")
              + " events, and a panel needs "
              + FEWEST_EVENTS
              + ". If another code means the event, name it with ",
          Message.option(ReadOptions.EVENT_CODE, "CODE"),
          ".");
    } else if (DoubleStream.of(own.values()).distinct().count() == 1) {
      throw DiscernException.input(
          columns.column()
              + " is constant, so there is nothing to predict. Check that it is the right column.");
    }
  }

  private List<double[]> covariateValues() {
    return covariates.stream().map(each -> each.values(table.samples())).toList();
  }

  private Samples pooled(int[] some) {
    return labelled(some, row -> "all");
  }

  private Samples labelled(int[] some, IntFunction<String> label) {
    List<@Nullable String> labels =
        new ArrayList<>(Collections.nCopies(table.samples().size(), null));
    IntStream.of(some).forEach(row -> labels.set(row, label.apply(row)));
    return table.samples().withLabels(labels);
  }

  /**
   * With classes that each fold should have its share of: the events, or the two halves of a
   * number.
   */
  Samples strata() {
    double median = StatUtils.percentile(outcome.select(rows).values(), 50);
    return labelled(
        rows,
        row ->
            String.valueOf(
                outcome.survival() ? outcome.event(row) : outcome.values()[row] > median));
  }

  /** The features, by what they add to the covariates in these rows. */
  Candidates candidates(int[] some, Workers workers) {
    SampleSet set = allowed.samples(pooled(some));
    double[] residuals = fit(set, List.of()).residuals();
    return Candidates.of(
        allowed,
        set,
        workers,
        features ->
            new Distances(
                set,
                features,
                residuals,
                covariateValues(),
                outcome.survival() ? SURVIVAL_SHRINKAGE : NUMBER_SHRINKAGE));
  }

  LinearScores.Fit fit(SampleSet set, List<Variable> panel) {
    return LinearScores.fit(table, set, outcome, panel, covariates, allowed.request.batch());
  }
}
