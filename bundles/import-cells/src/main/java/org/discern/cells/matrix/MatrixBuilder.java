package org.discern.cells.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.TableSink;

/** Collects a matrix's entries in any order, and hands the features to a sink. Used once. */
public final class MatrixBuilder {
  /** A feature with its name, its arrays and its entries in lists. */
  private static final int FEATURE_BYTES = 400;

  /**
   * Entries that come by sample would each miss the cache in their columns. So they go to at least
   * this many bands first, and from each band to its few columns.
   */
  private static final int BANDS = 128;

  private final TableSink sink;
  private final SampleList samples;
  private final FeatureList features;
  private final int bits;
  private final Band[] bands;
  private final boolean[] wanted;

  public MatrixBuilder(TableSink sink, SampleList samples, FeatureList features) {
    this.sink = sink;
    this.samples = samples;
    this.features = features;
    sink.reserve((long) FEATURE_BYTES * features.size());
    bits =
        Math.min(
            Integer.numberOfLeadingZeros(samples.names().size()),
            Integer.numberOfTrailingZeros(
                Integer.highestOneBit(Math.max(1, features.size() / BANDS))));
    bands = new Band[(features.size() >> bits) + 1];
    Arrays.setAll(bands, band -> new Band(bits, sink::reserve));
    wanted = new boolean[features.size()];
    for (int feature = 0; feature < wanted.length; feature++) {
      wanted[feature] = features.wanted(feature);
    }
  }

  public int samples() {
    return samples.listed();
  }

  public int features() {
    return wanted.length;
  }

  /** Both indices must be in range. */
  public void add(int sample, int feature, double value) {
    if (value != 0 && wanted[feature] && samples.place(sample) >= 0) {
      bands[feature >> bits].add(samples.place(sample), feature & ((1 << bits) - 1), value);
    }
  }

  private List<Feature> featuresOf(int band) {
    ColumnEntries[] columns = bands[band].drain();
    int first = band << bits;
    return IntStream.range(first, Math.min(wanted.length, first + columns.length))
        .filter(feature -> wanted[feature])
        .mapToObj(
            feature ->
                columns[feature - first]
                    .feature(features.name(feature), samples.names().size())
                    .withAnnotations(features.annotations(feature)))
        .toList();
  }

  public void finish() {
    List<Feature> all =
        IntStream.range(0, bands.length)
            .parallel()
            .mapToObj(this::featuresOf)
            .flatMap(List::stream)
            .collect(Collectors.toCollection(ArrayList::new));
    if (all.isEmpty()) {
      throw sink.refusal(0, "the matrix has no features. Check that it is the right file.");
    }
    sink.matrix(samples.names(), all);
  }
}
