package org.discern.engine.result;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.discern.api.selection.Selection;
import org.discern.api.table.ReadOptions;
import org.discern.internal.report.RunContext;

/**
 * A selection and what only its caller knows about it: all that a saved result holds.
 *
 * @param readOptions what the user said about the table
 * @param totalTime from the start of the command to the end of solving
 * @param versions the version of each part by its name: discern, java
 */
public record Run(
    Selection selection,
    ReadOptions readOptions,
    Duration readTime,
    Duration totalTime,
    Map<String, String> versions) {
  public Run {
    versions = Collections.unmodifiableMap(new TreeMap<>(versions));
  }

  public RunContext context() {
    return new RunContext(readOptions, totalTime, versions);
  }
}
