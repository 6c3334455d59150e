package org.discern.engine;

import org.discern.api.Plugin;
import org.discern.api.selection.Service;

/** A plug-in, with what the engine noted when it came. */
record Installed<T extends Plugin>(T service, Service name, int ranking) {
  String id() {
    return name.id();
  }
}
