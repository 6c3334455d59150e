package org.discern.api.table;

import java.io.IOException;
import org.discern.api.DiscernException;
import org.discern.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads one family of file formats. Thread-safe. */
@ConsumerType
public interface TableReader extends Plugin {
  /** Whether the source looks like this reader's format. Higher-ranked readers are asked first. */
  boolean accepts(TableSource source) throws IOException;

  /**
   * Reads the whole source. The importer fills in the digest and the reader's id.
   *
   * @throws DiscernException if the content is damaged or ambiguous
   */
  Table read(TableSource source, ReadOptions options) throws IOException;
}
