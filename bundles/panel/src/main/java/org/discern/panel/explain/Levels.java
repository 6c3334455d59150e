package org.discern.panel.explain;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.discern.panel.model.Evidence;

/** A feature in levels: its categories, or the two sides of the cut that leaves least entropy. */
final class Levels {
  static final int MISSING = -1;

  final int[] of;
  final int count;

  /** Empty for a nominal feature, or a constant. */
  final OptionalDouble cut;

  Levels(SampleSet samples, Evidence feature) {
    Variable variable = feature.variable();
    double[] values = variable.values(samples, Variable.NUMERIC).dense();
    boolean nominal = variable.feature().nominal();
    cut = nominal ? OptionalDouble.empty() : bestCut(samples, values);
    count = nominal ? variable.feature().categories().size() : 2;
    of =
        DoubleStream.of(values)
            .mapToInt(
                value ->
                    Double.isNaN(value)
                        ? MISSING
                        : nominal ? (int) value : value > cut.orElse(value) ? 1 : 0)
            .toArray();
  }

  /** The samples are weighted as in the loss, and there is no test that the cut must pass. */
  private static OptionalDouble bestCut(SampleSet samples, double[] values) {
    double[] sorted =
        DoubleStream.of(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    long[] order =
        IntStream.range(0, values.length)
            .filter(i -> !Double.isNaN(values[i]))
            .mapToLong(i -> (long) Arrays.binarySearch(sorted, values[i]) << Integer.SIZE | i)
            .sorted()
            .toArray();
    double[] below = new double[samples.classCount()];
    double[] above = new double[samples.classCount()];
    for (long key : order) {
      above[samples.classOf((int) key)] += samples.weight((int) key);
    }
    double total = DoubleStream.of(above).sum();
    double passed = 0;
    double terms = DoubleStream.of(above).map(Levels::term).sum();
    double least = Double.POSITIVE_INFINITY;
    OptionalDouble best = OptionalDouble.empty();
    for (int at = 0; at + 1 < order.length; at++) {
      int c = samples.classOf((int) order[at]);
      double weight = samples.weight((int) order[at]);
      terms += term(below[c] + weight) - term(below[c]) + term(above[c] - weight) - term(above[c]);
      below[c] += weight;
      above[c] -= weight;
      passed += weight;
      double entropy =
          sorted[at] < sorted[at + 1] ? term(passed) + term(total - passed) - terms : least;
      if (entropy < least - 1e-12) {
        least = entropy;
        double midway = sorted[at] / 2 + sorted[at + 1] / 2;
        best = OptionalDouble.of(midway < sorted[at + 1] ? midway : sorted[at]);
      }
    }
    return best;
  }

  private static double term(double weight) {
    return weight > 0 ? weight * Math.log(weight) : 0;
  }
}
