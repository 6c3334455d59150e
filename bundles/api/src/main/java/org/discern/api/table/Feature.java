package org.discern.api.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One feature's value in every sample. A nominal value is held as the index of its category, and a
 * missing value as NaN. Immutable.
 *
 * <p>A sparse feature stores only its values that are not 0. To visit every value that may differ
 * from 0, of any feature, count from 0 up to {@link #stored()} and call {@link #storedSample} and
 * {@link #storedValue}.
 */
public final class Feature {
  private final String name;
  private final Values values;
  private final List<String> categories;
  private final Map<String, String> annotations;

  private Feature(
      String name, Values values, List<String> categories, Map<String, String> annotations) {
    this.name = name;
    this.values = values;
    this.categories = categories;
    this.annotations = annotations;
  }

  /** A numeric feature, from a copy of the values. */
  public static Feature numeric(String name, double[] values) {
    return new Feature(name, Values.dense(values.clone()), List.of(), Map.of());
  }

  /**
   * A numeric feature that is 0 in all but the given samples, from a copy of the positions {@code
   * from} up to {@code to} of both arrays.
   *
   * @param samples the number of all samples
   * @throws IllegalArgumentException unless the indices ascend strictly and lie among the samples
   */
  public static Feature sparse(
      String name, int samples, int[] indices, double[] values, int from, int to) {
    return new Feature(
        name,
        Values.sparse(
            samples, Arrays.copyOfRange(indices, from, to), Arrays.copyOfRange(values, from, to)),
        List.of(),
        Map.of());
  }

  /** The same, from values in single precision. */
  public static Feature sparse(
      String name, int samples, int[] indices, float[] values, int from, int to) {
    return new Feature(
        name,
        Values.sparse(
            samples, Arrays.copyOfRange(indices, from, to), Arrays.copyOfRange(values, from, to)),
        List.of(),
        Map.of());
  }

  /** A nominal feature, with null for a missing value. Its categories are sorted by name. */
  public static Feature nominal(String name, List<? extends @Nullable String> values) {
    List<String> categories =
        values.stream().filter(Objects::nonNull).map(String::valueOf).distinct().sorted().toList();
    double[] codes = new double[values.size()];
    int sample = 0;
    for (String value : values) {
      codes[sample++] = value == null ? Double.NaN : Collections.binarySearch(categories, value);
    }
    return new Feature(name, Values.dense(codes), categories, Map.of());
  }

  /** This feature with what its file says about it, such as a gene symbol. */
  public Feature withAnnotations(Map<String, String> annotations) {
    return new Feature(name, values, categories, Map.copyOf(annotations));
  }

  public Feature withName(String name) {
    return new Feature(name, values, categories, annotations);
  }

  public String name() {
    return name;
  }

  public boolean nominal() {
    return !categories.isEmpty();
  }

  /** The categories of a nominal feature; empty for a numeric one. */
  public List<String> categories() {
    return categories;
  }

  public Map<String, String> annotations() {
    return annotations;
  }

  public int samples() {
    return values.length();
  }

  /** Takes a binary search if the feature is sparse. */
  public double value(int sample) {
    return values.get(sample);
  }

  /** A copy of all values. */
  public double[] values() {
    return values.toArray();
  }

  /** Whether zeros are left out of what is stored. */
  public boolean sparse() {
    return values.sparse();
  }

  /** The number of values that are stored: all, unless the feature is sparse. */
  public int stored() {
    return values.stored();
  }

  /** The sample of a stored value. Samples ascend with the position. */
  public int storedSample(int position) {
    return values.index(position);
  }

  /** A stored value, which may be 0 or NaN. */
  public double storedValue(int position) {
    return values.at(position);
  }

  /**
   * A numeric feature with other values in the place of the stored ones, from a copy of them. It
   * shares this one's indices, so it costs less than a new sparse feature.
   */
  public Feature withStoredValues(double[] stored) {
    return new Feature(name, values.replace(stored), List.of(), annotations);
  }

  /** This feature in the given samples, in that order. */
  public Feature select(int[] samples) {
    return select(new RowSelection(samples, samples()));
  }

  Feature select(RowSelection rows) {
    return new Feature(name, values.select(rows), categories, annotations);
  }
}
