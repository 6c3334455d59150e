package org.discern.internal.command;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A command as data, from a program and not from a command line.
 *
 * @param values of its parameters and options, by their names or their keys in provenance. A value
 *     is a text, a number, a boolean or a list of such.
 * @param files what each name of a file in the values stands for. No other file can be read.
 */
public record Call(String command, Map<String, Object> values, Map<String, Path> files) {
  public Call {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    files = Map.copyOf(files);
  }
}
