package org.discern.panel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private record Scaled(Column column, double factor, double diagonal) {}

  private final SampleSet samples;
  private final List<Moments> columns;
  private final double[] loadings;

  /**
   * The covariates, made orthonormal under the samples' weights. They are taken out of every
   * column.
   */
  private final List<double[]> basis = new ArrayList<>();

  private final AtomicReferenceArray<Scaled> scaled;
  private final Map<Integer, double[]> rows = new HashMap<>();

  /** The loadings are the diagonal, for the columns that vary within the classes. */
  Covariances(SampleSet all, List<Moments> columns, double[] loadings, List<double[]> covariates) {
    samples = all.thinned(MOST_SAMPLES);
    this.columns = columns;
    this.loadings = loadings;
    scaled = new AtomicReferenceArray<>(loadings.length);
    covariates.forEach(covariate -> unit(covariate).ifPresent(basis::add));
  }

  /**
   * What the cells and the covariates leave of values by row, with a variance of 1. Empty if that
   * is nothing.
   */
  private Optional<double[]> unit(double[] byRow) {
    double[] values = IntStream.of(samples.rows()).mapToDouble(row -> byRow[row]).toArray();
    double[] means = new double[samples.cellCount()];
    for (int i = 0; i < values.length; i++) {
      means[samples.cell(i)] += values[i] / samples.cellSize(samples.cell(i));
    }
    double before = Kernels.dot(weighted(values), values);
    Arrays.setAll(values, i -> values[i] - means[samples.cell(i)]);
    withoutCovariates(values);
    double variance = Kernels.dot(weighted(values), values);
    Kernels.scale(values, 1 / Math.sqrt(variance));
    return Optional.of(values).filter(any -> variance > CONSTANT * CONSTANT * before);
  }

  private void withoutCovariates(double[] values) {
    for (double[] covariate : basis) {
      Kernels.addMultiple(values, covariate, -Kernels.dot(weighted(covariate), values));
    }
  }

  private double[] weighted(double[] values) {
    double[] weighted = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      weighted[i] = samples.weight(i) * values[i];
    }
    return weighted;
  }

  /**
   * For each column, its correlation with what the cells and the covariates leave of values by row.
   */
  double[] correlations(double[] byRow) {
    double[] signal = weighted(unit(byRow).orElse(new double[samples.size()]));
    return IntStream.range(0, loadings.length)
        .mapToDouble(
            j ->
                scaled(j).factor == 0
                    ? 0
                    : product(scaled(j).column, signal) * scaled(j).factor / Math.sqrt(loadings[j]))
        .toArray();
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
      double left = variance;
      for (double[] covariate : basis) {
        left -= Math.pow(product(column, weighted(covariate)), 2);
      }
      known =
          variance > CONSTANT
              ? new Scaled(
                  column,
                  Math.sqrt(loadings[number] / variance),
                  loadings[number] * (left / variance))
              : new Scaled(column, 0, 0);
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
    return scaled(column).diagonal;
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
      residuals[i] = own.factor * (residuals[i] - means[samples.cell(i)]);
    }
    withoutCovariates(residuals);
    return weighted(residuals);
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
