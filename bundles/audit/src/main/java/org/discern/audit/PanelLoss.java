package org.discern.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.discern.api.table.Samples;

/**
 * The loss of a panel, step by step as the manual defines it. A matrix has a row for each sample
 * that counts, and a column for each class.
 */
final class PanelLoss {
  /** Values are clipped so many deviations beyond where a perfect marker of one class lies. */
  private static final double CLIP_MARGIN = 1;

  private static final int OFFSET_ROUNDS = 10;

  /** The share of the variance between the classes that is taken out of σ². */
  private static final double BETWEEN_SHARE = 0.8;

  private static final double VARIANCE_FLOOR = 0.001;

  /** λ grows with the samples up to this many. */
  private static final int MOST_SAMPLES = 10_000;

  /** Class means that are closer than this tie, since the solver rounds them otherwise. */
  private static final double TIE = 1e-6;

  /** λ times the evidence of one column: slope × z + intercept, with both for each class. */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  private record Evidence(double[] z, double[] slopes, double[] intercepts) {}

  /** What one feature adds to a panel's scores. */
  static final class Contribution {
    private final List<Evidence> columns;

    /** The class in which it is highest. */
    final int marks;

    private Contribution(List<Evidence> columns, int marks) {
      this.columns = columns;
      this.marks = marks;
    }

    /** Adds so much of it to one sample's scores. */
    void addTo(double[] scores, int sample, double amount) {
      for (Evidence column : columns) {
        for (int c = 0; c < scores.length; c++) {
          scores[c] += amount * (column.slopes[c] * column.z[sample] + column.intercepts[c]);
        }
      }
    }
  }

  /** The table's rows that count: all but those of a batch with one class. */
  final int[] rows;

  final List<String> classes;

  private final int[] classOf;
  private final int[] batchOf;
  private final double[] weights;

  /** For each batch, the classes that it has. */
  private final int[][] rivals;

  private final boolean batched;
  private final double lambda;

  /** Every sample has a class, and the batch, if there is one, is an annotation of the samples. */
  PanelLoss(Samples samples, Optional<String> batch, int size) {
    List<String> names =
        batch.map(samples.annotations()::get).orElse(Collections.nCopies(samples.size(), ""));
    Map<String, Map<String, Integer>> sizes = new TreeMap<>();
    for (int row = 0; row < samples.size(); row++) {
      sizes
          .computeIfAbsent(names.get(row), any -> new TreeMap<>())
          .merge(String.valueOf(samples.label(row)), 1, Integer::sum);
    }
    sizes.values().removeIf(ofBatch -> ofBatch.size() < 2);
    List<String> batches = List.copyOf(sizes.keySet());
    List<Map<String, Integer>> cells = List.copyOf(sizes.values());
    TreeSet<String> present = new TreeSet<>();
    cells.forEach(ofBatch -> present.addAll(ofBatch.keySet()));
    classes = List.copyOf(present);

    rows =
        IntStream.range(0, samples.size())
            .filter(row -> sizes.containsKey(names.get(row)))
            .toArray();
    classOf = Arrays.stream(rows).map(row -> classes.indexOf(samples.label(row))).toArray();
    batchOf =
        Arrays.stream(rows).map(row -> Collections.binarySearch(batches, names.get(row))).toArray();
    weights = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      Map<String, Integer> ofBatch = cells.get(batchOf[i]);
      int alike = ofBatch.getOrDefault(classes.get(classOf[i]), 0);
      weights[i] = 1.0 / batches.size() / ofBatch.size() / alike;
    }
    rivals =
        cells.stream()
            .map(ofBatch -> ofBatch.keySet().stream().mapToInt(classes::indexOf).toArray())
            .toArray(int[][]::new);
    batched = batch.isPresent();
    lambda = 0.64 * Math.pow(Math.min(rows.length, MOST_SAMPLES), 0.15) / Math.pow(size, 0.7);
  }

  /** For merged samples, which have no rows. */
  private PanelLoss(PanelLoss all, int[] classOf, int[] batchOf, double[] weights) {
    this.classOf = classOf;
    this.batchOf = batchOf;
    this.weights = weights;
    rows = new int[weights.length];
    classes = all.classes;
    rivals = all.rivals;
    batched = all.batched;
    lambda = all.lambda;
  }

  double weight(int sample) {
    return weights[sample];
  }

  int classOf(int sample) {
    return classOf[sample];
  }

  /** The classes of the sample's batch. */
  int[] rivals(int sample) {
    return rivals[batchOf[sample]];
  }

  int batchOf(int sample) {
    return batchOf[sample];
  }

  /** The weighted mean of a standardised column in each class. */
  double[] classMeans(double[] z) {
    return means(z, classOf, classes.size());
  }

  /** A class in a batch. */
  int cellOf(int sample) {
    return batchOf[sample] * classes.size() + classOf[sample];
  }

  /** The same loss for samples that are given by their cells and weights. */
  PanelLoss of(int[] cells, double[] cellWeights) {
    return new PanelLoss(
        this,
        Arrays.stream(cells).map(cell -> cell % classes.size()).toArray(),
        Arrays.stream(cells).map(cell -> cell / classes.size()).toArray(),
        cellWeights);
  }

  /** The scores of a panel with no features. */
  double[][] noScores() {
    return new double[rows.length][classes.size()];
  }

  double loss(double[][] scores) {
    double[] losses = new double[rows.length];
    Arrays.parallelSetAll(losses, i -> weights[i] * (logSumExp(scores, i) - scores[i][classOf[i]]));
    return Arrays.stream(losses).sum();
  }

  /** How fast the loss falls as each score rises. */
  double[][] descent(double[][] scores) {
    double[][] descent = noScores();
    for (int i = 0; i < rows.length; i++) {
      double total = logSumExp(scores, i);
      for (int c : rivals[batchOf[i]]) {
        descent[i][c] = weights[i] * ((c == classOf[i] ? 1 : 0) - Math.exp(scores[i][c] - total));
      }
    }
    return descent;
  }

  private double logSumExp(double[][] scores, int i) {
    int[] among = rivals[batchOf[i]];
    double top = Double.NEGATIVE_INFINITY;
    for (int c : among) {
      top = Math.max(top, scores[i][c]);
    }
    double sum = 0;
    for (int c : among) {
      sum += Math.exp(scores[i][c] - top);
    }
    return top + Math.log(sum);
  }

  /** Of a feature with these values in the {@link #rows}. A nominal one's are category numbers. */
  Contribution contribution(double[] values, boolean nominal) {
    List<double[]> columns = nominal ? indicators(values) : List.of(values);
    double factor = lambda * (nominal ? (columns.size() - 1.0) / columns.size() : 1);
    List<Evidence> evidence = new ArrayList<>();
    double[] highest = new double[classes.size()];
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    for (double[] column : columns) {
      double[] z = standardised(column);
      double[] mu = means(z, classOf, classes.size());
      double between = 0;
      double total = 0;
      for (int i = 0; i < z.length; i++) {
        between += weights[i] * mu[classOf[i]] * mu[classOf[i]];
        total += weights[i] * z[i] * z[i];
      }
      double variance = total - BETWEEN_SHARE * between + VARIANCE_FLOOR;
      double[] slopes = new double[mu.length];
      double[] intercepts = new double[mu.length];
      for (int c = 0; c < mu.length; c++) {
        highest[c] = Math.max(highest[c], mu[c]);
        slopes[c] = factor * mu[c] / variance;
        intercepts[c] = -slopes[c] * mu[c] / 2;
      }
      evidence.add(new Evidence(z, slopes, intercepts));
    }
    double top = Arrays.stream(highest).max().orElseThrow();
    int marks = 0;
    while (highest[marks] < top - TIE) {
      marks++;
    }
    return new Contribution(evidence, marks);
  }

  private static List<double[]> indicators(double[] values) {
    return Arrays.stream(values)
        .filter(Double::isFinite)
        .distinct()
        .mapToObj(category -> indicator(values, category))
        .toList();
  }

  static double[] indicator(double[] values, double category) {
    return Arrays.stream(values).map(x -> Double.isNaN(x) ? x : x == category ? 1 : 0).toArray();
  }

  double[] standardised(double[] column) {
    double[] z = finite(column);
    double limit = CLIP_MARGIN + Math.sqrt(classes.size() - 1.0);
    centreAndScale(z);
    for (int i = 0; i < z.length; i++) {
      z[i] = Math.max(-limit, Math.min(limit, z[i]));
    }
    centreAndScale(z);
    for (int i = 0; i < z.length; i++) {
      z[i] = Double.isNaN(z[i]) ? 0 : z[i];
    }
    return batched ? withoutOffsets(z) : z;
  }

  /**
   * The column with its infinite values replaced. The finite ones are mapped to between 0 and 1,
   * which changes no z and lets no square overflow.
   */
  private static double[] finite(double[] column) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double x : column) {
      if (Double.isFinite(x)) {
        least = Math.min(least, x / 2);
        most = Math.max(most, x / 2);
      }
    }
    double[] mapped = column.clone();
    for (int i = 0; i < column.length; i++) {
      if (Double.isFinite(column[i])) {
        mapped[i] = most > least ? (column[i] / 2 - least) / (most - least) : 0;
      } else if (Double.isInfinite(column[i])) {
        mapped[i] = column[i] < 0 ? -1 : most > least ? 2 : 1;
      }
    }
    return mapped;
  }

  /** Over the values that are not missing, which stay so. A constant column becomes 0. */
  private void centreAndScale(double[] x) {
    double weight = 0;
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      if (!Double.isNaN(x[i])) {
        weight += weights[i];
        sum += weights[i] * x[i];
      }
    }
    double mean = sum / weight;
    double squares = 0;
    for (int i = 0; i < x.length; i++) {
      squares += Double.isNaN(x[i]) ? 0 : weights[i] * (x[i] - mean) * (x[i] - mean);
    }
    double deviation = Math.sqrt(squares / weight);
    boolean varies = varies(x);
    for (int i = 0; i < x.length; i++) {
      x[i] = varies ? (x[i] - mean) / deviation : 0;
    }
  }

  private double[] withoutOffsets(double[] z) {
    double[] offsets = new double[rivals.length];
    for (int round = 0; round < OFFSET_ROUNDS; round++) {
      double[] effects = means(minus(z, offsets, batchOf), classOf, classes.size());
      offsets = means(minus(z, effects, classOf), batchOf, rivals.length);
    }
    return minus(z, offsets, batchOf);
  }

  private static double[] minus(double[] z, double[] ofGroup, int[] groupOf) {
    double[] rest = new double[z.length];
    Arrays.setAll(rest, i -> z[i] - ofGroup[groupOf[i]]);
    return rest;
  }

  private double[] means(double[] z, int[] groupOf, int groups) {
    double[] sums = new double[groups];
    double[] totals = new double[groups];
    for (int i = 0; i < z.length; i++) {
      sums[groupOf[i]] += weights[i] * z[i];
      totals[groupOf[i]] += weights[i];
    }
    Arrays.setAll(sums, group -> sums[group] / totals[group]);
    return sums;
  }

  /** Whether two values differ. A missing one differs from none. */
  static boolean varies(double[] values) {
    double first = Double.NaN;
    for (double value : values) {
      if (value < first || value > first) {
        return true;
      }
      first = Double.isNaN(first) ? value : first;
    }
    return false;
  }
}
