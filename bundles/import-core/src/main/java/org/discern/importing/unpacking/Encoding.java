package org.discern.importing.unpacking;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * How bytes become text.
 *
 * @param charset null if it is left to the first bytes beyond ASCII
 * @param markLength the number of bytes in the byte-order mark
 */
record Encoding(@Nullable Charset charset, int markLength) {
  /** What a decoder puts in place of bytes that the encoding does not allow. */
  static final char UNDECODABLE = '\uFFFD';

  static final int TELLING_BYTES = 512;

  /** The encoding of content with this start, or empty if it is not text. */
  static Optional<Encoding> of(byte[] start, ReadOptions options) {
    Optional<Charset> asked = options.get(ReadOptions.ENCODING).map(Encoding::named);
    String head = new String(start, StandardCharsets.ISO_8859_1);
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
    } else if (Signature.of(start).isPresent()) {
      return Optional.empty();
    } else if (asked.isPresent()) {
      return Optional.of(new Encoding(asked.get(), 0));
    }
    int[] zeros = new int[2];
    int controls = 0;
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
      controls += head.charAt(i) < '\t' ? 1 : 0;
    }
    if (3 * Math.abs(zeros[0] - zeros[1]) > start.length) {
      return Optional.of(
          new Encoding(
              zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0));
    }
    // A stray control byte or two is better reported with its line.
    return controls > 2 ? Optional.empty() : Optional.of(new Encoding(null, 0));
  }

  /** UTF-8 if any bytes beyond ASCII are valid in it, as those of a code page hardly ever are. */
  static Charset guess(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8)
            .chars()
            .anyMatch(c -> c > Byte.MAX_VALUE && c != UNDECODABLE)
        ? StandardCharsets.UTF_8
        : Charset.forName("windows-1252");
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new DiscernException(
          DiscernException.Kind.INPUT,
          Message.of(
              "there is no encoding " + Diagnostics.quote(name) + ". Give ",
              Message.option(ReadOptions.ENCODING),
              " a name such as UTF-8, UTF-16LE, windows-1250 or Shift_JIS."),
          e);
    }
  }
}
