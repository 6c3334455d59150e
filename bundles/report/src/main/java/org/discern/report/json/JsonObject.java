package org.discern.report.json;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.discern.report.wording.Wording;
import org.jspecify.annotations.Nullable;

/** An object that keeps its keys in the order in which they are put. */
public final class JsonObject extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1L;

  /**
   * Adds an entry. An empty optional becomes null, a constant its word, and a duration its seconds
   * to the millisecond.
   */
  JsonObject with(String key, @Nullable Object value) {
    put(key, plain(value));
    return this;
  }

  JsonObject withIf(boolean applies, String key, @Nullable Object value) {
    return applies ? with(key, value) : this;
  }

  /** Adds a list, with an element for each item. */
  <T> JsonObject withEach(String key, List<T> items, Function<T, ?> element) {
    return with(key, items.stream().map(element).toList());
  }

  JsonObject withAll(JsonObject entries) {
    putAll(entries);
    return this;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    } else if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    } else if (value instanceof Duration time) {
      return time.toMillis() / 1e3;
    }
    return value instanceof Enum<?> constant ? Wording.word(constant) : value;
  }
}
