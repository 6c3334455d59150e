package org.discern.api.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the user said about a file, by the long name of the command-line option without its hyphens
 * in front: {@code class}, for one. What is not said is guessed. A list has a line feed between two
 * items, and a switch is on with any value. Immutable.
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

  /**
   * The column of a number to predict. It, and the next three, become annotations of the samples,
   * which then need no classes.
   */
  public static final String OUTCOME = "outcome";

  /** The column of the times to an event or to the end of follow-up. */
  public static final String TIME = "time";

  /** The column that says whether the event happened. */
  public static final String EVENT = "event";

  /** The columns of the covariates, with commas between them. */
  public static final String ADJUST = "adjust";

  /** The code in {@link #EVENT} that means that the event happened. */
  public static final String EVENT_CODE = "event-code";

  /** The column that holds the coarse classes, which becomes an annotation of the samples. */
  public static final String HIERARCHY = "hierarchy";

  /**
   * The column that holds the {@link Samples#groups groups}, or {@code none} if the samples are
   * independent. By default it is one that is headed like "donor".
   */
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

  /** The matrix to read if the file has one of this name, and {@link #LAYER} names none. */
  public static final String EXPECTED_LAYER = "expected-layer";

  /** The column of the classes of new samples, if they have it and {@link #CLASS} names none. */
  public static final String EXPECTED_CLASS = "expected-class";

  /** A switch: a class with one sample stays, though it is likely a mistyped label. */
  public static final String STRAY_LABELS = "stray-labels";

  /**
   * A switch, for the table of a result that version 0.1 saved: nothing is normalised or left out
   * that it took as it stood.
   */
  public static final String FIRST_DEFAULTS = "first-defaults";

  /** The path of a sample sheet or a CLS file. */
  public static final String LABELS = "labels";

  /** The sheet of the workbook that {@link #LABELS} names. */
  public static final String LABELS_SHEET = "labels-sheet";

  /** A switch: a sample's name may match the sample sheet's in part, if it does so in one way. */
  public static final String PARTIAL_NAMES = "partial-names";

  /** A list of the classes to keep. */
  public static final String CLASSES = "classes";

  /** The class to set against all others. */
  public static final String VERSUS_REST = "versus-rest";

  /** A switch: classes that differ only in their spelling stay apart. */
  public static final String EXACT_CLASSES = "exact-classes";

  /** Where the features are: {@code rows} or {@code columns}. */
  public static final String FEATURES_IN = "features-in";

  /** The column that names the rows. */
  public static final String NAMES = "names";

  /** A list of columns or rows to leave out. */
  public static final String IGNORE = "ignore";

  /**
   * A list of columns or rows that hold data, though they look like identifiers or descriptions.
   */
  public static final String KEEP = "keep";

  /** A list of columns or rows whose values are categories, even if they are numbers. */
  public static final String NOMINAL = "nominal";

  /** A list of the spellings of a missing value. */
  public static final String MISSING = "missing";

  /** A list of words that stand for a value below all measured ones, such as {@code <LOD}. */
  public static final String BELOW = "below";

  /** A list of words that stand for a value above all measured ones. */
  public static final String ABOVE = "above";

  /** A switch: the conventions of the tool that wrote the file are not followed. */
  public static final String NO_CONVENTIONS = "no-conventions";

  /**
   * Where features are in rows, how the headings of the samples start. It is cut from the names.
   */
  public static final String SAMPLE_PREFIX = "sample-prefix";

  /** The column that names the samples of a long table, which has a row for each value. */
  public static final String SAMPLE_COLUMN = "sample-column";

  /** The column that names the features of a long table. */
  public static final String FEATURE_COLUMN = "feature-column";

  /** The column that holds the values of a long table. */
  public static final String VALUE_COLUMN = "value-column";

  /**
   * How to join a long table's values of one sample and feature: {@code mean} or {@code median}.
   */
  public static final String REPLICATES = "replicates";

  /**
   * For a sample with an empty class: {@code fill} it from the sample before, or {@code drop} it.
   */
  public static final String EMPTY_CLASSES = "empty-classes";

  /** Which matrix to read of a file that has several. */
  public static final String LAYER = "layer";

  /**
   * How to scale counts: the id of a {@link Normalizer}, or {@code none}. By default, sequencing
   * counts get {@code log-cp10k} or {@code log-cpm}.
   */
  public static final String NORMALIZE = "normalize";

  /** The id of the reader. */
  public static final String READER = "reader";

  /** The name or number of a workbook's sheet. */
  public static final String SHEET = "sheet";

  /** The character set of text that has no byte-order mark. */
  public static final String ENCODING = "encoding";

  /** {@code comma}, {@code semicolon}, {@code tab}, {@code blanks} or one character. */
  public static final String DELIMITER = "delimiter";

  /** The decimal mark: {@code point} or {@code comma}. */
  public static final String DECIMAL = "decimal";

  /** The line of the header, from 1. */
  public static final String HEADER_LINE = "header-line";

  /** The options that name a column of labels for the samples, which is never a feature. */
  public static final List<String> LABEL_COLUMNS =
      List.of(CLASS, OUTCOME, TIME, EVENT, BATCH, HIERARCHY, GROUP, ADJUST);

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

  /** The items of a list; none if the option is not given. */
  public List<String> list(String option) {
    return get(option).orElse("").lines().toList();
  }

  public boolean has(String option) {
    return values.containsKey(option);
  }
}
