package org.discern.internal.report;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.discern.api.table.ReadOptions;

/**
 * What only the caller of a command knows, and what it takes to repeat it.
 *
 * @param readOptions what the user said about the table
 * @param totalTime from the start of the command to the end of its work
 * @param versions the version of each part by its name: discern, java
 */
public record RunContext(
    ReadOptions readOptions, Duration totalTime, Map<String, String> versions) {
  public RunContext {
    versions = Collections.unmodifiableMap(new TreeMap<>(versions));
  }
}
