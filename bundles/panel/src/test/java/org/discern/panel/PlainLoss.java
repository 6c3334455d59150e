package org.discern.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;

/** The loss as the manual defines it, on whole arrays. It knows no batches and no infinities. */
final class PlainLoss {
  private final Samples samples;
  private final int classes;
  private final double[] weights;
  private final Map<String, double[][]> evidence = new HashMap<>();
  private final Map<String, double[]> highest = new HashMap<>();

  PlainLoss(Table table) {
    samples = table.samples();
    classes = samples.classNames().size();
    weights =
        IntStream.range(0, samples.size())
            .mapToDouble(i -> 1.0 / classes / samples.classSizes().get(samples.label(i)))
            .toArray();
    for (Feature feature : table.features()) {
      evidence.put(feature.name(), new double[samples.size()][classes]);
      highest.put(feature.name(), DoubleStream.generate(() -> -1e9).limit(classes).toArray());
      int categories = feature.categories().size();
      if (categories == 0) {
        add(feature.name(), feature.values(), 1);
      }
      for (int k = 0; k < categories; k++) {
        int category = k;
        add(
            feature.name(),
            DoubleStream.of(feature.values()).map(code -> code == category ? 1 : 0).toArray(),
            (categories - 1.0) / categories);
      }
    }
  }

  private void add(String name, double[] values, double share) {
    double reach = 1 + Math.sqrt(classes - 1);
    double[] clipped =
        DoubleStream.of(standardised(values))
            .map(z -> Math.max(-reach, Math.min(reach, z)))
            .toArray();
    double[] z =
        DoubleStream.of(standardised(clipped)).map(each -> Double.isNaN(each) ? 0 : each).toArray();
    double[] means = new double[classes];
    double total = 0;
    for (int i = 0; i < z.length; i++) {
      means[samples.classOf(i)] += classes * weights[i] * z[i];
      total += weights[i] * z[i] * z[i];
    }
    double variance =
        total
            - 0.8 * DoubleStream.of(means).map(mean -> mean * mean).average().orElseThrow()
            + 0.001;
    for (int c = 0; c < classes; c++) {
      highest.get(name)[c] = Math.max(highest.get(name)[c], means[c]);
      for (int i = 0; i < z.length; i++) {
        evidence.get(name)[i][c] += share * (z[i] - means[c] / 2) * means[c] / variance;
      }
    }
  }

  private double[] standardised(double[] values) {
    double mean = mean(values);
    double deviation =
        Math.sqrt(
            mean(DoubleStream.of(values).map(value -> (value - mean) * (value - mean)).toArray()));
    return DoubleStream.of(values).map(value -> (value - mean) / deviation).toArray();
  }

  private double mean(double[] values) {
    int[] known = IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();
    return IntStream.of(known).mapToDouble(i -> weights[i] * values[i]).sum()
        / IntStream.of(known).mapToDouble(i -> weights[i]).sum();
  }

  double of(List<String> panel, int size) {
    double loss = 0;
    for (int i = 0; i < weights.length; i++) {
      double[] scores = new double[classes];
      for (String name : panel) {
        for (int c = 0; c < classes; c++) {
          scores[c] +=
              0.64
                  * Math.pow(weights.length, 0.15)
                  / Math.pow(size, 0.7)
                  * evidence.get(name)[i][c];
        }
      }
      loss +=
          weights[i]
              * (Math.log(DoubleStream.of(scores).map(Math::exp).sum())
                  - scores[samples.classOf(i)]);
    }
    return loss;
  }

  int markerClass(String name) {
    double top = DoubleStream.of(highest.get(name)).max().orElseThrow();
    return IntStream.range(0, classes)
        .filter(c -> highest.get(name)[c] > top - 1e-6)
        .findFirst()
        .orElseThrow();
  }
}
