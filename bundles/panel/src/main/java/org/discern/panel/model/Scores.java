package org.discern.panel.model;

import java.util.Arrays;
import org.discern.panel.data.SampleSet;

/**
 * Each sample's score for each class, less that for the last. A score is the sample's own part plus
 * its batch's, so adding a column touches only the samples in which it is not 0. Not thread-safe.
 */
public final class Scores {
  final SampleSet samples;
  final int width;
  final double[] bySample;
  final double[] byBatch;

  /** All 0. */
  public Scores(SampleSet samples) {
    this.samples = samples;
    width = samples.classCount() - 1;
    bySample = new double[Math.multiplyExact(samples.size(), width)];
    byBatch = new double[samples.batchCount() * width];
  }

  /** A copy with a multiple of other scores added. */
  public Scores plus(Scores other, double factor) {
    Scores sum = new Scores(samples);
    for (int i = 0; i < bySample.length; i++) {
      sum.bySample[i] = bySample[i] + factor * other.bySample[i];
    }
    Arrays.setAll(sum.byBatch, i -> byBatch[i] + factor * other.byBatch[i]);
    return sum;
  }

  public Scores copy() {
    return plus(this, 0);
  }

  public void add(Evidence evidence, double factor) {
    for (int k = 0; k < evidence.columns.length; k++) {
      add(evidence.columns[k], evidence.slopes[k], factor);
      add(evidence.intercepts[k], factor);
    }
  }

  /** Adds factor × slope × z. */
  public void add(Column column, double[] slopes, double factor) {
    int[] held = column.samples;
    for (int j = 0; j < held.length; j++) {
      double z = factor * column.excess[j];
      int at = held[j] * width;
      for (int c = 0; c < width; c++) {
        bySample[at + c] += z * slopes[c];
      }
    }
    for (int i = 0; i < byBatch.length; i++) {
      byBatch[i] += factor * column.bases[i / width] * slopes[i % width];
    }
  }

  /** Adds factor × intercept in every sample. */
  public void add(double[] intercepts, double factor) {
    for (int i = 0; i < byBatch.length; i++) {
      byBatch[i] += factor * intercepts[i % width];
    }
  }

  double get(int sample, int c) {
    return c == width
        ? 0
        : bySample[sample * width + c] + byBatch[samples.batchOf(sample) * width + c];
  }
}
