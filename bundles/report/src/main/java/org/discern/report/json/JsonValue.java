package org.discern.report.json;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.discern.report.wording.Wording;
import org.jspecify.annotations.Nullable;

/** A value in a saved result, with its path for the message if it is not what it must be. */
record JsonValue(String path, @Nullable Object value) {
  /** The value under a key, which is absent if this object lacks the key. */
  JsonValue get(String key) {
    return new JsonValue(path.isEmpty() ? key : path + "." + key, object().get(key));
  }

  /** This value, unless it is absent or null. */
  Optional<JsonValue> optional() {
    return value == null ? Optional.empty() : Optional.of(this);
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw expected("text");
  }

  boolean flag() {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw expected("true or false");
  }

  double number() {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw expected("a number");
  }

  long wholeNumber() {
    if (value instanceof Number number && Checksum.whole(number)) {
      return number.longValue();
    }
    throw expected("a whole number");
  }

  int integer() {
    long number = wholeNumber();
    if (number != (int) number) {
      throw expected("a whole number of 32 bits");
    }
    return (int) number;
  }

  Duration seconds() {
    double seconds = number();
    if (seconds < 0 || seconds >= Long.MAX_VALUE / 2.0) {
      throw expected("a number of seconds");
    }
    return Duration.ofSeconds((long) seconds, Math.round(seconds % 1 * 1e9));
  }

  <E extends Enum<E>> E constant(Class<E> type) {
    for (E constant : type.getEnumConstants()) {
      if (Wording.word(constant).equals(value)) {
        return constant;
      }
    }
    throw expected("a word that this release knows");
  }

  <T> List<T> list(Function<JsonValue, T> reader) {
    if (!(value instanceof List<?> items)) {
      throw expected("a list");
    }
    List<T> list = new ArrayList<>();
    for (Object item : items) {
      list.add(reader.apply(new JsonValue(path + "[" + list.size() + "]", item)));
    }
    return List.copyOf(list);
  }

  <T> Map<String, T> map(Function<JsonValue, T> reader) {
    Map<String, T> map = new LinkedHashMap<>();
    for (Object key : object().keySet()) {
      map.put((String) key, reader.apply(get((String) key)));
    }
    return map;
  }

  /** As {@link #list}, where an absent list is empty. */
  <T> List<T> listIfAny(Function<JsonValue, T> reader) {
    return value == null ? List.of() : list(reader);
  }

  /** As {@link #map}, where an absent object is empty. */
  <T> Map<String, T> mapIfAny(Function<JsonValue, T> reader) {
    return value == null ? Map.of() : map(reader);
  }

  OptionalInt optionalInteger() {
    return value == null ? OptionalInt.empty() : OptionalInt.of(integer());
  }

  MalformedResultException expected(String what) {
    return new MalformedResultException(path + (value == null ? " is missing" : " is not " + what));
  }

  private Map<?, ?> object() {
    if (value instanceof Map<?, ?> object) {
      return object;
    }
    throw expected("an object");
  }
}
