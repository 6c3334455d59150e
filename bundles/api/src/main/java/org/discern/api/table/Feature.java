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
 */
public final class Feature {
  private final String name;
  private final double[] values;
  private final List<String> categories;
  private final Map<String, String> annotations;

  private Feature(
      String name, double[] values, List<String> categories, Map<String, String> annotations) {
    this.name = name;
    this.values = values;
    this.categories = categories;
    this.annotations = annotations;
  }

  /** A numeric feature, from a copy of the values. */
  public static Feature numeric(String name, double[] values) {
    return new Feature(name, values.clone(), List.of(), Map.of());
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
    return new Feature(name, codes, categories, Map.of());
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
    return values.length;
  }

  public double value(int sample) {
    return values[sample];
  }

  /** A copy of all values. */
  public double[] values() {
    return values.clone();
  }

  /** This feature in the given samples, in that order. */
  public Feature select(int[] samples) {
    double[] kept = new double[samples.length];
    Arrays.setAll(kept, i -> values[samples[i]]);
    return new Feature(name, kept, categories, annotations);
  }
}
