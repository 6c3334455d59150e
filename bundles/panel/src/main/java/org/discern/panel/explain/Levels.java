package org.discern.panel.explain;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.Block;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.SparseVector;
import org.discern.panel.data.Variable;

/** A feature in levels: its categories, or the two sides of the cut that leaves least entropy. */
public final class Levels {
  static final int MISSING = -1;

  final int count;

  /** Empty for a nominal feature, or a constant. */
  final OptionalDouble cut;

  private final SparseVector values;
  private final boolean nominal;

  private Levels(SampleSet samples, Variable variable) {
    values = variable.values(samples, Variable.NUMERIC);
    nominal = variable.feature().nominal();
    cut = nominal ? OptionalDouble.empty() : bestCut(samples, values);
    count = nominal ? variable.feature().categories().size() : 2;
  }

  /** Those of each feature, in their order. */
  public static List<Levels> of(SampleSet samples, List<Variable> panel, Workers workers) {
    Levels[] levels = new Levels[panel.size()];
    workers.forEach(
        levels.length,
        10L * levels.length * samples.size(),
        f -> levels[f] = new Levels(samples, panel.get(f)));
    return List.of(levels);
  }

  int of(int sample) {
    int at = Arrays.binarySearch(values.samples(), sample);
    return level(at < 0 ? 0 : values.values()[at]);
  }

  private int level(double value) {
    return Double.isNaN(value)
        ? MISSING
        : nominal ? (int) value : value > cut.orElse(value) ? 1 : 0;
  }

  /** How many samples of each class are at this level. */
  int[] counts(SampleSet samples, int level) {
    int atZero = level(0) == level ? 1 : 0;
    int[] counts = atZero == 1 ? samples.classSizes() : new int[samples.classCount()];
    for (int j = 0; j < values.samples().length; j++) {
      counts[samples.classOf(values.samples()[j])] +=
          (level(values.values()[j]) == level ? 1 : 0) - atZero;
    }
    return counts;
  }

  /** The samples are weighted as in the loss, and there is no test that the cut must pass. */
  private static OptionalDouble bestCut(SampleSet samples, SparseVector vector) {
    // One entry for each value that is held, and one for the zeros of each block.
    int most = vector.samples().length + samples.blocks().size();
    double[] values = new double[most];
    double[] weights = new double[most];
    int[] classes = new int[most];
    int count = 0;
    int j = 0;
    for (Block block : samples.blocks()) {
      int zeros = block.size();
      for (; j < vector.samples().length && vector.samples()[j] < block.to(); j++, zeros--) {
        values[count] = vector.values()[j];
        weights[count] = block.weight();
        classes[count] = block.own();
        count += Double.isNaN(values[count]) ? 0 : 1;
      }
      if (zeros > 0) {
        values[count] = 0;
        weights[count] = zeros * block.weight();
        classes[count++] = block.own();
      }
    }
    return bestCut(Arrays.copyOf(values, count), weights, classes, samples.classCount());
  }

  private static OptionalDouble bestCut(
      double[] values, double[] weights, int[] classes, int classCount) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    long[] order = new long[values.length];
    double[] below = new double[classCount];
    double[] above = new double[classCount];
    for (int i = 0; i < values.length; i++) {
      order[i] = (long) Arrays.binarySearch(sorted, values[i]) << Integer.SIZE | i;
      above[classes[i]] += weights[i];
    }
    Arrays.sort(order);
    double total = DoubleStream.of(above).sum();
    double passed = 0;
    double terms = DoubleStream.of(above).map(Levels::term).sum();
    double least = Double.POSITIVE_INFINITY;
    OptionalDouble best = OptionalDouble.empty();
    for (int at = 0; at + 1 < order.length; at++) {
      int c = classes[(int) order[at]];
      double weight = weights[(int) order[at]];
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
