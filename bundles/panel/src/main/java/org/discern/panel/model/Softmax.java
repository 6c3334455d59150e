package org.discern.panel.model;

import java.util.Arrays;
import org.discern.panel.data.SampleSet;

/**
 * The loss at some scores, with the probabilities and residuals that give its slopes. Immutable.
 */
public final class Softmax {
  /** A product keeps this many sums in registers, so the residuals are padded to a multiple. */
  private static final int BLOCK = 4;

  private final Scores scores;
  private final SampleSet samples;
  private final int classes;
  private final int stride;
  private final double[] probabilities;

  /** weight × (1 for the own class − probability), for all classes but the last. */
  private final double[] residuals;

  private final double[] batchResiduals;
  private final double loss;

  /** The scores must not change afterwards. */
  public Softmax(Scores scores) {
    this.scores = scores;
    samples = scores.samples;
    classes = samples.classCount();
    stride = classes == 2 ? 1 : (classes - 1 + BLOCK - 1) / BLOCK * BLOCK;
    probabilities = new double[Math.multiplyExact(samples.size(), classes)];
    residuals = new double[Math.multiplyExact(samples.size(), stride)];
    batchResiduals = new double[samples.batchCount() * stride];
    double sum = 0;
    for (int i = 0; i < samples.size(); i++) {
      sum += samples.weight(i) * normalize(i);
    }
    loss = sum;
  }

  /** Fills in one sample, and returns its loss. */
  private double normalize(int i) {
    int at = i * classes;
    int batch = samples.batchOf(i);
    int own = samples.classOf(i);
    double top = Double.NEGATIVE_INFINITY;
    for (int c = 0; c < classes; c++) {
      double score =
          samples.cellWeight(batch * classes + c) > 0 ? scores.get(i, c) : Double.NEGATIVE_INFINITY;
      probabilities[at + c] = score;
      top = score > top ? score : top;
    }
    double shortfall = top - probabilities[at + own];
    double sum = 0;
    for (int c = at; c < at + classes; c++) {
      probabilities[c] = probabilities[c] == top ? 1 : Math.exp(probabilities[c] - top);
      sum += probabilities[c];
    }
    double inverse = 1 / sum;
    for (int c = 0; c < classes; c++) {
      probabilities[at + c] *= inverse;
    }
    for (int c = 0; c < classes - 1; c++) {
      double residual = samples.weight(i) * ((c == own ? 1 : 0) - probabilities[at + c]);
      residuals[i * stride + c] = residual;
      batchResiduals[batch * stride + c] += residual;
    }
    return shortfall + Math.log(sum);
  }

  public Scores scores() {
    return scores;
  }

  public double loss() {
    return loss;
  }

  public double probability(int sample, int c) {
    return probabilities[sample * classes + c];
  }

  /** The fall in loss per unit of this evidence. By convexity, no amount of it gains more. */
  public double gain(Evidence evidence) {
    double gain = 0;
    for (int k = 0; k < evidence.columns.length; k++) {
      double[] products = products(evidence.columns[k]);
      for (int c = 0; c < classes - 1; c++) {
        gain += evidence.slopes[k][c] * products[c] + evidence.intercepts[k][c] * residualSum(c);
      }
    }
    return gain;
  }

  /** The sum of the residuals of a class but the last. */
  public double residualSum(int c) {
    double sum = 0;
    for (int at = c; at < batchResiduals.length; at += stride) {
      sum += batchResiduals[at];
    }
    return sum;
  }

  /** The sum of z × residual for each class but the last, and perhaps some zeros after them. */
  public double[] products(Column column) {
    int[] held = column.samples;
    float[] excess = column.excess;
    double[] products = new double[stride];
    if (stride == 1) {
      // Two sums, so that an addition need not wait for the one before it.
      double even = held.length % 2 == 0 ? 0 : excess[0] * residuals[held[0]];
      double odd = 0;
      for (int j = held.length % 2; j + 1 < held.length; j += 2) {
        even += excess[j] * residuals[held[j]];
        odd += excess[j + 1] * residuals[held[j + 1]];
      }
      products[0] = even + odd;
    }
    for (int c = 0; c + BLOCK <= stride; c += BLOCK) {
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int j = 0; j < held.length; j++) {
        double z = excess[j];
        int at = held[j] * stride + c;
        sum0 += z * residuals[at];
        sum1 += z * residuals[at + 1];
        sum2 += z * residuals[at + 2];
        sum3 += z * residuals[at + 3];
      }
      products[c] = sum0;
      products[c + 1] = sum1;
      products[c + 2] = sum2;
      products[c + 3] = sum3;
    }
    for (int batch = 0; batch < column.bases.length; batch++) {
      for (int c = 0; c < stride; c++) {
        products[c] += column.bases[batch] * batchResiduals[batch * stride + c];
      }
    }
    return products;
  }

  /** The loss once a multiple of this evidence is added. Samples at 0 share their exponentials. */
  public double lossWith(Evidence evidence, double factor) {
    if (evidence.columns.length != 1) {
      Scores more = scores.copy();
      more.add(evidence, factor);
      return new Softmax(more).loss;
    }
    Column column = evidence.columns[0];
    double[] slopes = evidence.slopes[0];
    double[] intercepts = evidence.intercepts[0];
    int last = classes - 1;
    double[] atZero = new double[column.bases.length * last];
    Arrays.setAll(
        atZero,
        at ->
            Math.exp(
                factor * (slopes[at % last] * column.bases[at / last] + intercepts[at % last])));
    double change = 0;
    int j = 0;
    for (int i = 0; i < samples.size(); i++) {
      int batch = samples.batchOf(i);
      double z = column.bases[batch];
      double sum = probabilities[i * classes + last];
      if (j < column.samples.length && column.samples[j] == i) {
        z += column.excess[j++];
        for (int c = 0; c < last; c++) {
          sum +=
              probabilities[i * classes + c] * Math.exp(factor * (slopes[c] * z + intercepts[c]));
        }
      } else {
        for (int c = 0; c < last; c++) {
          sum += probabilities[i * classes + c] * atZero[batch * last + c];
        }
      }
      int own = samples.classOf(i);
      change +=
          samples.weight(i)
              * (Math.log(sum) - (own == last ? 0 : factor * (slopes[own] * z + intercepts[own])));
    }
    return loss + change;
  }

  /** The loss's second derivative along a direction. */
  public double curvature(Scores direction) {
    double curvature = 0;
    for (int i = 0; i < samples.size(); i++) {
      double mean = 0;
      double square = 0;
      for (int c = 0; c < classes - 1; c++) {
        double step = direction.get(i, c);
        mean += probability(i, c) * step;
        square += probability(i, c) * step * step;
      }
      curvature += samples.weight(i) * (square - mean * mean);
    }
    return curvature;
  }
}
