package org.discern.audit.panels;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.audit.panels.PanelCandidates.Candidate;

/**
 * Values in the samples. An entry is one sample or, of a sparse feature, all the zeros of a cell,
 * so that time grows with the values that are not 0. A nominal feature's are category numbers.
 *
 * @param sampleOf -1 for the zeros of a cell, which come after the single samples
 * @param counts how many samples each entry stands for
 */
@SuppressWarnings("ArrayRecordComponent") // These are never compared.
record Column(PanelSamples samples, double[] values, int[] sampleOf, int[] cellOf, int[] counts) {
  /** With an entry for each sample. */
  static Column of(PanelSamples samples, double[] values) {
    int[] each = IntStream.range(0, values.length).toArray();
    int[] ones = new int[values.length];
    Arrays.fill(ones, 1);
    return new Column(
        samples, values, each, IntStream.of(each).map(samples::cellOf).toArray(), ones);
  }

  static Column of(PanelSamples samples, Candidate candidate) {
    if (!candidate.sparse()) {
      return of(samples, candidate.values(samples.rows));
    }
    Feature feature = candidate.feature();
    int[] zeros = samples.cells.stream().mapToInt(PanelSamples.Cell::size).toArray();
    int most = Math.min(feature.stored() + zeros.length, samples.rows.length);
    double[] values = new double[most];
    int[] sampleOf = new int[most];
    int[] cellOf = new int[most];
    int[] counts = new int[most];
    int size = 0;
    for (int j = 0; j < feature.stored(); j++) {
      int sample = samples.sampleOfRow(feature.storedSample(j));
      if (sample >= 0) {
        values[size] = feature.storedValue(j);
        sampleOf[size] = sample;
        cellOf[size] = samples.cellOf(sample);
        zeros[cellOf[size]]--;
        counts[size++] = 1;
      }
    }
    for (int cell = 0; cell < zeros.length; cell++) {
      if (zeros[cell] > 0) {
        sampleOf[size] = -1;
        cellOf[size] = cell;
        counts[size++] = zeros[cell];
      }
    }
    return new Column(
        samples,
        Arrays.copyOf(values, size),
        Arrays.copyOf(sampleOf, size),
        Arrays.copyOf(cellOf, size),
        Arrays.copyOf(counts, size));
  }

  int size() {
    return values.length;
  }

  PanelSamples.Cell cell(int entry) {
    return samples.cells.get(cellOf[entry]);
  }

  double weight(int entry) {
    return counts[entry] * cell(entry).weight();
  }

  Column map(DoubleUnaryOperator change) {
    double[] changed = new double[size()];
    Arrays.setAll(changed, i -> change.applyAsDouble(values[i]));
    return new Column(samples, changed, sampleOf, cellOf, counts);
  }

  /** Those that occur, of a nominal feature. */
  double[] categories() {
    return Arrays.stream(values).filter(Double::isFinite).distinct().toArray();
  }

  Column indicator(double category) {
    return map(x -> Double.isNaN(x) ? x : x == category ? 1 : 0);
  }

  /** Itself, or the indicators of its categories. */
  List<Column> columns(boolean nominal) {
    return nominal ? Arrays.stream(categories()).mapToObj(this::indicator).toList() : List.of(this);
  }

  /** An infinity lies one range beyond the finite values. */
  Column finite() {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double width = high > low ? high - low : 1;
    return map(x -> Double.isInfinite(x) ? x < 0 ? low - width : high + width : x);
  }

  /** For each class, with no weights. NaN if all its values are missing. */
  double[] plainMeans() {
    double[] sums = new double[samples.classes.size()];
    int[] known = new int[sums.length];
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        sums[cell(i).label()] += counts[i] * values[i];
        known[cell(i).label()] += counts[i];
      }
    }
    Arrays.setAll(sums, c -> sums[c] / known[c]);
    return sums;
  }

  /** Whether two values differ. A missing one differs from none. */
  boolean varies() {
    double first = Double.NaN;
    for (double value : values) {
      if (value < first || value > first) {
        return true;
      }
      first = Double.isNaN(first) ? value : first;
    }
    return false;
  }
}
