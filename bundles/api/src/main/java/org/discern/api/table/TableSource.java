package org.discern.api.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.osgi.annotation.versioning.ProviderType;

/** A file to read, already unpacked if it was gzipped. For use by one thread. */
@ProviderType
public interface TableSource {
  /** The name to use in messages. */
  String name();

  /** Opens the content from its start. May be called more than once; the caller closes each. */
  InputStream open() throws IOException;

  /**
   * Opens the content as text, in the encoding that was asked for or guessed, without a byte-order
   * mark. It refuses a line that is too long to hold. The caller closes it.
   */
  Reader text() throws IOException;

  /** Some thousands of characters from the start of the text; empty if the content is no text. */
  String head() throws IOException;

  /** The most bytes to which a reader may unpack the content, if that is an archive. */
  long unpackingLimit();
}
