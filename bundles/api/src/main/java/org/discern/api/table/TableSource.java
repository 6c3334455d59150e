package org.discern.api.table;

import java.io.IOException;
import java.io.InputStream;
import org.osgi.annotation.versioning.ProviderType;

/** A file to read, already unpacked if it was gzipped. For use by one thread. */
@ProviderType
public interface TableSource {
  /** The name to use in messages. */
  String name();

  /** Opens the content from its start. May be called more than once; the caller closes each. */
  InputStream open() throws IOException;
}
