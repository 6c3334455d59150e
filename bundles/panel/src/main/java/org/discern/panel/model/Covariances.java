package org.discern.panel.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.Kernels;
import org.discern.panel.data.SampleSet;

/**
 * The matrix G: the columns' correlations within the classes, each scaled by the two columns'
 * loadings. An entry is computed when it is first wanted, and always by the same sum. Thread-safe.
 */
final class Covariances {
  /** Shrunk correlations gain nothing from more samples than this. */
  private static final int MOST_SAMPLES = 5000;

  /** Beyond this many numbers, the rows that are kept are forgotten. */
  private static final int MOST_KEPT = 12_000_000;

  /** A smaller variance within the classes is rounding. */
  private static final double CONSTANT = 1e-9;

  /** So many rows are computed together, from residuals that stay in the cache. */
  private static final int ROWS_AT_ONCE = 128;

  /** A column in the samples, and what turns its products into entries. */
  private record Scaled(Column column, double factor) {}

  private final SampleSet samples;
  private final List<Moments> columns;
  private final double[] loadings;
  private final AtomicReferenceArray<Scaled> scaled;
  private final Map<Integer, double[]> rows = new HashMap<>();

  /** The loadings are the diagonal, for the columns that vary within the classes. */
  Covariances(SampleSet all, List<Moments> columns, double[] loadings) {
    samples = all.thinned(MOST_SAMPLES);
    this.columns = columns;
    this.loadings = loadings;
    scaled = new AtomicReferenceArray<>(loadings.length);
  }

  private Scaled scaled(int number) {
    Scaled known = scaled.get(number);
    if (known == null) {
      Column column = new Column(samples, columns.get(number));
      double[] means = new double[samples.cellCount()];
      double variance = addCellMeans(column, means);
      for (int cell = 0; cell < means.length; cell++) {
        variance -= samples.cellWeight(cell) * means[cell] * means[cell];
      }
      known = new Scaled(column, variance > CONSTANT ? Math.sqrt(loadings[number] / variance) : 0);
      scaled.set(number, known);
    }
    return known;
  }

  /** Of the excess. Returns its weighted sum of squares. */
  private double addCellMeans(Column column, double[] means) {
    double squares = 0;
    for (int j = 0; j < column.samples.length; j++) {
      double excess = column.excess[j];
      means[samples.cell(column.samples[j])] += excess;
      squares += samples.weight(column.samples[j]) * excess * excess;
    }
    Arrays.setAll(means, cell -> means[cell] / Math.max(1, samples.cellSize(cell)));
    return squares;
  }

  double diagonal(int column) {
    return scaled(column).factor == 0 ? 0 : loadings[column];
  }

  /**
   * Weighted, and less the mean of each cell. So a product with it need not centre the other
   * column.
   */
  private double[] residuals(int number) {
    Scaled own = scaled(number);
    double[] means = new double[samples.cellCount()];
    addCellMeans(own.column, means);
    double[] residuals = new double[samples.size()];
    own.column.addTo(residuals, 0, 0, own.column.samples.length, 1);
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = own.factor * samples.weight(i) * (residuals[i] - means[samples.cell(i)]);
    }
    return residuals;
  }

  /** For each of some columns, its entries with the others. */
  double[][] block(int[] some, int[] others, Workers workers, Budget budget) {
    double[][] block = new double[some.length][];
    Arrays.setAll(block, k -> kept(some[k], others));
    int[] lacking =
        IntStream.range(0, some.length).filter(k -> Double.isNaN(Kernels.sum(block[k]))).toArray();
    for (int from = 0; from < lacking.length; from += ROWS_AT_ONCE) {
      int[] group =
          Arrays.copyOfRange(lacking, from, Math.min(lacking.length, from + ROWS_AT_ONCE));
      budget.spend(
          fill(
              IntStream.of(group).map(k -> some[k]).toArray(),
              IntStream.of(group).mapToObj(k -> block[k]).toArray(double[][]::new),
              others,
              workers));
      IntStream.of(group).forEach(k -> keep(some[k], others, block[k]));
    }
    return block;
  }

  private synchronized double[] kept(int column, int[] others) {
    double[] row = rows.get(column);
    double[] entries = new double[others.length];
    for (int j = 0; j < entries.length; j++) {
      entries[j] = row == null ? Double.NaN : row[others[j]];
    }
    return entries;
  }

  private synchronized void keep(int column, int[] others, double[] entries) {
    if ((long) rows.size() * loadings.length > MOST_KEPT) {
      rows.clear();
    }
    double[] row =
        rows.computeIfAbsent(
            column,
            any -> {
              double[] unknown = new double[loadings.length];
              Arrays.fill(unknown, Double.NaN);
              return unknown;
            });
    for (int j = 0; j < entries.length; j++) {
      row[others[j]] = entries[j];
    }
  }

  /** Computes the entries that are NaN, and returns the operations. */
  private long fill(int[] some, double[][] block, int[] others, Workers workers) {
    double[] alone = residuals(some[0]);
    double[][] bySample = new double[some.length > 1 ? samples.size() : 0][some.length];
    for (int k = 0; k < some.length && some.length > 1; k++) {
      double[] residuals = residuals(some[k]);
      for (int i = 0; i < bySample.length; i++) {
        bySample[i][k] = residuals[i];
      }
    }
    int[] values = new int[others.length];
    workers.forEach(
        others.length,
        (long) others.length * some.length * samples.size() / 4,
        j -> {
          boolean wanted = false;
          for (double[] row : block) {
            wanted |= Double.isNaN(row[j]);
          }
          if (wanted) {
            Scaled other = scaled(others[j]);
            double[] sums =
                some.length > 1
                    ? products(other.column, bySample)
                    : new double[] {product(other.column, alone)};
            for (int k = 0; k < sums.length; k++) {
              block[k][j] = other.factor * sums[k];
            }
            values[j] = other.column.samples.length;
          }
        });
    return IntStream.of(values).asLongStream().sum() * (2 + some.length / 4)
        + (long) some.length * samples.size();
  }

  private static double product(Column column, double[] residuals) {
    double sum = 0;
    for (int j = 0; j < column.samples.length; j++) {
      sum += column.excess[j] * residuals[column.samples[j]];
    }
    return sum;
  }

  private static double[] products(Column column, double[][] bySample) {
    double[] sums = new double[bySample[0].length];
    double[][] rows = new double[4][];
    double[] factors = new double[rows.length];
    for (int from = 0; from < column.samples.length; from += rows.length) {
      int count = Math.min(rows.length, column.samples.length - from);
      for (int k = 0; k < count; k++) {
        rows[k] = bySample[column.samples[from + k]];
        factors[k] = column.excess[from + k];
      }
      Kernels.addMultiples(sums, rows, factors, count);
    }
    return sums;
  }
}
