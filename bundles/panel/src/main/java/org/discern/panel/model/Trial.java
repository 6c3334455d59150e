package org.discern.panel.model;

import java.util.Objects;
import org.discern.panel.data.Block;

/**
 * How one block's loss changes if a column is added. Each probability is multiplied by the
 * exponential of its class's gain in score, which all samples whose raw value is 0 share.
 */
final class Trial {
  private final Block block;
  private final double[][] probabilities;
  private final int last;
  private final double[] sums;
  private double[] factors = {};

  Trial(Block block, double[][] probabilities) {
    this.block = block;
    this.probabilities = probabilities;
    last = probabilities.length - 1;
    sums = new double[block.size()];
  }

  double change(Scores.Term term) {
    Column column = Objects.requireNonNull(term.column());
    int from = column.position(block.from());
    int count = column.position(block.to()) - from;
    // For each class, the factor at 0 and then one for each other sample.
    int stride = count + 1;
    if (factors.length < stride * last) {
      factors = new double[stride * last];
    }
    for (int c = 0; c < last; c++) {
      double atZero = term.atZero(block.batch(), c);
      factors[c * stride] = atZero;
      exponents(
          column.excess, from, count, c * stride + 1, term.factor() * term.slopes()[c], atZero);
    }
    double own = block.own() == last ? 0 : total(block.own() * stride, count);
    Kernels.exp(factors, stride * last);
    System.arraycopy(probabilities[last], 0, sums, 0, sums.length);
    if (count < sums.length) {
      sumAtZero(stride);
    }
    sumElsewhere(column.samples, from, count);
    return block.weight() * (Kernels.sumOfLogs(sums) - own);
  }

  /** Of one class's exponents, over all samples. */
  private double total(int first, int count) {
    double total = factors[first] * (block.size() - count);
    for (int j = 1; j <= count; j++) {
      total += factors[first + j];
    }
    return total;
  }

  private void sumAtZero(int stride) {
    for (int c = 0; c < last; c++) {
      Kernels.addMultiple(sums, probabilities[c], factors[c * stride]);
    }
  }

  private void sumElsewhere(int[] samples, int from, int count) {
    for (int j = 0; j < count; j++) {
      int i = samples[from + j] - block.from();
      sums[i] = sum(i, j + 1, count + 1);
    }
  }

  private void exponents(float[] excess, int from, int count, int at, double slope, double atZero) {
    for (int j = 0; j < count; j++) {
      factors[at + j] = atZero + slope * excess[from + j];
    }
  }

  private double sum(int sample, int at, int stride) {
    double sum = probabilities[last][sample];
    for (int c = 0; c < last; c++) {
      sum += probabilities[c][sample] * factors[at + c * stride];
    }
    return sum;
  }
}
