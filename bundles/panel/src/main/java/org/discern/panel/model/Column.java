package org.discern.panel.model;

import java.util.Arrays;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.SparseVector;
import org.discern.panel.data.Variable;
import org.discern.panel.result.PanelClassifier.Standardization;

/**
 * A standardised column z. Sample i has the base of its batch, plus an excess if its raw value is
 * not 0, so that every product costs only as much as there are such values. Immutable.
 */
public final class Column {
  private static final int BATCH_ROUNDS = 10;

  /** A deviation this small beside the mean is rounding. */
  private static final double CONSTANT = 1e-13;

  final int[] samples;
  final float[] excess;
  final double[] bases;
  private final int category;
  private final Standardization standardization;
  private final double[] classMeans;
  private final double between;
  private final double total;

  Column(SampleSet set, SparseVector raw, int category) {
    this.category = category;
    samples = raw.samples();
    Standardization plain = moments(set, raw, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    double reach = (1 + Math.sqrt(set.classCount() - 1)) * plain.deviation();
    standardization =
        raw.varies()
            ? moments(
                set,
                raw,
                Math.max(raw.least(), plain.mean() - reach),
                Math.min(raw.greatest(), plain.mean() + reach))
            : new Standardization(plain.mean(), plain.mean(), plain.mean(), 1);
    double base = standardization.apply(0);
    double[] cellSums = set.cellWeights(base);
    excess = new float[samples.length];
    double squares = base * base + standardize(set, raw.values(), base, cellSums);
    double[] offsets = batchOffsets(set, cellSums);
    classMeans = classMeans(set, cellSums, offsets);
    between = between(set, classMeans);
    total = squares + shift(set, cellSums, offsets);
    bases = new double[offsets.length];
    Arrays.setAll(bases, batch -> base - offsets[batch]);
  }

  /** Fills in the excess, adds it to its cells' sums, and returns what it adds to the squares. */
  private double standardize(SampleSet set, double[] values, double base, double[] cellSums) {
    double squares = 0;
    for (int j = 0; j < samples.length; j++) {
      double z = standardization.apply(values[j]);
      double weight = set.weight(samples[j]);
      excess[j] = (float) (z - base);
      cellSums[set.cell(samples[j])] += weight * (z - base);
      squares += weight * (z * z - base * base);
    }
    return squares;
  }

  private static double between(SampleSet set, double[] classMeans) {
    double spread = 0;
    for (int cell = 0; cell < set.batchCount() * classMeans.length; cell++) {
      double mean = classMeans[cell % classMeans.length];
      spread += set.cellWeight(cell) * mean * mean;
    }
    return spread;
  }

  /** What taking the offsets away adds to the squares. */
  private static double shift(SampleSet set, double[] cellSums, double[] offsets) {
    double shift = 0;
    for (int cell = 0; offsets.length > 1 && cell < cellSums.length; cell++) {
      double offset = offsets[cell / set.classCount()];
      shift += offset * (offset * set.cellWeight(cell) - 2 * cellSums[cell]);
    }
    return shift;
  }

  /**
   * The weighted mean and deviation of the clipped values, in one pass. They are measured from one
   * of them, so that little cancels.
   */
  private static Standardization moments(SampleSet set, SparseVector raw, double low, double high) {
    int[] samples = raw.samples();
    double[] values = raw.values();
    double origin = clip(raw.any(), low, high);
    double known = 1;
    double sum = 0;
    double squares = 0;
    for (int j = 0; j < samples.length; j++) {
      double weight = set.weight(samples[j]);
      double distance = clip(values[j], low, high) - origin;
      if (Double.isNaN(distance)) {
        known -= weight;
      } else {
        sum += weight * distance;
        squares += weight * distance * distance;
      }
    }
    double offset = sum == 0 ? 0 : sum / known;
    double mean = origin + offset;
    double deviation = Math.sqrt(squares / known - offset * offset);
    return new Standardization(
        low, high, mean, deviation > CONSTANT * Math.abs(mean) ? deviation : 1 + Math.abs(mean));
  }

  private static double clip(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }

  /** Fits class + batch by turns, so that a batch rich in one class is not taken for shifted. */
  private static double[] batchOffsets(SampleSet set, double[] cellSums) {
    double[] offsets = new double[set.batchCount()];
    for (int round = 0; offsets.length > 1 && round < BATCH_ROUNDS; round++) {
      double[] effects = classMeans(set, cellSums, offsets);
      Arrays.fill(offsets, 0);
      for (int cell = 0; cell < cellSums.length; cell++) {
        offsets[cell / effects.length] +=
            offsets.length
                * (cellSums[cell] - set.cellWeight(cell) * effects[cell % effects.length]);
      }
    }
    return offsets;
  }

  private static double[] classMeans(SampleSet set, double[] cellSums, double[] offsets) {
    double[] means = new double[set.classCount()];
    for (int c = 0; c < means.length; c++) {
      double weight = 0;
      for (int batch = 0; batch < offsets.length; batch++) {
        int cell = batch * means.length + c;
        weight += set.cellWeight(cell);
        means[c] += cellSums[cell] - set.cellWeight(cell) * offsets[batch];
      }
      means[c] /= weight;
    }
    return means;
  }

  /** How many of the samples before this one have an excess. */
  int position(int sample) {
    int at = Arrays.binarySearch(samples, sample);
    return at < 0 ? -at - 1 : at;
  }

  /** The same, if it is known to be a little beyond this position. */
  int position(int sample, int from) {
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
  void addTo(double[] scores, int first, int from, int to, double factor) {
    for (int j = from; j < to; j++) {
      scores[samples[j] - first] += factor * excess[j];
    }
  }

  /** No standardised value lies further from 0. */
  double reach() {
    double offset = 0;
    for (int batch = 0; batch < bases.length; batch++) {
      offset = Math.max(offset, Math.abs(batchOffset(batch)));
    }
    return offset
        + Math.max(
            Math.abs(standardization.apply(Double.NEGATIVE_INFINITY)),
            Math.abs(standardization.apply(Double.POSITIVE_INFINITY)));
  }

  /** The category that it indicates, or {@link Variable#NUMERIC}. */
  public int category() {
    return category;
  }

  public Standardization standardization() {
    return standardization;
  }

  /** What was taken from the standardised values of a batch. */
  public double batchOffset(int batch) {
    return standardization.apply(0) - bases[batch];
  }

  public double classMean(int c) {
    return classMeans[c];
  }

  /** The variance between the classes' means. */
  public double between() {
    return between;
  }

  /** The variance within the classes. */
  public double within() {
    return total - between;
  }
}
