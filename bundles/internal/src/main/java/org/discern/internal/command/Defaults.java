package org.discern.internal.command;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Where the configured defaults are kept. Thread-safe. */
public interface Defaults {
  /** The keys that are set, with their values. */
  Map<String, String> read() throws IOException;

  /** Sets a key or, given no value, removes it. The engine hears of it a moment later. */
  void write(String key, Optional<String> value) throws IOException;
}
