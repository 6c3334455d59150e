package org.discern.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;

/** The loss as the manual defines it, on whole arrays. It knows no batches and no infinities. */
final class PlainLoss {
  private final Samples samples;
  private final int classes;
  private final double[] weights;

  /**
   * A standardised column: its class means and variances, and what is left of it without those
   * means.
   */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  private record Column(
      double[] means,
      double[] variances,
      double[] residuals,
      double within,
      double between,
      double floor) {}

  private final Map<String, List<Column>> columns = new HashMap<>();
  private final Map<String, double[]> highest = new HashMap<>();

  PlainLoss(Table table, double noise) {
    samples = table.samples();
    classes = samples.classNames().size();
    weights =
        IntStream.range(0, samples.size())
            .mapToDouble(i -> 1.0 / classes / samples.classSizes().get(samples.label(i)))
            .toArray();
    for (Feature feature : table.features()) {
      columns.put(feature.name(), new ArrayList<>());
      highest.put(feature.name(), DoubleStream.generate(() -> -1e9).limit(classes).toArray());
      int categories = feature.categories().size();
      if (categories == 0) {
        add(feature.name(), feature.values(), true, noise);
      }
      for (int k = 0; k < categories; k++) {
        int category = k;
        add(
            feature.name(),
            DoubleStream.of(feature.values()).map(code -> code == category ? 1 : 0).toArray(),
            categories != 2 || k == 0,
            0);
      }
    }
  }

  private void add(String name, double[] values, boolean telling, double noise) {
    double reach = 1 + Math.sqrt(classes - 1);
    double[] clipped =
        DoubleStream.of(standardised(values))
            .map(z -> Math.max(-reach, Math.min(reach, z)))
            .toArray();
    double[] z =
        DoubleStream.of(standardised(clipped)).map(each -> Double.isNaN(each) ? 0 : each).toArray();
    double[] means = new double[classes];
    for (int i = 0; i < z.length; i++) {
      means[samples.classOf(i)] += classes * weights[i] * z[i];
    }
    double[] residuals =
        IntStream.range(0, z.length).mapToDouble(i -> z[i] - means[samples.classOf(i)]).toArray();
    double[] variances = new double[classes];
    for (int i = 0; i < z.length; i++) {
      variances[samples.classOf(i)] += classes * weights[i] * residuals[i] * residuals[i];
    }
    Arrays.setAll(highest.get(name), c -> Math.max(highest.get(name)[c], means[c]));
    if (telling) {
      columns
          .get(name)
          .add(
              new Column(
                  means,
                  variances,
                  residuals,
                  DoubleStream.of(variances).sum() / classes,
                  DoubleStream.of(means).map(mean -> mean * mean).sum() / classes,
                  0.001 + noise / Math.pow(deviation(values) * deviation(clipped), 2)));
    }
  }

  private double[] standardised(double[] values) {
    double mean = mean(values);
    double deviation = deviation(values);
    return DoubleStream.of(values).map(value -> (value - mean) / deviation).toArray();
  }

  private double deviation(double[] values) {
    double mean = mean(values);
    return Math.sqrt(
        mean(DoubleStream.of(values).map(value -> (value - mean) * (value - mean)).toArray()));
  }

  private double mean(double[] values) {
    int[] known = IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();
    return IntStream.of(known).mapToDouble(i -> weights[i] * values[i]).sum()
        / IntStream.of(known).mapToDouble(i -> weights[i]).sum();
  }

  double of(List<String> panel, int size) {
    List<Column> own = panel.stream().flatMap(name -> columns.get(name).stream()).toList();
    double trust = 1 - Math.max(0.15, 1 / (1 + weights.length / 100.0));
    double[][] matrix = new double[own.size()][own.size()];
    for (int f = 0; f < matrix.length; f++) {
      for (int g = 0; g < matrix.length; g++) {
        Column one = own.get(f);
        Column other = own.get(g);
        double covariance =
            IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * one.residuals[i] * other.residuals[i])
                .sum();
        matrix[f][g] =
            f == g
                ? 1
                : trust
                    * covariance
                    / Math.sqrt(
                        (one.within + 0.2 * one.between + one.floor)
                            * (other.within + 0.2 * other.between + other.floor));
      }
    }
    DecompositionSolver solver =
        new LUDecomposition(MatrixUtils.createRealMatrix(matrix)).getSolver();
    double loss = 0;
    for (int a = 0; a < classes; a++) {
      double odds = 0;
      for (int b = 0; b < classes; b++) {
        RealVector effects = effects(own, a, b);
        odds +=
            a == b
                ? 0
                : Math.exp(-0.6 / Math.sqrt(size) * effects.dotProduct(solver.solve(effects)));
      }
      loss += Math.log(1 + odds) / classes;
    }
    return loss;
  }

  private static RealVector effects(List<Column> panel, int a, int b) {
    return MatrixUtils.createRealVector(
        panel.stream()
            .mapToDouble(
                column -> {
                  double step = column.means[a] - column.means[b];
                  return step
                      / Math.sqrt(
                          column.within / 2
                              + (column.variances[a] + column.variances[b]) / 4
                              + 0.2 * (column.between / 2 + step * step / 8)
                              + column.floor);
                })
            .toArray());
  }

  int markerClass(String name) {
    double top = DoubleStream.of(highest.get(name)).max().orElseThrow();
    return IntStream.range(0, classes)
        .filter(c -> highest.get(name)[c] > top - 1e-6)
        .findFirst()
        .orElseThrow();
  }
}
