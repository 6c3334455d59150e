package org.discern.api.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import java.util.function.UnaryOperator;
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

  /** Opens the content to be read in any order, for a binary format. The caller closes it. */
  SeekableByteChannel channel() throws IOException;

  /**
   * Another file in the same folder that is part of the table, and so of its digest. Empty if there
   * is none, or the table is a stream. It lasts as long as this source.
   *
   * @param name makes its name from this file's, without their folder
   */
  Optional<TableSource> sibling(UnaryOperator<String> name) throws IOException;
}
