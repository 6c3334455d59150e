package org.discern.ortools.wire;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * Messages on a worker's output, which native code and the JVM may print to as well. A frame opens
 * with a mark that no text holds, so what lies between frames is skipped. It has a checksum, so
 * what falls inside one is noticed.
 */
public final class Frames {
  private static final long MARK = 0xFF00_FE01_FD02_FC03L;
  private static final int NOISE_KEPT = 300;

  private Frames() {}

  public static void write(OutputStream out, byte[] message) throws IOException {
    out.write(
        ByteBuffer.allocate(2 * Long.BYTES + Integer.BYTES + message.length)
            .putLong(MARK)
            .putInt(message.length)
            .putLong(checksum(message))
            .put(message)
            .array());
    out.flush();
  }

  /** The next message. If the stream ends first, the exception quotes what was printed instead. */
  public static byte[] read(DataInputStream in) throws IOException {
    StringBuilder noise = new StringBuilder();
    for (long window = 0; window != MARK; ) {
      int next = in.read();
      if (next < 0) {
        String printed = noise.toString().strip();
        throw new EOFException(printed.isEmpty() ? "it ended" : "it ended, printing: " + printed);
      }
      window = (window << Byte.SIZE) | next;
      if (noise.length() < NOISE_KEPT) {
        noise.append(next >= ' ' && next <= '~' ? (char) next : ' ');
      }
    }
    int length = in.readInt();
    long checksum = in.readLong();
    byte[] message = in.readNBytes(Math.max(0, length));
    if (checksum(message) != checksum) {
      throw new IOException("its answer was garbled");
    }
    return message;
  }

  private static long checksum(byte[] message) {
    CRC32 crc = new CRC32();
    crc.update(message);
    return crc.getValue();
  }
}
