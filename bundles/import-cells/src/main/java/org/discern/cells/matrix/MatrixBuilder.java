package org.discern.cells.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.discern.api.table.Feature;
import org.discern.api.table.TableSink;
import org.jspecify.annotations.Nullable;

/** Collects a matrix's entries in any order, and hands the features to a sink. Used once. */
public final class MatrixBuilder {
  /** A feature with its name, its arrays and its entries in lists. */
  private static final int FEATURE_BYTES = 400;

  /**
   * Entries that come by sample would each miss the cache several times in their columns. So this
   * many are sorted by feature first.
   */
  private static final int AT_ONCE = 1 << 19;

  private final TableSink sink;
  private final SampleList samples;
  private final FeatureList features;
  private final @Nullable GrowingColumn[] columns;
  private final Entries pending = new Entries();
  private final Entries sorted = new Entries();
  private final int[] pendingFeatures = new int[AT_ONCE];
  private int count;

  private static final class Entries {
    final int[] samples = new int[AT_ONCE];
    final double[] values = new double[AT_ONCE];
  }

  public MatrixBuilder(TableSink sink, SampleList samples, FeatureList features) {
    this.sink = sink;
    this.samples = samples;
    this.features = features;
    sink.reserve((long) FEATURE_BYTES * features.size());
    columns = new GrowingColumn[features.size()];
    Arrays.setAll(columns, feature -> features.wanted(feature) ? new GrowingColumn() : null);
  }

  public int samples() {
    return samples.listed();
  }

  public int features() {
    return columns.length;
  }

  /** Both indices must be in range. */
  public void add(int sample, int feature, double value) {
    if (value != 0 && samples.place(sample) >= 0) {
      pending.samples[count] = samples.place(sample);
      pending.values[count] = value;
      pendingFeatures[count++] = feature;
      if (count == AT_ONCE) {
        flush();
      }
    }
  }

  private void flush() {
    int[] starts = ends();
    sort(starts);
    long grown = 0;
    for (int feature = columns.length - 1; feature >= 0; count = starts[feature--]) {
      GrowingColumn column = columns[feature];
      if (column != null) {
        grown += column.add(sorted.samples, sorted.values, starts[feature], count);
      }
    }
    sink.reserve(grown);
  }

  /** Where each feature's entries end, once they are sorted. */
  private int[] ends() {
    int[] ends = new int[columns.length];
    for (int j = 0; j < count; j++) {
      ends[pendingFeatures[j]]++;
    }
    for (int feature = 1; feature < ends.length; feature++) {
      ends[feature] += ends[feature - 1];
    }
    return ends;
  }

  /** Keeps the order within a feature, and leaves the places at the features' starts. */
  private void sort(int[] places) {
    for (int j = count - 1; j >= 0; j--) {
      int at = --places[pendingFeatures[j]];
      sorted.samples[at] = pending.samples[j];
      sorted.values[at] = pending.values[j];
    }
  }

  public void finish() {
    flush();
    List<Feature> all = new ArrayList<>();
    for (int feature = 0; feature < columns.length; feature++) {
      GrowingColumn column = columns[feature];
      columns[feature] = null;
      if (column != null) {
        all.add(
            column
                .feature(features.name(feature), samples.names().size())
                .withAnnotations(features.annotations(feature)));
      }
    }
    if (all.isEmpty()) {
      throw sink.refusal(0, "the matrix has no features. Check that it is the right file.");
    }
    sink.matrix(samples.names(), all);
  }
}
