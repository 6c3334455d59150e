package org.discern.api.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of a table: each sample's name and class. Names need not be distinct. Immutable. */
public final class Samples {
  /** The class of a sample that has none. */
  public static final int UNLABELLED = -1;

  private final List<String> names;
  private final List<String> classNames;
  private final int[] classes;
  private final Map<String, List<String>> annotations;

  private Samples(
      List<String> names,
      List<String> classNames,
      int[] classes,
      Map<String, List<String>> annotations) {
    this.annotations = annotations;
    this.names = names;
    this.classNames = classNames;
    this.classes = classes;
  }

  /** Samples with one label each, null where the class is unknown. */
  public static Samples of(List<String> names, List<? extends @Nullable String> labels) {
    if (names.size() != labels.size()) {
      throw new IllegalArgumentException(
          names.size() + " samples but " + labels.size() + " labels");
    }
    Feature label = Feature.nominal("class", labels);
    int[] classes = new int[names.size()];
    Arrays.setAll(classes, i -> Double.isNaN(label.value(i)) ? UNLABELLED : (int) label.value(i));
    return new Samples(List.copyOf(names), label.categories(), classes, Map.of());
  }

  /** These samples with one more thing that is known of each, empty where it is not. */
  public Samples withAnnotation(String name, List<String> values) {
    if (values.size() != size()) {
      throw new IllegalArgumentException(
          size() + " samples but " + values.size() + " values of " + name);
    }
    Map<String, List<String>> more = new TreeMap<>(annotations);
    more.put(name, List.copyOf(values));
    return new Samples(names, classNames, classes, Collections.unmodifiableMap(more));
  }

  /** What is known of the samples and is neither class nor feature, such as a batch, by name. */
  public Map<String, List<String>> annotations() {
    return annotations;
  }

  public int size() {
    return classes.length;
  }

  public List<String> names() {
    return names;
  }

  /** The classes that occur, sorted by name. */
  public List<String> classNames() {
    return classNames;
  }

  /** An index into {@link #classNames}, or {@link #UNLABELLED}. */
  public int classOf(int sample) {
    return classes[sample];
  }

  /** The name of a sample's class, or null if it has none. */
  public @Nullable String label(int sample) {
    return classes[sample] == UNLABELLED ? null : classNames.get(classes[sample]);
  }

  /** The number of samples in each class, in the order of {@link #classNames}. */
  public Map<String, Integer> classSizes() {
    Map<String, Integer> sizes = new TreeMap<>();
    for (int index : classes) {
      if (index != UNLABELLED) {
        sizes.merge(classNames.get(index), 1, Integer::sum);
      }
    }
    return Collections.unmodifiableMap(sizes);
  }

  /** The given samples, in that order. */
  public Samples select(int[] samples) {
    List<@Nullable String> labels = new ArrayList<>();
    for (int sample : samples) {
      labels.add(label(sample));
    }
    Samples kept = of(Arrays.stream(samples).mapToObj(names::get).toList(), labels);
    for (Map.Entry<String, List<String>> annotation : annotations.entrySet()) {
      kept =
          kept.withAnnotation(
              annotation.getKey(),
              Arrays.stream(samples).mapToObj(annotation.getValue()::get).toList());
    }
    return kept;
  }
}
