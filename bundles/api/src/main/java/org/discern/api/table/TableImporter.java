package org.discern.api.table;

import java.nio.file.Path;
import org.discern.api.DiscernException;
import org.osgi.annotation.versioning.ProviderType;

/** Reads a file with whichever installed reader understands it. Thread-safe. */
@ProviderType
public interface TableImporter {
  /**
   * Reads a table, plain or gzipped.
   *
   * @throws DiscernException if the file cannot be read, or could be read in more than one way
   */
  Table read(Path file, ReadOptions options);
}
