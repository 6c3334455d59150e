package org.discern.importing.unpacking;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks all members of a gzip file (RFC 1952). The JDK's stream takes any fault in a later
 * member's header for the end of the file, and so gives a part of a table as if it were all.
 *
 * <p>It throws {@link EOFException} for a file that is cut off, and {@link ZipException} for one
 * that is damaged.
 */
final class GzipStream extends BlockStream {
  private static final int DEFLATE = 8;
  private static final int HEADER_CHECKSUM = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  /** The extra field "BC" marks a block of BGZF, which bgzip and samtools write. */
  private static final int BGZF = 'B' | 'C' << 8;

  private final InputStream in;
  private final ByteBuffer packed = ByteBuffer.allocate(StoredBytes.BUFFER_BYTES).limit(0);
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private boolean inMember;
  private boolean bgzf;

  GzipStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (length > 0) {
      if (!inMember && !startMember()) {
        return -1;
      }
      int read = inflate(into, offset, length);
      if (read > 0) {
        checksum.update(into, offset, read);
        return read;
      } else if (inflater.finished()) {
        endMember();
      } else {
        requireMore();
      }
    }
    return 0;
  }

  private int inflate(byte[] into, int offset, int length) throws ZipException {
    try {
      inflater.setInput(packed);
      return inflater.inflate(into, offset, length);
    } catch (DataFormatException e) {
      throw (ZipException) new ZipException(e.getMessage()).initCause(e);
    }
  }

  /** Reads a member's header, unless the file ends. */
  private boolean startMember() throws IOException {
    boolean padded = skipZeros();
    if (!hasMore()) {
      // BGZF ends with an empty block, since a file cut between two blocks is still good gzip.
      if (bgzf && inflater.getBytesWritten() > 0) {
        throw new EOFException("it is BGZF, and lacks the end marker");
      }
      return false;
    }
    if (padded || number(1) != 0x1F || number(1) != 0x8B) {
      throw new ZipException("what follows a gzip member is no gzip");
    }
    int method = number(1);
    int flags = number(1);
    if (method != DEFLATE || (flags & RESERVED) != 0) {
      throw new ZipException("a gzip member has an unknown method or flag");
    }
    discard(6);
    bgzf = (flags & EXTRA) != 0 && extraFieldsMarkBgzf();
    while ((flags & NAME) != 0 && number(1) != 0) {}
    while ((flags & COMMENT) != 0 && number(1) != 0) {}
    discard((flags & HEADER_CHECKSUM) != 0 ? 2 : 0);
    inflater.reset();
    checksum.reset();
    inMember = true;
    return true;
  }

  /** Tapes and some transfers pad a file with zeros, which gzip itself allows at the end. */
  private boolean skipZeros() throws IOException {
    boolean any = false;
    while (hasMore() && packed.get(packed.position()) == 0) {
      packed.get();
      any = true;
    }
    return any;
  }

  private boolean extraFieldsMarkBgzf() throws IOException {
    boolean found = false;
    int rest = number(2);
    while (rest >= 4) {
      found |= number(2) == BGZF;
      int length = Math.min(number(2), rest - 4);
      discard(length);
      rest -= 4 + length;
    }
    discard(rest);
    return found;
  }

  private void endMember() throws IOException {
    if (number(4) != (int) checksum.getValue() || number(4) != (int) inflater.getBytesWritten()) {
      throw new ZipException("a gzip member does not match its checksum");
    }
    inMember = false;
  }

  /** A number of so many bytes, the lowest first. */
  private int number(int bytes) throws IOException {
    int number = 0;
    for (int i = 0; i < bytes; i++) {
      requireMore();
      number |= Byte.toUnsignedInt(packed.get()) << (8 * i);
    }
    return number;
  }

  private void discard(int bytes) throws IOException {
    for (int i = 0; i < bytes; i++) {
      number(1);
    }
  }

  private void requireMore() throws IOException {
    if (!hasMore()) {
      throw new EOFException("it ends within a gzip member");
    }
  }

  private boolean hasMore() throws IOException {
    if (!packed.hasRemaining()) {
      packed.clear().limit(Math.max(0, in.read(packed.array())));
    }
    return packed.hasRemaining();
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    in.close();
  }
}
