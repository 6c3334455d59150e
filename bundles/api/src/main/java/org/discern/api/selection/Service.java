package org.discern.api.selection;

/**
 * A service that took part in a job.
 *
 * @param kind reader, discretizer, lp, mip or heuristic
 * @param bundle the symbolic name and version of its bundle, with a blank between them
 */
public record Service(String kind, String id, String bundle) {}
