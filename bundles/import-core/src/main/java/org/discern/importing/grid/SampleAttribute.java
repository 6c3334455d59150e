package org.discern.importing.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.values.MissingValues;

/**
 * A text for each sample, which may be its class, batch or group.
 *
 * @param place how messages name it
 * @param verbatim whether only an empty value is missing, and not "NA"
 * @param variable its index among the table's variables, or {@link #ELSEWHERE}
 */
public record SampleAttribute(
    String name, String place, List<String> values, boolean verbatim, int variable) {
  public static final int ELSEWHERE = -1;

  public SampleAttribute withValues(List<String> others) {
    return new SampleAttribute(name, place, others, verbatim, variable);
  }

  /** The values, with the missing ones empty. */
  public List<String> present(MissingValues missing) {
    return values.stream().map(value -> missing.covers(value, verbatim) ? "" : value).toList();
  }

  /** How often each value occurs that is not empty, in the order of their first appearance. */
  public static Map<String, Integer> counts(List<String> values) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    counts.remove("");
    return counts;
  }

  public static String summary(List<String> values) {
    List<String> items = new ArrayList<>();
    counts(values).forEach((value, count) -> items.add(Diagnostics.quote(value) + " " + count));
    return Diagnostics.some(items);
  }
}
