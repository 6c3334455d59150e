package org.discern.api.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A look into a table, from which a user can choose how to read it. Immutable.
 *
 * @param samples the names of the first few
 * @param variables the sample sheet's columns, the annotations, and of the table's own columns the
 *     first, the last, and those that may be no features. Where features are in rows, so are these
 * @param choices what an option may be for this file, by its name in {@link ReadOptions}. For
 *     "outcome", the annotations of numbers that are read only if an option names them
 */
public record Preview(
    List<String> samples, List<Variable> variables, Map<String, List<String>> choices) {
  public Preview {
    samples = List.copyOf(samples);
    variables = List.copyOf(variables);
    choices = Collections.unmodifiableMap(new TreeMap<>(choices));
  }

  /**
   * Something that is known of each sample.
   *
   * @param use {@link #FEATURE}, {@link #LEFT_OUT}, the name of the option that it serves, such as
   *     "class", or empty if it has no use or the reading did not get so far
   * @param reason why it was left out
   * @param values those of the first samples, as the file has them
   * @param distinct how many different values it has
   * @param levels those values, if they are few
   */
  public record Variable(
      String name,
      String use,
      String reason,
      List<String> values,
      boolean numeric,
      int distinct,
      List<String> levels) {
    public static final String FEATURE = "feature";
    public static final String LEFT_OUT = "left out";

    public Variable {
      values = List.copyOf(values);
      levels = List.copyOf(levels);
    }
  }
}
