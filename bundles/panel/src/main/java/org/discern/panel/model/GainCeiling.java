package org.discern.panel.model;

import org.discern.internal.jobs.Workers;
import org.discern.panel.data.Block;
import org.discern.panel.data.SampleSet;

/**
 * An upper bound on any feature's gain that reads none of its values. The gain is Σ z × (slopes ·
 * residuals) and a constant, so by Cauchy and Schwarz it is at most the norm of z times that of the
 * other factor, which the residuals' Gram matrix gives. It rules out most genes of an atlas.
 */
final class GainCeiling {
  /** For the rounding of z to single precision. */
  private static final double MARGIN = 1 + 1e-5;

  /** The lower triangle of Σ residual × residual / weight. */
  private final double[][] gram;

  private final double[] totals;

  GainCeiling(SampleSet samples, double[][][] probabilities, double[] totals, Workers workers) {
    this.totals = totals;
    double[][][] byBlock = new double[probabilities.length][][];
    workers.forEach(
        byBlock.length,
        (long) samples.size() * totals.length * totals.length,
        b -> byBlock[b] = gram(samples.blocks().get(b), probabilities[b]));
    gram = byBlock[0];
    for (int b = 1; b < byBlock.length; b++) {
      for (int c = 0; c < gram.length; c++) {
        Kernels.addMultiple(gram[c], byBlock[b][c], 1);
      }
    }
  }

  /** The residuals' sign does not matter. */
  private static double[][] gram(Block block, double[][] probabilities) {
    double[][] errors = probabilities.clone();
    errors[block.own()] = errors[block.own()].clone();
    Kernels.add(errors[block.own()], -1);
    double[][] gram = new double[errors.length - 1][];
    for (int c = 0; c < gram.length; c++) {
      gram[c] = new double[c + 1];
      for (int d = 0; d <= c; d++) {
        gram[c][d] = block.weight() * Kernels.dot(errors[c], errors[d]);
      }
    }
    return gram;
  }

  double of(Evidence evidence) {
    double ceiling = 0;
    for (int k = 0; k < evidence.columns.length; k++) {
      double[] slopes = evidence.slopes[k];
      double square = 0;
      for (int c = 0; c < slopes.length; c++) {
        square += slopes[c] * (2 * Kernels.dot(gram[c], slopes) - gram[c][c] * slopes[c]);
      }
      Column column = evidence.columns[k];
      ceiling +=
          Kernels.dot(totals, evidence.intercepts[k])
              + MARGIN * Math.sqrt(Math.max(0, square * (column.within() + column.between())));
    }
    return ceiling;
  }
}
