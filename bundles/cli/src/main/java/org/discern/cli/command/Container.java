package org.discern.cli.command;

import java.util.List;
import org.discern.api.DiscernException;
import org.discern.internal.command.WebServer;
import org.discern.internal.engine.PluginEntry;

/** The OSGi framework, for the few commands that look at it. */
public interface Container {
  /** Where the commands run with no framework. */
  Container NONE = new Container() {};

  /** The bundles that should offer a plug-in and do not, each with the reason. */
  default List<PluginEntry> failedBundles() {
    return List.of();
  }

  /** Starts the bundles of the web server, which read their settings from system properties. */
  default WebServer startWebServer() {
    throw DiscernException.input(
        "this installation has no web server. Use bin/discern of Discern's tarball.");
  }
}
