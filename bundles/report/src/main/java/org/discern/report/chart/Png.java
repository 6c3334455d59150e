package org.discern.report.chart;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Pixels as a PNG. ImageIO would need the desktop module, which small runtimes leave out. */
public final class Png {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte[] EIGHT_BIT_RGB = {8, 2, 0, 0, 0};

  private Png() {}

  /** The data URI of rows of RGB values. */
  public static String uri(int[][] pixels) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(file)) {
      out.writeLong(SIGNATURE);
      chunk(
          out,
          "IHDR",
          ByteBuffer.allocate(13)
              .putInt(pixels[0].length)
              .putInt(pixels.length)
              .put(EIGHT_BIT_RGB)
              .array());
      chunk(out, "IDAT", deflated(pixels));
      chunk(out, "IEND", new byte[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(file.toByteArray());
  }

  private static byte[] deflated(int[][] pixels) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      for (int[] row : pixels) {
        // The first byte says that the row is not filtered.
        ByteBuffer line = ByteBuffer.allocate(1 + 3 * row.length).put((byte) 0);
        for (int rgb : row) {
          line.put((byte) (rgb >> 16)).putShort((short) rgb);
        }
        out.write(line.array());
      }
    }
    return packed.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 check = new CRC32();
    check.update(name);
    check.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) check.getValue());
  }
}
