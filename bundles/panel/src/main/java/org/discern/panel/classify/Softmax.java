package org.discern.panel.classify;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.discern.panel.data.Block;
import org.discern.panel.data.Kernels;
import org.discern.panel.data.SampleSet;
import org.jspecify.annotations.Nullable;

/** The probabilities and the loss at some scores. For one thread, which may share out the work. */
public final class Softmax {
  /** What an exponential costs, in operations. */
  private static final int EXP = 4;

  private final Scores scores;
  private final SampleSet samples;
  private final int last;

  /** By block, then class, then sample. */
  private final double[][][] probabilities;

  private final double loss;
  private @Nullable Residuals residuals;

  public Softmax(Scores scores) {
    this.scores = scores;
    samples = scores.samples;
    last = samples.classCount() - 1;
    probabilities = new double[scores.blocks.length][last + 1][];
    loss = overBlocks(EXP, this::normalize);
  }

  private double overBlocks(int operationsPerScore, IntToDoubleFunction ofBlock) {
    double[] parts = new double[probabilities.length];
    scores.workers.forEach(
        parts.length,
        (long) operationsPerScore * samples.size() * (last + 1),
        b -> parts[b] = samples.blocks().get(b).weight() * ofBlock.applyAsDouble(b));
    return Kernels.sum(parts);
  }

  /** Fills in one block, and returns its loss. A class that its batch lacks has probability 0. */
  private double normalize(int b) {
    Block block = samples.blocks().get(b);
    double[][] odds = probabilities[b];
    double[] tops = new double[block.size()];
    Arrays.fill(tops, Double.NEGATIVE_INFINITY);
    for (int c = 0; c <= last; c++) {
      boolean present = samples.has(block.batch(), c);
      odds[c] = present && c < last ? scores.blocks[b][c].clone() : new double[tops.length];
      if (present) {
        Kernels.raise(tops, odds[c]);
      }
    }
    double shortfall = 0;
    double[] sums = new double[tops.length];
    for (int c = 0; c <= last; c++) {
      if (samples.has(block.batch(), c)) {
        Kernels.addMultiple(odds[c], tops, -1);
        shortfall -= c == block.own() ? Kernels.sum(odds[c]) : 0;
        Kernels.exp(odds[c], tops.length);
        Kernels.addMultiple(sums, odds[c], 1);
      }
    }
    shortfall += Kernels.sumOfLogs(sums);
    for (int i = 0; i < sums.length; i++) {
      sums[i] = 1 / sums[i];
    }
    for (double[] ofClass : odds) {
      Kernels.multiply(ofClass, sums);
    }
    return shortfall;
  }

  public SampleSet samples() {
    return samples;
  }

  public double loss() {
    return loss;
  }

  public double probability(int sample, int c) {
    int b = samples.blockOf(sample);
    return probabilities[b][c][sample - samples.blocks().get(b).from()];
  }

  public Residuals residuals() {
    if (residuals == null) {
      residuals = new Residuals(samples, probabilities, scores.workers);
    }
    return residuals;
  }
}
