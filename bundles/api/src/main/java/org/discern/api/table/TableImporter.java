package org.discern.api.table;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.discern.api.DiscernException;
import org.osgi.annotation.versioning.ProviderType;

/** Reads a file with whichever installed reader understands it. Thread-safe. */
@ProviderType
public interface TableImporter {
  /**
   * Reads a table, plain or gzipped, or a 10x folder.
   *
   * @throws DiscernException if the file cannot be read, or could be read in more than one way
   */
  Table read(Path file, ReadOptions options);

  /** The same, and tells what share of the file has been read, from 0 to 1, on any thread. */
  default Table read(Path file, ReadOptions options, DoubleConsumer progress) {
    return read(file, options);
  }

  /**
   * The same, and gives a preview of as much as was understood, even if the table is then refused.
   */
  default Table read(
      Path file, ReadOptions options, DoubleConsumer progress, Consumer<Preview> preview) {
    return read(file, options, progress);
  }

  /**
   * Reads a table from a stream, which is left open.
   *
   * @param name what messages and results call it
   * @throws DiscernException if it cannot be read, or could be read in more than one way
   */
  Table read(InputStream in, String name, ReadOptions options);
}
