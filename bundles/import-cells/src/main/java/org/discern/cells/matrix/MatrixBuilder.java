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

  private static final int RESERVED_AT_ONCE = 1 << 20;

  private final TableSink sink;
  private final List<String> samples;
  private final FeatureList features;
  private final @Nullable GrowingColumn[] columns;
  private long unreserved;

  public MatrixBuilder(TableSink sink, List<String> samples, FeatureList features) {
    this.sink = sink;
    this.samples = samples;
    this.features = features;
    sink.reserve((long) FEATURE_BYTES * features.size());
    columns = new GrowingColumn[features.size()];
    Arrays.setAll(columns, feature -> features.wanted(feature) ? new GrowingColumn() : null);
  }

  public int samples() {
    return samples.size();
  }

  public int features() {
    return columns.length;
  }

  /** Both indices must be in range. */
  public void add(int sample, int feature, double value) {
    GrowingColumn column = columns[feature];
    if (value != 0 && column != null) {
      unreserved += column.add(sample, value);
      if (unreserved > RESERVED_AT_ONCE) {
        sink.reserve(unreserved);
        unreserved = 0;
      }
    }
  }

  public void finish() {
    List<Feature> all = new ArrayList<>();
    for (int feature = 0; feature < columns.length; feature++) {
      GrowingColumn column = columns[feature];
      columns[feature] = null;
      if (column != null) {
        all.add(
            column
                .feature(features.name(feature), samples.size())
                .withAnnotations(features.annotations(feature)));
      }
    }
    if (all.isEmpty()) {
      throw sink.refusal(0, "the matrix has no features. Check that it is the right file.");
    }
    sink.matrix(samples, all);
  }
}
