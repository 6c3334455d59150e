package org.discern.panel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.Indices;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;

/**
 * How far any panel sets each two classes apart: d² = tᵀ M⁻¹ t, with t its columns' effects for the
 * pair, and M their shrunk correlations. Features are numbers in a list. After the moments, nothing
 * here grows with the number of samples. Thread-safe.
 */
public final class Distances {
  static final double SHARE_OF_BETWEEN = 0.2;
  static final double LEAST_VARIANCE = 0.001;

  /** With so many samples, correlations are shrunk by half. */
  private static final double HALF_TRUSTED = 100;

  private static final double LEAST_SHRINKAGE = 0.15;

  /** The shortlist has about so many features, shared among the pairs. */
  private static final int SHORTLIST = 1200;

  /** If only some pairs count, it has so many times the panel's size. */
  private static final int STRONGEST = 3;

  final ClassPairs pairs;
  final Covariances covariances;

  /** The columns of feature f are those from {@code starts[f]} up to {@code starts[f + 1]}. */
  final int[] starts;

  private final List<Moments> columns = new ArrayList<>();

  /** The part of each column's variance that is the same for all pairs. */
  private final double[] floors;

  /** For an outcome that is no class, each column's one effect. */
  private final Optional<double[]> correlations;

  /**
   * For an outcome that is no class, whose samples are pooled.
   *
   * @param signal for each row of the table, what is to be explained
   * @param covariates likewise by row
   * @param shrinkage of the correlations between features, above 0 and below 1
   */
  public Distances(
      SampleSet samples,
      List<FeatureMoments> features,
      double[] signal,
      List<double[]> covariates,
      double shrinkage) {
    pairs = new ClassPairs();
    starts = starts(features, columns);
    floors = new double[columns.size()];
    covariances =
        new Covariances(
            samples,
            columns,
            DoubleStream.generate(() -> 1 - shrinkage).limit(floors.length).toArray(),
            covariates);
    correlations = Optional.of(covariances.correlations(signal));
  }

  /**
   * The noise is the variance, in the table's units, that measuring adds to every numeric feature.
   */
  public Distances(
      SampleSet samples, List<FeatureMoments> features, ClassPairs pairs, double noise) {
    this.pairs = pairs;
    starts = starts(features, columns);
    correlations = Optional.empty();
    double trust = 1 - Math.max(LEAST_SHRINKAGE, 1 / (1 + samples.size() / HALF_TRUSTED));
    floors = new double[columns.size()];
    double[] loadings = new double[floors.length];
    for (int j = 0; j < floors.length; j++) {
      Moments column = columns.get(j);
      double deviation = column.standardization().deviation();
      double added =
          noise == 0 || column.category() != Variable.NUMERIC ? 0 : noise / deviation / deviation;
      floors[j] = (column.guardedVariance() + LEAST_VARIANCE) / 2 + added;
      loadings[j] = trust * column.within() / (column.guardedVariance() + added);
    }
    covariances = new Covariances(samples, columns, loadings, List.of());
  }

  /** Also lists the columns. */
  private static int[] starts(List<FeatureMoments> features, List<Moments> columns) {
    int[] starts = new int[features.size() + 1];
    for (int f = 0; f < features.size(); f++) {
      columns.addAll(features.get(f).tellingColumns());
      starts[f + 1] = columns.size();
    }
    return starts;
  }

  public int features() {
    return starts.length - 1;
  }

  public ClassPairs pairs() {
    return pairs;
  }

  /** For each pair, the effect of each of these columns. */
  double[][] effects(int[] some) {
    if (correlations.isPresent()) {
      return new double[][] {IntStream.of(some).mapToDouble(j -> correlations.get()[j]).toArray()};
    }
    double[][] means = new double[columns.isEmpty() ? 0 : columns.get(0).means.length][some.length];
    double[][] variances = new double[means.length][some.length];
    for (int j = 0; j < some.length; j++) {
      Moments column = columns.get(some[j]);
      for (int c = 0; c < means.length; c++) {
        means[c][j] = column.means[c];
        variances[c][j] = column.variances[c] / 4.0 + floors[some[j]] / 2;
      }
    }
    double[][] effects = new double[pairs.count()][some.length];
    for (int p = 0; p < effects.length && some.length > 0; p++) {
      effects(
          means[pairs.first[p]],
          means[pairs.second[p]],
          variances[pairs.first[p]],
          variances[pairs.second[p]],
          effects[p]);
    }
    return effects;
  }

  private static void effects(
      double[] mean,
      double[] otherMean,
      double[] variance,
      double[] otherVariance,
      double[] effects) {
    for (int j = 0; j < effects.length; j++) {
      double step = mean[j] - otherMean[j];
      effects[j] =
          step / Math.sqrt(variance[j] + otherVariance[j] + SHARE_OF_BETWEEN / 8 * step * step);
    }
  }

  int[] columnsOf(int[] features) {
    int count = 0;
    for (int feature : features) {
      count += starts[feature + 1] - starts[feature];
    }
    int[] numbers = new int[count];
    count = 0;
    for (int feature : features) {
      for (int column = starts[feature]; column < starts[feature + 1]; column++) {
        numbers[count++] = column;
      }
    }
    return numbers;
  }

  /**
   * The features that are among the best alone for some pair: enough for a panel of this size, if
   * there are that many.
   */
  public int[] shortlist(int size, Workers workers) {
    int[] all = IntStream.range(0, features()).toArray();
    if (correlations.isPresent()) {
      double[] squares = DoubleStream.of(correlations.get()).map(each -> each * each).toArray();
      return Indices.with(
          new int[0],
          Indices.top(all, Math.max(SHORTLIST, 10 * size), feature -> sum(squares, feature)));
    }
    if (!pairs.all()) {
      // The best for a few pairs would leave the others confused.
      return Indices.with(
          new int[0],
          Indices.top(
              all,
              STRONGEST * size,
              feature ->
                  IntStream.range(starts[feature], starts[feature + 1])
                      .mapToDouble(j -> columns.get(j).between() / floors[j])
                      .sum()));
    }
    int[] listed = {};
    for (int each = 1 + (Math.max(SHORTLIST, 10 * size) - 1) / pairs.count();
        listed.length < Math.min(2L * size, all.length);
        each *= 2) {
      int wanted = each;
      int[][] best = new int[pairs.count()][];
      float[][][] byClass = byClass();
      workers.forEach(
          best.length,
          4L * best.length * all.length,
          p -> {
            double[] squares = squaredEffects(byClass[pairs.first[p]], byClass[pairs.second[p]]);
            best[p] = Indices.top(all, wanted, feature -> sum(squares, feature));
          });
      listed = Indices.with(listed, Stream.of(best).flatMapToInt(IntStream::of).toArray());
    }
    return listed;
  }

  /** For each class, all columns' means and their shares of a pair's variance. */
  private float[][][] byClass() {
    float[][][] byClass =
        new float[IntStream.of(pairs.second).max().orElseThrow() + 1][2][floors.length];
    for (int j = 0; j < floors.length; j++) {
      Moments column = columns.get(j);
      for (int c = 0; c < byClass.length; c++) {
        byClass[c][0][j] = column.means[c];
        byClass[c][1][j] = (float) (column.variances[c] / 4.0 + floors[j] / 2);
      }
    }
    return byClass;
  }

  /** Less the term that grows with the step, which changes no rank. */
  private static double[] squaredEffects(float[][] one, float[][] other) {
    double[] squares = new double[one[0].length];
    for (int j = 0; j < squares.length; j++) {
      float step = one[0][j] - other[0][j];
      squares[j] = step * step / (one[1][j] + other[1][j]);
    }
    return squares;
  }

  private double sum(double[] ofColumns, int feature) {
    double sum = 0;
    for (int column = starts[feature]; column < starts[feature + 1]; column++) {
      sum += ofColumns[column];
    }
    return sum;
  }
}
