package org.discern.delimited;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.discern.api.table.TableSource;

/**
 * How bytes become text: as the byte-order mark says, else as UTF-8.
 *
 * @param markLength the number of bytes in the mark
 */
record Encoding(Charset charset, int markLength) {
  /** What the decoder puts in place of bytes that the encoding does not allow. */
  static final char UNDECODABLE = '\uFFFD';

  private static final int HEAD_BYTES = 512;

  /** The encoding of a source, or empty if it is not text. */
  static Optional<Encoding> of(TableSource source) throws IOException {
    String head;
    try (InputStream in = source.open()) {
      head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
    if (head.startsWith("\357\273\277")) {
      return Optional.of(new Encoding(StandardCharsets.UTF_8, 3));
    } else if (head.startsWith("\377\376\0\0")) {
      return Optional.of(new Encoding(Charset.forName("UTF-32LE"), 4));
    } else if (head.startsWith("\0\0\376\377")) {
      return Optional.of(new Encoding(Charset.forName("UTF-32BE"), 4));
    } else if (head.startsWith("\377\376")) {
      return Optional.of(new Encoding(StandardCharsets.UTF_16LE, 2));
    } else if (head.startsWith("\376\377")) {
      return Optional.of(new Encoding(StandardCharsets.UTF_16BE, 2));
    }
    // One stray control byte is better reported with its line.
    int controls = 0;
    for (int i = 0; i < head.length(); i++) {
      controls += head.charAt(i) < '\t' ? 1 : 0;
    }
    if (controls > 1) {
      return Optional.empty();
    }
    return Optional.of(new Encoding(StandardCharsets.UTF_8, 0));
  }

  /** The text after the mark. */
  Reader open(TableSource source) throws IOException {
    InputStream in = source.open();
    try {
      in.skipNBytes(markLength);
    } catch (IOException e) {
      in.close();
      throw e;
    }
    return new InputStreamReader(in, charset);
  }
}
