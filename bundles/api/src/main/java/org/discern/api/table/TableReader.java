package org.discern.api.table;

import java.io.IOException;
import org.discern.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads one family of file formats. A reader knows syntax alone: the importer finds the classes,
 * joins sample sheets, checks the cells and keeps the limits. Thread-safe.
 */
@ConsumerType
public interface TableReader extends Plugin {
  /** Whether the source looks like this reader's format. Higher-ranked readers are asked first. */
  boolean accepts(TableSource source) throws IOException;

  /**
   * Hands the whole source to the sink. Exceptions from the sink must pass unchanged. One source
   * may be read more than once, each time into a new sink.
   *
   * @throws org.discern.api.DiscernException if the content is damaged or ambiguous
   */
  void read(TableSource source, ReadOptions options, TableSink sink) throws IOException;
}
