package org.discern.internal.command;

import org.jspecify.annotations.Nullable;

/**
 * An installed plug-in or a built-in method.
 *
 * @param kind reader, discretizer, lp, mip, heuristic or method
 * @param bundle the symbolic name and version of its bundle, with a blank between them
 * @param preferred whether a request that names none of its kind gets it
 * @param problem why it cannot work here, or null
 */
public record PluginEntry(
    String kind,
    String id,
    String description,
    String bundle,
    boolean preferred,
    @Nullable String problem) {
  /**
   * The kind of an entry for a bundle that should offer a plug-in and does not. Its id is its name.
   */
  public static final String FAILED_BUNDLE = "bundle";
}
