package org.discern.panel.classify;

import java.util.Arrays;
import java.util.List;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.Block;
import org.discern.panel.data.Kernels;
import org.discern.panel.data.SampleSet;
import org.discern.panel.model.Column;

/**
 * For each sample and each class but the last, weight × (1 for the own class − probability). Their
 * products with a column give the loss's slope along it. Immutable.
 */
public final class Residuals {
  /** A product keeps this many sums in registers, so a sample's row is padded to a multiple. */
  private static final int LANES = 4;

  /** So many samples' rows stay in the first cache while all their classes are taken. */
  private static final int RUN = 64;

  /**
   * The rows of an atlas fit no cache. So a group of columns is taken through one tile of rows, of
   * this many numbers, before the next.
   */
  private static final int TILE = 24 * 1024;

  private static final int GROUP = 512;

  private final Workers workers;
  private final int width;
  private final int stride;
  private final double[] rows;
  private final double[][] byBatch;
  private final double[] totals;

  Residuals(SampleSet samples, double[][][] probabilities, Workers workers) {
    this.workers = workers;
    width = samples.classCount() - 1;
    stride = width == 1 ? 1 : (width + LANES - 1) / LANES * LANES;
    rows = new double[Math.multiplyExact(samples.size(), stride)];
    double[][] byBlock = new double[probabilities.length][];
    workers.forEach(
        byBlock.length,
        2L * rows.length,
        b -> byBlock[b] = fill(samples.blocks().get(b), probabilities[b]));
    byBatch = new double[samples.batchCount()][stride];
    totals = new double[width];
    for (int b = 0; b < byBlock.length; b++) {
      Kernels.addMultiple(byBatch[samples.blocks().get(b).batch()], byBlock[b], 1);
      Kernels.addMultiple(totals, byBlock[b], 1);
    }
  }

  private double[] fill(Block block, double[][] probabilities) {
    double[] sums = new double[stride];
    for (int c = 0; c < width; c++) {
      double target = c == block.own() ? 1 : 0;
      double[] ofClass = probabilities[c];
      double sum = 0;
      for (int i = 0, at = block.from() * stride + c; i < ofClass.length; i++, at += stride) {
        rows[at] = block.weight() * (target - ofClass[i]);
        sum += rows[at];
      }
      sums[c] = sum;
    }
    return sums;
  }

  private interface Range {
    void take(int from, int to);
  }

  private void inGroups(int count, long operations, Range group) {
    int groups = Math.max(Math.min(count, 2 * workers.threads()), count / GROUP);
    workers.forEach(
        groups,
        operations,
        g -> group.take((int) ((long) g * count / groups), (int) ((g + 1L) * count / groups)));
  }

  /** The sum for each class but the last. */
  public double[] totals() {
    return totals.clone();
  }

  /**
   * For each column, the sum of z × residual for each class but the last, and perhaps some zeros
   * after them.
   */
  public double[][] products(List<Column> columns, long operations) {
    double[][] all = new double[columns.size()][];
    inGroups(
        all.length,
        operations,
        (from, to) ->
            System.arraycopy(products(columns.subList(from, to)), 0, all, from, to - from));
    return all;
  }

  private double[][] products(List<Column> columns) {
    double[][] products = new double[columns.size()][];
    Arrays.setAll(products, k -> ofBases(columns.get(k)));
    int[] done = new int[products.length];
    int tile = Math.max(RUN, TILE / stride);
    for (int first = 0; first < rows.length / stride; first += tile) {
      for (int k = 0; k < products.length; k++) {
        done[k] = add(columns.get(k), done[k], first + tile, products[k]);
      }
    }
    return products;
  }

  private double[] ofBases(Column column) {
    double[] products = new double[stride];
    for (int batch = 0; batch < byBatch.length; batch++) {
      Kernels.addMultiple(products, byBatch[batch], column.bases[batch]);
    }
    return products;
  }

  /** Adds the excess from a position up to a sample, and returns the next position. */
  private int add(Column column, int from, int end, double[] products) {
    int to = column.position(end, from);
    if (stride == 1) {
      products[0] += product(column.samples, column.excess, from, to);
      return to;
    }
    for (int run = from; run < to; run += RUN) {
      for (int c = 0; c < stride; c += LANES) {
        addLanes(column, run, Math.min(run + RUN, to), c, products);
      }
    }
    return to;
  }

  /** In two sums, so that an addition need not wait for the one before it. */
  private double product(int[] held, float[] excess, int from, int to) {
    int left = (to - from) % 2;
    double even = left == 0 ? 0 : excess[from] * rows[held[from]];
    double odd = 0;
    for (int j = from + left; j + 1 < to; j += 2) {
      even += excess[j] * rows[held[j]];
      odd += excess[j + 1] * rows[held[j + 1]];
    }
    return even + odd;
  }

  private void addLanes(Column column, int from, int to, int c, double[] products) {
    int[] held = column.samples;
    float[] excess = column.excess;
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    for (int j = from; j < to; j++) {
      double z = excess[j];
      int at = held[j] * stride + c;
      sum0 += z * rows[at];
      sum1 += z * rows[at + 1];
      sum2 += z * rows[at + 2];
      sum3 += z * rows[at + 3];
    }
    products[c] += sum0;
    products[c + 1] += sum1;
    products[c + 2] += sum2;
    products[c + 3] += sum3;
  }
}
