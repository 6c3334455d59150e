package org.discern.commands;

import java.util.List;
import java.util.Map;
import org.discern.internal.command.PluginEntry;

/** What the framework knows of the installed bundles, running or not. */
public interface Bundles {
  /** Where the commands run with no framework. */
  Bundles NONE = new Bundles() {};

  /** The commands that their manifests name, each with its bundle's name. */
  default Map<String, String> commands() {
    return Map.of();
  }

  /** Those that should offer a plug-in and do not, each with the reason. */
  default List<PluginEntry> failed() {
    return List.of();
  }
}
