package org.discern.importing.unpacking;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.ZipException;
import org.discern.api.DiscernException;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;
import org.discern.internal.text.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * A file's text. It counts lines, so as to limit their length and to place a fault in unpacking.
 * Where the encoding is not known, it is guessed at the first byte beyond ASCII.
 */
final class DecodedText extends Reader {
  private final String name;
  private final InputStream in;
  private final Limits limits;
  private final byte[] bytes = new byte[StoredBytes.BUFFER_BYTES];

  /** Where the latest characters have controls, which may end lines. */
  private final int[] controls = new int[StoredBytes.BUFFER_BYTES];

  private Charset charset = StandardCharsets.UTF_8;
  private boolean guessedCodePage;
  private int markLength;

  /** Null as long as all was ASCII. */
  private @Nullable Reader decoder;

  private long line = 1;
  private long lineLength;
  private char last;

  DecodedText(String name, InputStream in, Encoding encoding, Limits limits) {
    this.name = name;
    this.in = in;
    this.limits = limits;
    markLength = encoding.markLength();
    if (encoding.charset() != null) {
      charset = encoding.charset();
      decoder = new InputStreamReader(in, charset);
    }
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int read;
    try {
      if (markLength > 0) {
        in.skipNBytes(markLength);
        markLength = 0;
      }
      read =
          decoder == null ? readAscii(into, offset, length) : decode(decoder, into, offset, length);
    } catch (EOFException e) {
      throw refusal("the file is cut off here. Download or copy it again.", e);
    } catch (ZipException e) {
      throw refusal(
          "the file is damaged at or before this line (%s). Download or copy it again."
              .formatted(e.getMessage()),
          e);
    }
    return read;
  }

  private int readAscii(char[] into, int offset, int length) throws IOException {
    int read = in.read(bytes, 0, Math.min(length, bytes.length));
    // One pass copies the bytes, and stops only at those that need a closer look.
    int stops = 0;
    int at = widen(into, offset, 0, read);
    for (; at < read && bytes[at] >= 0; at = widen(into, offset, at + 1, read)) {
      controls[stops++] = offset + at;
    }
    if (at >= read) {
      return countLines(into, offset, read, stops);
    }
    byte[] ahead = in.readNBytes(bytes.length);
    byte[] seen = Arrays.copyOf(bytes, read + ahead.length);
    System.arraycopy(ahead, 0, seen, read, ahead.length);
    charset = Encoding.guess(seen);
    guessedCodePage = !charset.equals(StandardCharsets.UTF_8);
    decoder =
        new InputStreamReader(new SequenceInputStream(new ByteArrayInputStream(seen), in), charset);
    return decode(decoder, into, offset, length);
  }

  /**
   * Copies bytes up to and with the first that is a control or not ASCII, and returns its place.
   */
  private int widen(char[] into, int offset, int from, int to) {
    for (int at = from; at < to; at++) {
      into[offset + at] = (char) bytes[at];
      if (bytes[at] <= '\r' && bytes[at] != '\t') {
        return at;
      }
    }
    return to;
  }

  private int decode(Reader text, char[] into, int offset, int length) throws IOException {
    int read = text.read(into, offset, Math.min(length, controls.length));
    int stops = 0;
    for (int at = offset; at < offset + read; at++) {
      if (into[at] <= '\r') {
        controls[stops++] = at;
      }
    }
    return countLines(into, offset, read, stops);
  }

  /** Returns the number of characters that were read. */
  private int countLines(char[] text, int start, int read, int stops) {
    if (read <= 0) {
      return read;
    }
    int end = start + read;
    int lineStart = start;
    for (int stop = 0; stop < stops; stop++) {
      int at = controls[stop];
      if (text[at] == '\n' || text[at] == '\r') {
        line += text[at] == '\n' && (at > start ? text[at - 1] : last) == '\r' ? 0 : 1;
        lineStart = at + 1;
        lineLength = 0;
      }
    }
    last = text[end - 1];
    lineLength += end - lineStart;

    if (lineLength > limits.lineChars()) {
      throw refusal(
          String.format(
              Locale.ROOT,
              "the line is longer than the limit of %,d characters. Check that this is a table. %s",
              limits.lineChars(),
              limits.largerHeap()),
          null);
    }
    return read;
  }

  private DiscernException refusal(String reason, @Nullable IOException cause) {
    return new DiscernException(
        DiscernException.Kind.INPUT, name + ", line " + line + ": " + reason, cause);
  }

  void report(Diagnostics diagnostics) {
    diagnostics.assume("encoding", charset.name());
    if (guessedCodePage) {
      diagnostics.warn(
          "%s is not UTF-8, and was read as %s. If names look wrong, give --encoding."
              .formatted(name, charset.name()));
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
