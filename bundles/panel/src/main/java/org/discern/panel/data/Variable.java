package org.discern.panel.data;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.jspecify.annotations.Nullable;

/** What a panel counts as one feature: a feature of the table, or the difference of two. */
public record Variable(String name, Feature feature, @Nullable Feature subtracted) {
  /** The category of a variable that is a number. */
  public static final int NUMERIC = -1;

  public static Variable of(Feature feature) {
    return new Variable(feature.name(), feature, null);
  }

  /** The feature that is first by name, less the other, so that the table's order has no say. */
  public static Variable difference(Feature one, Feature other) {
    return one.name().compareTo(other.name()) > 0
        ? difference(other, one)
        : new Variable(one.name() + "-" + other.name(), one, other);
  }

  /** The same variable of other features that have these names. */
  public Variable in(Map<String, Feature> others) {
    return new Variable(
        name,
        Objects.requireNonNull(others.get(feature.name())),
        subtracted == null ? null : others.get(subtracted.name()));
  }

  public Map<String, String> annotations() {
    return subtracted == null ? feature.annotations() : Map.of();
  }

  /** The categories that occur in these samples, or {@link #NUMERIC} alone. */
  public int[] categories(SampleSet samples) {
    if (!feature.nominal()) {
      return new int[] {NUMERIC};
    }
    return IntStream.range(0, samples.size())
        .mapToDouble(i -> feature.value(samples.row(i)))
        .filter(code -> !Double.isNaN(code))
        .mapToInt(code -> (int) code)
        .distinct()
        .sorted()
        .toArray();
  }

  public Optional<String> categoryName(int category) {
    return category == NUMERIC ? Optional.empty() : Optional.of(feature.categories().get(category));
  }

  /** As {@link #values}, but for all rows of the table, and with no copy of a plain feature. */
  public Feature column(int category) {
    if (subtracted == null && category == NUMERIC) {
      return feature;
    }
    double[] values = feature.values();
    double[] other = subtracted == null ? null : subtracted.values();
    Arrays.setAll(
        values,
        i ->
            other != null
                ? values[i] - other[i]
                : Double.isNaN(values[i]) ? values[i] : values[i] == category ? 1 : 0);
    return Feature.numeric(name, values);
  }

  /** The numbers or, for a category, 1 in the samples that have it. */
  public SparseVector values(SampleSet samples, int category) {
    return feature.sparse() && subtracted == null
        ? reordered(samples)
        : gathered(samples, category);
  }

  private SparseVector gathered(SampleSet samples, int category) {
    double[] own = feature.values();
    double[] other = subtracted == null ? null : subtracted.values();
    int[] held = new int[samples.size()];
    double[] values = new double[samples.size()];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      double value = own[samples.row(i)];
      if (other != null) {
        value -= other[samples.row(i)];
      } else if (category != NUMERIC && !Double.isNaN(value)) {
        value = value == category ? 1 : 0;
      }
      held[count] = i;
      values[count] = value;
      count += value != 0 ? 1 : 0;
    }
    return count == values.length
        ? new SparseVector(samples.everyPosition(), values, count)
        : new SparseVector(Arrays.copyOf(held, count), Arrays.copyOf(values, count), values.length);
  }

  /**
   * Sorts the stored values without comparing: a value's place is the number of marks before its
   * own.
   */
  private SparseVector reordered(SampleSet samples) {
    long[] marks = new long[samples.size() / Long.SIZE + 1];
    int[] positions = mark(samples, marks);
    int[] before = countsBefore(marks);
    int[] held = new int[before[marks.length]];
    double[] values = new double[held.length];
    place(positions, marks, before, held, values);
    return new SparseVector(held, values, samples.size());
  }

  private int[] mark(SampleSet samples, long[] marks) {
    int[] positions = new int[feature.stored()];
    for (int j = 0; j < positions.length; j++) {
      int sample =
          feature.storedValue(j) == 0
              ? SampleSet.LEFT_OUT
              : samples.position(feature.storedSample(j));
      positions[j] = sample;
      if (sample != SampleSet.LEFT_OUT) {
        marks[sample >> 6] |= 1L << sample;
      }
    }
    return positions;
  }

  private static int[] countsBefore(long[] marks) {
    int[] before = new int[marks.length + 1];
    for (int word = 0; word < marks.length; word++) {
      before[word + 1] = before[word] + Long.bitCount(marks[word]);
    }
    return before;
  }

  private void place(int[] positions, long[] marks, int[] before, int[] held, double[] values) {
    for (int j = 0; j < positions.length; j++) {
      int sample = positions[j];
      if (sample != SampleSet.LEFT_OUT) {
        int at = before[sample >> 6] + Long.bitCount(marks[sample >> 6] & ((1L << sample) - 1));
        held[at] = sample;
        values[at] = feature.storedValue(j);
      }
    }
  }
}
