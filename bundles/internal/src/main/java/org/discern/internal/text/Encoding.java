package org.discern.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How bytes become text. Detectors that go by the letters of a language misread tables, which are
 * mostly numbers.
 *
 * @param charset null if it is left to a {@link #guess} at the first bytes beyond ASCII
 * @param markLength the number of bytes in the byte-order mark
 */
public record Encoding(@Nullable Charset charset, int markLength) {
  /** What a decoder puts in place of bytes that the encoding does not allow. */
  public static final char UNDECODABLE = '\uFFFD';

  /** So many bytes at the start tell the encoding. */
  public static final int TELLING_BYTES = 512;

  private static final String[][] MARKS = {
    {"\357\273\277", "UTF-8"},
    {"\377\376\0\0", "UTF-32LE"},
    {"\0\0\376\377", "UTF-32BE"},
    {"\377\376", "UTF-16LE"},
    {"\376\377", "UTF-16BE"}
  };

  /** The encoding of content with this start, or empty if it is not text. */
  public static Optional<Encoding> of(byte[] start, Optional<Charset> asked) {
    String head = new String(start, 0, Math.min(start.length, TELLING_BYTES), ISO_8859_1);
    for (String[] mark : MARKS) {
      if (head.startsWith(mark[0])) {
        return Optional.of(new Encoding(Charset.forName(mark[1]), mark[0].length()));
      }
    }
    if (asked.isPresent()) {
      return Optional.of(new Encoding(asked.get(), 0));
    }
    int[] zeros = new int[2];
    int controls = 0;
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
      controls += head.charAt(i) < '\t' ? 1 : 0;
    }
    if (3 * Math.abs(zeros[0] - zeros[1]) > head.length()) {
      return Optional.of(new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, 0));
    }
    // A stray control byte or two is better reported with its line.
    return controls > 2 ? Optional.empty() : Optional.of(new Encoding(null, 0));
  }

  /** UTF-8 if any bytes beyond ASCII are valid in it, as those of a code page hardly ever are. */
  public static Charset guess(byte[] bytes) {
    return new String(bytes, UTF_8).chars().anyMatch(c -> c > Byte.MAX_VALUE && c != UNDECODABLE)
        ? UTF_8
        : Charset.forName("windows-1252");
  }

  /** The text of a whole file. */
  String decode(byte[] bytes) {
    return new String(
        bytes, markLength, bytes.length - markLength, charset == null ? guess(bytes) : charset);
  }
}
