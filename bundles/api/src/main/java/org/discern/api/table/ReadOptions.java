package org.discern.api.table;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the user said about a file, by the long name of the command-line option without its hyphens
 * in front: {@code class}, for one. What is not said is guessed. Immutable.
 */
public record ReadOptions(Map<String, String> values) {
  /** Guess everything. */
  public static final ReadOptions NONE = new ReadOptions(Map.of());

  /** The column or annotation that holds the classes. */
  public static final String CLASS = "class";

  public ReadOptions {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public ReadOptions with(String option, String value) {
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(option, value);
    return new ReadOptions(changed);
  }

  public Optional<String> get(String option) {
    return Optional.ofNullable(values.get(option));
  }
}
