package org.discern.report.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An object that keeps its keys in the order in which they are put. */
public final class JsonObject extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1L;

  /** Adds an entry, whose value is written as {@link Binding} says. */
  public JsonObject with(String key, @Nullable Object value) {
    put(key, Binding.tree(value));
    return this;
  }

  public JsonObject withIf(boolean applies, String key, @Nullable Object value) {
    return applies ? with(key, value) : this;
  }

  /** Adds a list, with an element for each item. */
  public <T> JsonObject withEach(String key, List<T> items, Function<T, ?> element) {
    return with(key, items.stream().map(element).toList());
  }

  public JsonObject withAll(JsonObject entries) {
    putAll(entries);
    return this;
  }

  public JsonObject withAll(Record entries) {
    return withAll(Binding.object(entries));
  }
}
