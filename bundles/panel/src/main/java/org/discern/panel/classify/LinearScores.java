package org.discern.panel.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.outcome.Covariate;
import org.discern.evaluation.outcome.Outcome;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.evaluation.outcome.OutcomeFigures;
import org.discern.evaluation.outcome.RidgeRegression;
import org.discern.evaluation.transfer.Depth;
import org.discern.evaluation.transfer.FeatureMatch;
import org.discern.evaluation.transfer.Rescaler;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.evaluation.transfer.Scale;
import org.discern.evaluation.transfer.Target;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.Kernels;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.discern.panel.model.Column;
import org.discern.panel.model.FeatureMoments;
import org.discern.panel.model.Moments;
import org.discern.panel.result.LinearModel;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelClassifier.Term;
import org.discern.panel.result.RegressionPanel;
import org.discern.panel.result.RegressionPredictions;
import org.jspecify.annotations.Nullable;

/** Fits a {@link LinearModel}, and scores samples by it. */
public final class LinearScores {
  /** On the standardised features. Survival has less signal, and so needs more. */
  private static final double NUMBER_PENALTY = 5;

  private static final double SURVIVAL_PENALTY = 10;

  /** On a standardised covariate: only enough to keep its weight finite. */
  private static final double COVARIATE_PENALTY = 0.01;

  private LinearScores() {}

  /** A model, with the residuals of its samples by row of the table. */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  public record Fit(LinearModel model, double[] residuals) {}

  /** On pooled samples, all of which have the outcome and the covariates. */
  public static Fit fit(
      Table table,
      SampleSet set,
      Outcome outcome,
      List<Variable> panel,
      List<Covariate> covariates,
      Optional<String> batch) {
    int[] rows = set.rows();
    List<double[]> columns = new ArrayList<>();
    List<Function<Double, Term>> terms = new ArrayList<>();
    for (Variable variable : panel) {
      for (Moments moments : new FeatureMoments(set, variable).columns()) {
        Column column = new Column(set, moments);
        double[] z =
            IntStream.range(0, rows.length)
                .mapToDouble(i -> column.bases[set.batchOf(i)])
                .toArray();
        column.addTo(z, 0, 0, column.samples.length, 1);
        columns.add(z);
        terms.add(
            weight -> LogisticRegression.term(variable, moments, set, batch, List.of(weight)));
      }
    }
    double[] penalties = new double[columns.size() + covariates.size()];
    Arrays.fill(penalties, outcome.survival() ? SURVIVAL_PENALTY : NUMBER_PENALTY);
    for (Covariate covariate : covariates) {
      double[] all = covariate.values(table.samples());
      double[] own = IntStream.of(rows).mapToDouble(row -> all[row]).toArray();
      penalties[columns.size()] = COVARIATE_PENALTY * StatUtils.populationVariance(own);
      columns.add(own);
    }
    RidgeRegression regression = new RidgeRegression(outcome.select(rows), columns, penalties);
    IntFunction<double[]> sums =
        count ->
            IntStream.range(0, rows.length)
                .mapToDouble(
                    i ->
                        IntStream.range(0, count)
                            .mapToDouble(k -> regression.weight(k) * columns.get(k)[i])
                            .sum())
                .toArray();
    double[] residuals = new double[table.samples().size()];
    double[] left = regression.residuals();
    IntStream.range(0, rows.length).forEach(i -> residuals[rows[i]] = left[i]);
    return new Fit(
        new LinearModel(
            regression.intercept(),
            IntStream.range(0, terms.size())
                .mapToObj(k -> terms.get(k).apply(regression.weight(k)))
                .toList(),
            IntStream.range(0, covariates.size())
                .mapToObj(
                    k ->
                        new LinearModel.Adjustment(
                            covariates.get(k), regression.weight(terms.size() + k)))
                .toList(),
            batch,
            regression.intercept() + StatUtils.percentile(sums.apply(columns.size()), 50),
            StatUtils.percentile(sums.apply(terms.size()), 50)),
        residuals);
  }

  /**
   * For each sample of a table that has the features under their own names, and on their own scale.
   */
  public static double[] of(LinearModel model, Table table) {
    return scores(model, ClassScores.of(model.halves(), table), table.samples());
  }

  private static double[] scores(LinearModel model, ClassScores ofTerms, Samples samples) {
    double[] scores =
        IntStream.range(0, samples.size())
            .mapToDouble(i -> model.intercept() + model.middle() + ofTerms.of(i)[0])
            .toArray();
    model
        .covariates()
        .forEach(
            each -> Kernels.addMultiple(scores, each.covariate().values(samples), each.weight()));
    return scores;
  }

  /** The training samples in two halves, by the terms' part of their score. */
  public static TrainingReference reference(
      LinearModel model, Table table, SampleSet set, Optional<Depth> depth) {
    ClassScores scores = ClassScores.of(model.halves(), table);
    List<Integer> ranked =
        IntStream.of(set.rows())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -scores.of(row)[0]))
            .toList();
    List<@Nullable String> labels =
        new ArrayList<>(Collections.nCopies(table.samples().size(), null));
    IntStream.range(0, ranked.size())
        .forEach(
            rank -> labels.set(ranked.get(rank), LinearModel.HALVES.get(2 * rank / ranked.size())));
    return new ModelFitter(
            new Table(table.samples().withLabels(labels), table.features(), table.origin()),
            set,
            model.batch(),
            new Workers(1))
        .fitted(model.halves(), true, depth)
        .reference();
  }

  /** Finds the panel's features in a new table, sees to their scale, and scores its samples. */
  public static RegressionPredictions predict(
      RegressionPanel panel,
      Table table,
      Rescaling rescaling,
      OutcomeColumns columns,
      Optional<String> eventCode) {
    LinearModel model = panel.model();
    Samples samples = table.samples();
    model.covariates().forEach(each -> each.covariate().values(samples));
    PanelClassifier halves = model.halves();
    FeatureMatch match =
        FeatureMatch.of(panel.reference(), table, Predictor.weights(halves).subList(0, 1));
    Rescaler rescaler =
        new Rescaler(
            match,
            rescaling,
            new Target(
                panel.reference(), part -> ClassScores.unshifted(halves, part).classes(), false),
            Optional.empty());
    List<String> batches = ClassScores.batches(halves, samples);
    OptionalDouble[] scores = new OptionalDouble[samples.size()];
    List<Scale> scales = new ArrayList<>();
    for (String batch : new TreeSet<>(batches)) {
      int[] own =
          IntStream.range(0, scores.length).filter(row -> batches.get(row).equals(batch)).toArray();
      Rescaler.Rescaled part = rescaler.rescale(own, any -> ClassScores.shifts(halves, batch));
      ClassScores ofTerms =
          part.scale().rescaled()
              ? ClassScores.unshifted(halves, part.table())
              : ClassScores.of(halves, part.table());
      double[] found = scores(model, ofTerms, samples.select(own));
      int[] sides = ofTerms.classes();
      IntStream.range(0, own.length)
          .forEach(
              i ->
                  scores[own[i]] =
                      sides[i] < 0 || Double.isNaN(found[i])
                          ? OptionalDouble.empty()
                          : OptionalDouble.of(found[i]));
      scales.add(part.scale());
    }
    List<String> warnings = new ArrayList<>(match.notes());
    scales.stream().filter(Scale::rescaled).map(Scale::note).distinct().forEach(warnings::add);
    long blank = Stream.of(scores).filter(OptionalDouble::isEmpty).count();
    if (blank > 0) {
      warnings.add(
          "No score is given to "
              + blank
              + " of the samples. Each lacks all features, or a covariate, or has a value of one that the training samples lacked.");
    }
    return new RegressionPredictions(
        panel,
        table,
        Collections.max(scales, Comparator.comparing(Scale::method)),
        match.absent(),
        List.of(scores),
        columns.areIn(samples)
            ? figures(model, samples, scores, columns.read(samples, eventCode))
            : Optional.empty(),
        warnings);
  }

  private static Optional<OutcomeFigures> figures(
      LinearModel model, Samples samples, OptionalDouble[] scores, Outcome outcome) {
    List<String> groups = samples.groups().values();
    Map<Object, Integer> units = new HashMap<>();
    List<OutcomeFigures.Scored> scored =
        IntStream.range(0, scores.length)
            .filter(row -> outcome.known(row) && scores[row].isPresent())
            .mapToObj(
                row ->
                    new OutcomeFigures.Scored(
                        row,
                        scores[row].getAsDouble(),
                        scores[row].getAsDouble() > model.cut(),
                        units.computeIfAbsent(
                            groups.get(row).isEmpty() ? row : groups.get(row), any -> units.size()),
                        0))
            .toList();
    return scored.isEmpty() ? Optional.empty() : Optional.of(OutcomeFigures.of(outcome, scored, 1));
  }
}
