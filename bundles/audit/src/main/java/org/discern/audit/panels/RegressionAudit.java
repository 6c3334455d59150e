package org.discern.audit.panels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.audit.AuditLog;
import org.discern.evaluation.outcome.Covariate;
import org.discern.evaluation.outcome.Outcome;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.panel.result.LinearModel;
import org.discern.panel.result.RegressionPanel;
import org.discern.panel.result.SavedRegression;

/** Checks a panel for a number or for survival: its samples, its search and its model. */
record RegressionAudit(RegressionPanel panel, PlainFit fit, AuditLog log) {
  private static final double NUMBER_PENALTY = 5;
  private static final double SURVIVAL_PENALTY = 10;

  /** In the outcome's deviations. The solver holds the standardised values as floats. */
  private static final double TOLERANCE = 1e-5;

  static void check(SavedRegression saved, Table table, AuditLog log) {
    RegressionPanel panel = saved.panel();
    OutcomeColumns columns = panel.outcome();
    Samples all = table.samples();
    Optional<String> batch = saved.request().batch();
    List<String> lacking =
        Stream.of(
                Stream.of(columns.column()),
                columns.event().stream(),
                columns.covariates().stream(),
                batch.stream())
            .flatMap(each -> each)
            .filter(name -> !all.annotations().containsKey(name))
            .toList();
    if (!log.require(
        lacking.isEmpty(),
        "The table lacks these columns: %s.".formatted(String.join(", ", lacking)))) {
      return;
    }
    Outcome outcome = columns.read(all, saved.readOptions().get(ReadOptions.EVENT_CODE));
    int[] known = IntStream.range(0, all.size()).filter(outcome::known).toArray();
    List<Covariate> covariates = Covariate.of(columns.covariates(), all, known);
    List<double[]> byRow = covariates.stream().map(each -> each.values(all)).toList();
    int[] rows =
        IntStream.of(known)
            .filter(row -> byRow.stream().noneMatch(each -> Double.isNaN(each[row])))
            .toArray();
    Outcome own = outcome.select(rows);
    String stated = counts(panel.featuresRead(), panel.samples(), panel.used(), panel.events());
    String actual =
        counts(
            table.features().size(),
            all.size(),
            rows.length,
            own.survival() ? OptionalInt.of(own.eventCount()) : OptionalInt.empty());
    if (!log.check(
            stated.equals(actual),
            "The table has %s.".formatted(actual),
            "The result states %s, but the table has %s.".formatted(stated, actual))
        || !log.require(
            rows.length > 0, "No sample of the table has the outcome and every covariate.")) {
      return;
    }
    PanelSamples samples = PanelSamples.pooled(table, batch, rows);
    Optional<PanelAudit> search =
        PanelAudit.of(PanelClaims.of(saved), table, List.of(), samples, log);
    if (search.isEmpty()) {
      return;
    }
    PlainFit fit = new PlainFit(own);
    List<double[]> values =
        byRow.stream()
            .map(each -> IntStream.of(rows).mapToDouble(row -> each[row]).toArray())
            .toList();
    search.get().checkSearch(new Signal(samples, fit, values));

    LinearModel model = panel.model();
    Map<String, Feature> features = new HashMap<>();
    table.features().forEach(feature -> features.put(feature.name(), feature));
    TermAudit terms = new TermAudit(table, features, samples, batch, log);
    if (log.require(
            model.terms().stream().allMatch(term -> term.weights().size() == 1)
                && terms.areOf(saved.featureNames(), model.halves())
                && model.covariates().stream()
                    .map(LinearModel.Adjustment::covariate)
                    .toList()
                    .equals(covariates),
            "The model is not of the panel's features and covariates.")
        && log.require(
            fit.survival()
                ? panel.shrinkage() == 1
                : panel.shrinkage() > 0 && panel.shrinkage() <= 1,
            "The shrinkage must be above 0 and at most 1, and 1 for survival.")) {
      terms
          .standardised("model", model.terms())
          .ifPresent(z -> new RegressionAudit(panel, fit, log).checkModel(z, values));
    }
    log.notRechecked(
        "The held-out figures with their intervals and the folds' choices, and the shrinkage that was fitted to them.");
    log.notRechecked(
        "The reference for the scale of a new table, and that no better substitutes exist.");
  }

  private static String counts(int features, int samples, int used, OptionalInt events) {
    return "%s features and %s samples, of which %s take part".formatted(features, samples, used)
        + (events.isPresent() ? ", with %s events".formatted(events.getAsInt()) : "");
  }

  /** The objective is convex, so it is least where no weight has a slope. */
  private void checkModel(List<double[]> z, List<double[]> covariates) {
    LinearModel model = panel.model();
    double[] weights = model.terms().stream().mapToDouble(term -> term.weights().get(0)).toArray();
    double[] adjustments =
        model.covariates().stream().mapToDouble(LinearModel.Adjustment::weight).toArray();
    double[] ofTerms = fit.scores(z, weights);
    double[] scores = fit.scores(covariates, adjustments);
    Vectors.add(scores, 1, ofTerms);
    double[] residuals =
        fit.residuals(Arrays.stream(scores).map(x -> x / panel.shrinkage()).toArray());
    double penalty = (fit.survival() ? SURVIVAL_PENALTY : NUMBER_PENALTY) / panel.shrinkage();
    DoubleStream slopes =
        DoubleStream.concat(
            IntStream.range(0, weights.length)
                .mapToDouble(k -> penalty * weights[k] - Vectors.dot(z.get(k), residuals)),
            IntStream.range(0, adjustments.length)
                .mapToDouble(
                    k ->
                        PlainFit.COVARIATE_PENALTY
                                * adjustments[k]
                                / panel.shrinkage()
                                * Vectors.deviation(covariates.get(k))
                            - Vectors.dot(Vectors.standardised(covariates.get(k)), residuals)));
    log.check(
        slopes.allMatch(slope -> near(slope / scores.length, 0)),
        fit.survival()
            ? "The model is the ridge Cox model of these samples."
            : "The model is the ridge regression of these samples, times the stated shrinkage.",
        "The weights of the model are not those that fit the table.");
    log.check(
        near(model.intercept() + Vectors.mean(scores), fit.centre()),
        "The intercept gives the training samples the right mean score.",
        "The intercept of the model is not the one that fits the table.");
    log.check(
        near(model.cut(), model.intercept() + median(scores))
            && near(model.middle(), median(ofTerms)),
        "The cut is the median score of the training samples.",
        "The cut or the middle of the model is not the median of the training samples.");
  }

  private boolean near(double stated, double actual) {
    return Math.abs(stated - actual) <= TOLERANCE * fit.unit();
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
