package org.discern.internal.engine;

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
    @Nullable String problem) {}
