package org.discern.panel.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.discern.api.Budget;
import org.discern.api.table.Feature;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.discern.panel.model.Column;
import org.discern.panel.model.FeatureMoments;
import org.discern.panel.model.Moments;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelClassifier.Term;

/** A ridge multinomial regression on a panel's columns, in which each class weighs the same. */
public final class LogisticRegression {
  /** The penalty is this times half the sum of the squared weights, over the number of samples. */
  private static final double RIDGE = 1;

  /** More samples than this hardly change the fit. */
  public static final int MOST_SAMPLES = 20_000;

  private final SampleSet samples;
  private final Workers workers;
  private final List<FeatureMoments> panel;
  private final List<Column> columns;
  private final int classes;
  private final long operations;

  /** For each column and then for the intercept, one number for each class. */
  private final double[] weights;

  public LogisticRegression(
      SampleSet samples, List<Variable> variables, Workers workers, Budget budget) {
    this.samples = samples;
    this.workers = workers;
    panel = variables.stream().map(variable -> new FeatureMoments(samples, variable)).toList();
    columns =
        panel.stream()
            .flatMap(feature -> feature.columns().stream())
            .map(moments -> new Column(samples, moments))
            .toList();
    classes = samples.classCount();
    operations = classes * columns.stream().mapToLong(column -> column.samples.length).sum();
    weights = Lbfgs.minimise((columns.size() + 1) * classes, this::objective, budget);
  }

  private double objective(double[] point, double[] gradient) {
    Softmax at = softmax(point);
    double value = at.loss();
    Residuals residuals = at.residuals();
    double[][] byColumn = residuals.products(columns, operations);
    for (int k = 0; k <= columns.size(); k++) {
      double[] products = k < columns.size() ? byColumn[k] : residuals.totals();
      double ridge = k < columns.size() ? RIDGE / samples.size() : 0;
      double sum = 0;
      for (int c = 0; c < classes; c++) {
        // A sample's residuals sum to 0, which gives the last class's.
        double product = c < classes - 1 ? products[c] : -sum;
        double weight = point[k * classes + c];
        sum += product;
        gradient[k * classes + c] = ridge * weight - product;
        value += ridge * weight * weight / 2;
      }
    }
    return value;
  }

  private Softmax softmax(double[] point) {
    List<Scores.Term> terms = new ArrayList<>();
    double[] zeros = new double[classes - 1];
    for (int k = 0; k <= columns.size(); k++) {
      int first = k * classes;
      double[] relative = new double[classes - 1];
      Arrays.setAll(relative, c -> point[first + c] - point[first + classes - 1]);
      terms.add(
          k < columns.size()
              ? new Scores.Term(columns.get(k), relative, zeros, 1)
              : new Scores.Term(null, zeros, relative, 1));
    }
    return new Softmax(Scores.of(samples, workers, terms));
  }

  /** Its probabilities in the training samples. */
  public Softmax fitted() {
    return softmax(weights);
  }

  public PanelClassifier classifier(Optional<String> batch) {
    List<Term> terms = new ArrayList<>();
    for (FeatureMoments feature : panel) {
      Variable variable = feature.variable();
      for (Moments column : feature.columns()) {
        terms.add(term(variable, column, samples, batch, weightsOf(terms.size())));
      }
    }
    List<String> names = panel.stream().map(feature -> feature.variable().name()).sorted().toList();
    return new PanelClassifier(
        samples.classNames(), names, weightsOf(columns.size()), terms, batch);
  }

  /** A column as it is saved. */
  static Term term(
      Variable variable,
      Moments column,
      SampleSet samples,
      Optional<String> batch,
      List<Double> weights) {
    Map<String, Double> offsets = new TreeMap<>();
    for (int b = 0; batch.isPresent() && b < samples.batchCount(); b++) {
      offsets.put(samples.batchNames().get(b), column.batchOffset(b));
    }
    return new Term(
        variable.feature().name(),
        Optional.ofNullable(variable.subtracted()).map(Feature::name),
        variable.categoryName(column.category()),
        column.standardization(),
        offsets,
        weights);
  }

  private List<Double> weightsOf(int column) {
    return Arrays.stream(weights, column * classes, (column + 1) * classes).boxed().toList();
  }
}
