package org.discern.evaluation.checkpoint;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;

/** JSON objects as maps of lists, texts and numbers. A double comes back as it was. */
public final class JsonText {
  private JsonText() {}

  public static String of(Map<String, ?> object) {
    try {
      return JSON.std.asString(object);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty unless the text is a whole object. */
  public static Optional<Map<String, Object>> parse(String text) {
    try {
      return Optional.ofNullable(JSON.std.mapFrom(text));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
