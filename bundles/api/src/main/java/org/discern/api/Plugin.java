package org.discern.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that users choose by name. Register it under one of the interfaces that extend this
 * one.
 *
 * <p>Every plug-in must be thread-safe, since jobs share it, and cheap to construct.
 */
@ConsumerType
public interface Plugin {
  /** The stable name that users type, in lower case with hyphens. Unique within its kind. */
  String id();

  /** One line for the list of plug-ins. */
  String description();

  /** Why the plug-in cannot work on this machine, or empty if it can. */
  default Optional<String> problem() {
    return Optional.empty();
  }
}
