package org.discern.panel.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.discern.panel.data.Block;
import org.discern.panel.data.SampleSet;
import org.jspecify.annotations.Nullable;

/** The probabilities and the loss at some scores. For one thread, which may share out the work. */
public final class Softmax {
  /** What an exponential costs, in operations. */
  private static final int EXP = 4;

  /** No larger exponent is safe beside a probability that has been rounded to 0. */
  private static final double GREATEST_EXPONENT = 100;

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

  public Scores scores() {
    return scores;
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

  GainCeiling ceiling() {
    return new GainCeiling(samples, probabilities, residuals().totals(), scores.workers);
  }

  /** The loss once a multiple of each evidence is added alone. */
  double[] lossesWith(List<Evidence> candidates, double factor, long operations) {
    double[] losses = new double[candidates.size()];
    Scores.Term[] quick = new Scores.Term[losses.length];
    for (int k = 0; k < losses.length; k++) {
      List<Scores.Term> terms = candidates.get(k).terms(factor);
      if (terms.size() == 1 && factor * candidates.get(k).greatest() < GREATEST_EXPONENT) {
        quick[k] = terms.get(0);
        losses[k] = loss;
      } else {
        losses[k] = new Softmax(scores.plus(terms)).loss;
      }
    }
    double[][] changes = new double[probabilities.length][losses.length];
    scores.workers.forEach(
        changes.length,
        operations,
        b -> {
          Trial trial = new Trial(samples.blocks().get(b), probabilities[b]);
          for (int k = 0; k < quick.length; k++) {
            changes[b][k] = quick[k] == null ? 0 : trial.change(quick[k]);
          }
        });
    for (double[] ofBlock : changes) {
      Kernels.addMultiple(losses, ofBlock, 1);
    }
    return losses;
  }

  /** The loss's second derivative along a direction. */
  public double curvature(Scores direction) {
    return overBlocks(
        1,
        b -> {
          double[] means = new double[probabilities[b][0].length];
          double curvature = 0;
          for (int c = 0; c < last; c++) {
            double[] steps = direction.blocks[b][c];
            double[] shares = probabilities[b][c];
            for (int i = 0; i < means.length; i++) {
              means[i] += shares[i] * steps[i];
              curvature += shares[i] * steps[i] * steps[i];
            }
          }
          Kernels.multiply(means, means);
          return curvature - Kernels.sum(means);
        });
  }
}
