package org.discern.internal.command;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The web page and the HTTP API, while they are offered. */
@ProviderType
public interface WebServer {
  /** The name of their configuration. With a dot and a key, it also names a system property. */
  String PID = "org.discern.web";

  /** The keys of the limits, and of the names by which the server may be called. */
  List<String> KEYS =
      List.of("uploadMegabytes", "diskMegabytes", "jobSeconds", "tableHours", "hosts");

  /** What a request must show. */
  String token();
}
