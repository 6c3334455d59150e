package org.discern.report.json;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The SHA-256 of a document's content. White space, the order of keys and the spelling of a number
 * or a character do not count, so a result may pass through other JSON tools. The encoding is part
 * of format 1, and docs/results.md states it.
 */
public final class Checksum {
  static final String KEY = "checksum";

  private final MessageDigest digest;
  private final ByteBuffer token = ByteBuffer.allocate(1 + Long.BYTES);

  private Checksum() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** The document of a saved result, with its checksum as the last key. */
  public static JsonObject appendedTo(Record result) {
    JsonObject document = Binding.object(result);
    return document.with(KEY, of(document));
  }

  /** The checksum of everything in the document but the checksum itself. */
  static String of(Map<?, ?> document) {
    Map<?, ?> content = new HashMap<>(document);
    content.remove(KEY);
    Checksum checksum = new Checksum();
    checksum.add(content);
    return HexFormat.of().formatHex(checksum.digest.digest());
  }

  /** Whether a number is a whole one that a long holds, however it was spelled. */
  public static boolean whole(Number number) {
    double value = number.doubleValue();
    return number instanceof Long || (value == Math.rint(value) && Math.abs(value) < 0x1p63);
  }

  private void add(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      add('o', object.size());
      for (Map.Entry<?, ?> entry : new TreeMap<>(object).entrySet()) {
        add(entry.getKey());
        add(entry.getValue());
      }
    } else if (value instanceof List<?> list) {
      add('a', list.size());
      for (Object item : list) {
        add(item);
      }
    } else if (value instanceof String text) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      add('s', bytes.length);
      digest.update(bytes);
    } else if (value instanceof Number number) {
      if (whole(number)) {
        add('i', number.longValue());
      } else {
        add('d', Double.doubleToLongBits(number.doubleValue()));
      }
    } else if (value instanceof Boolean flag) {
      add('b', flag ? 1 : 0);
    } else {
      add('n', 0);
    }
  }

  private void add(char tag, long number) {
    digest.update(token.clear().put((byte) tag).putLong(number).array());
  }
}
