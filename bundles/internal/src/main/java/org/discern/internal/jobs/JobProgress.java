package org.discern.internal.jobs;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * How far a task has come.
 *
 * @param stage in a few words, such as "Fold 3 of 25"
 * @param numbers to show after the stage, by name and in the map's order
 * @param details saved with the job for the task's own bundle to read, and never shown
 */
public record JobProgress(String stage, Map<String, Number> numbers, Map<String, String> details) {
  /** The key, among the details, of the size of the best set or panel so far. */
  public static final String K = "k";

  /** Until a task has reported. */
  public static final JobProgress STARTING = of("Starting");

  public JobProgress {
    numbers = Collections.unmodifiableMap(new LinkedHashMap<>(numbers));
    details = Map.copyOf(details);
  }

  public static JobProgress of(String stage) {
    return new JobProgress(stage, Map.of(), Map.of());
  }

  /** With one more number, as in {@code of("Swapping").with("loss", 0.31)}. */
  public JobProgress with(String name, Number value) {
    Map<String, Number> more = new LinkedHashMap<>(numbers);
    more.put(name, value);
    return new JobProgress(stage, more, details);
  }

  /** The stage and its numbers, as in "Swapping, loss 0.3100". */
  public String text() {
    StringBuilder text = new StringBuilder(stage);
    numbers.forEach(
        (name, value) ->
            text.append(", ")
                .append(name)
                .append(' ')
                .append(
                    value instanceof Double real
                        ? String.format(Locale.ROOT, "%.4g", real)
                        : value));
    return text.toString();
  }
}
