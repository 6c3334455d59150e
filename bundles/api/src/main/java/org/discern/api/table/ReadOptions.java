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

  /**
   * The column that holds the batches. It becomes an annotation of the samples, under that name.
   */
  public static final String BATCH = "batch";

  /** The column that holds the groups. It becomes an annotation of the samples, under that name. */
  public static final String GROUP = "group";

  /** The names of samples to leave out, with a line feed between two. */
  public static final String DROP_SAMPLES = "drop-samples";

  /** With any value: samples that have no class are kept, and the table need have no classes. */
  public static final String UNLABELLED = "unlabelled";

  /**
   * Names that the features are expected to have, with a line feed between two. Where they stand
   * tells the orientation of a table that has no classes.
   */
  public static final String EXPECTED_FEATURES = "expected-features";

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
