package org.discern.engine.plugins;

import java.util.List;

/**
 * The plug-ins of a job by their ids, with the defaults filled in.
 *
 * @param phased whether the method takes each phase whole, and so is no heuristic
 * @param warnings one for each configured plug-in that another has to stand in for
 */
public record PluginChoice(
    String discretizer,
    String method,
    boolean phased,
    Backend lp,
    Backend mip,
    List<String> warnings) {
  /**
   * A backend that is tried first.
   *
   * @param named whether the user asked for it, so that no other may take its place
   */
  public record Backend(String id, boolean named) {}
}
