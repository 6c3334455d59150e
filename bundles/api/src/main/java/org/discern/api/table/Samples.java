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
  private final Groups groups;

  /**
   * Which samples are replicates of one another, and so are always held out together.
   *
   * @param name what the samples of a group share, such as the heading "donor"
   * @param values each sample's group; empty for one that belongs with no other
   */
  public record Groups(String name, List<String> values) {
    /** The name of the groups of samples that are called alike. */
    public static final String BY_NAME = "name";

    public Groups {
      values = List.copyOf(values);
    }
  }

  private Samples(
      List<String> names,
      List<String> classNames,
      int[] classes,
      Map<String, List<String>> annotations,
      Groups groups) {
    this.groups = groups;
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
    Groups byName = new Groups(Groups.BY_NAME, names);
    return new Samples(byName.values(), label.categories(), classes, Map.of(), byName);
  }

  /** These samples with other classes, null where the class is unknown. */
  public Samples withLabels(List<? extends @Nullable String> labels) {
    Samples labelled = of(names, labels);
    return new Samples(names, labelled.classNames, labelled.classes, annotations, groups);
  }

  public Samples withGroups(Groups others) {
    requireOneEach(others.name(), others.values());
    return new Samples(names, classNames, classes, annotations, others);
  }

  /** Unless they were given others, the samples that have the same name. */
  public Groups groups() {
    return groups;
  }

  /** These samples with one more thing that is known of each, empty where it is not. */
  public Samples withAnnotation(String name, List<String> values) {
    requireOneEach(name, values);
    Map<String, List<String>> more = new TreeMap<>(annotations);
    more.put(name, List.copyOf(values));
    return new Samples(names, classNames, classes, Collections.unmodifiableMap(more), groups);
  }

  private void requireOneEach(String name, List<String> values) {
    if (values.size() != size()) {
      throw new IllegalArgumentException(
          size() + " samples but " + values.size() + " values of " + name);
    }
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
    Samples kept = of(at(names, samples), labels);
    for (Map.Entry<String, List<String>> annotation : annotations.entrySet()) {
      kept = kept.withAnnotation(annotation.getKey(), at(annotation.getValue(), samples));
    }
    return kept.withGroups(new Groups(groups.name(), at(groups.values(), samples)));
  }

  private static List<String> at(List<String> values, int[] samples) {
    return Arrays.stream(samples).mapToObj(values::get).toList();
  }
}
