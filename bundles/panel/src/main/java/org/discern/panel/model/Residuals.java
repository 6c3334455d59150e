package org.discern.panel.model;

import org.discern.panel.data.Block;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Workers;

/**
 * For each sample and each class but the last, weight × (1 for the own class − probability). Their
 * products with a column give the loss's slope along it. Immutable.
 */
public final class Residuals {
  /** A product keeps this many sums in registers, so a sample's row is padded to a multiple. */
  private static final int LANES = 4;

  /** So many samples' rows stay in the first cache while all their classes are taken. */
  private static final int RUN = 64;

  private final int width;
  private final int stride;
  private final double[] rows;
  private final double[][] byBatch;
  private final double[] totals;

  Residuals(SampleSet samples, double[][][] probabilities, Workers workers) {
    width = samples.classCount() - 1;
    stride = width == 1 ? 1 : (width + LANES - 1) / LANES * LANES;
    rows = new double[Math.multiplyExact(samples.size(), stride)];
    double[][] byBlock = new double[probabilities.length][];
    workers.forEach(
        byBlock.length,
        2L * rows.length,
        b -> byBlock[b] = fill(samples.blocks().get(b), probabilities[b]));
    byBatch = new double[samples.batchCount()][width];
    totals = new double[width];
    for (int b = 0; b < byBlock.length; b++) {
      Kernels.addMultiple(byBatch[samples.blocks().get(b).batch()], byBlock[b], 1);
      Kernels.addMultiple(totals, byBlock[b], 1);
    }
  }

  private double[] fill(Block block, double[][] probabilities) {
    double[] sums = new double[width];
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

  /** The fall in loss per unit of this evidence. By convexity, no amount of it gains more. */
  double gain(Evidence evidence) {
    double gain = 0;
    for (int k = 0; k < evidence.columns.length; k++) {
      double[] products = products(evidence.columns[k]);
      for (int c = 0; c < width; c++) {
        gain += evidence.slopes[k][c] * products[c] + evidence.intercepts[k][c] * totals[c];
      }
    }
    return gain;
  }

  /** The sum for each class but the last. */
  public double[] totals() {
    return totals.clone();
  }

  /** The sum of z × residual for each class but the last, and perhaps some zeros after them. */
  public double[] products(Column column) {
    double[] products = new double[stride];
    if (stride == 1) {
      products[0] = product(column.samples, column.excess);
    } else {
      for (int from = 0; from < column.samples.length; from += RUN) {
        for (int c = 0; c < stride; c += LANES) {
          addLanes(column, from, Math.min(from + RUN, column.samples.length), c, products);
        }
      }
    }
    for (int batch = 0; batch < byBatch.length; batch++) {
      for (int c = 0; c < width; c++) {
        products[c] += column.bases[batch] * byBatch[batch][c];
      }
    }
    return products;
  }

  /** In two sums, so that an addition need not wait for the one before it. */
  private double product(int[] held, float[] excess) {
    double even = held.length % 2 == 0 ? 0 : excess[0] * rows[held[0]];
    double odd = 0;
    for (int j = held.length % 2; j + 1 < held.length; j += 2) {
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
