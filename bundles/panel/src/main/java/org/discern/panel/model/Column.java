package org.discern.panel.model;

import java.util.Arrays;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.SparseVector;
import org.discern.panel.result.PanelClassifier.Standardization;

/**
 * A standardised column z in some samples. Each has the base of its batch, plus an excess if its
 * raw value is not 0, so that every product costs only as much as there are such values. Immutable.
 */
public final class Column {
  /** Ascending. Not to be changed, as the other arrays. */
  public final int[] samples;

  public final float[] excess;
  public final double[] bases;

  public Column(SampleSet set, Moments moments) {
    SparseVector raw = moments.variable.values(set, moments.category());
    Standardization standardization = moments.standardization();
    double base = standardization.apply(0);
    samples = raw.samples();
    excess = new float[samples.length];
    double[] values = raw.values();
    for (int j = 0; j < excess.length; j++) {
      excess[j] = (float) (standardization.apply(values[j]) - base);
    }
    bases = new double[set.batchCount()];
    Arrays.setAll(bases, batch -> base - moments.batchOffset(batch));
  }

  /** How many of the samples before this one have an excess. */
  public int position(int sample) {
    int at = Arrays.binarySearch(samples, sample);
    return at < 0 ? -at - 1 : at;
  }

  /** The same, if it is known to be a little beyond this position. */
  public int position(int sample, int from) {
    if (from == samples.length || samples[samples.length - 1] < sample) {
      return samples.length;
    }
    int at = from;
    while (samples[at] < sample) {
      at++;
    }
    return at;
  }

  /** Adds a multiple of the excess at some positions to scores that start at this sample. */
  public void addTo(double[] scores, int first, int from, int to, double factor) {
    for (int j = from; j < to; j++) {
      scores[samples[j] - first] += factor * excess[j];
    }
  }
}
