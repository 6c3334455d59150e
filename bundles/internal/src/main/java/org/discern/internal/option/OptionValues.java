package org.discern.internal.option;

import java.io.Serializable;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.discern.api.DiscernException;
import org.jspecify.annotations.Nullable;

/** The values of some options, whichever front end they came from. Each is in range. Immutable. */
public final class OptionValues implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final OptionValues NONE = new OptionValues(Map.of());

  /** By the options' names. */
  private final Map<String, Object> values;

  private OptionValues(Map<String, Object> values) {
    this.values = values;
  }

  /**
   * These values and one more, which has the option's {@link ValueType} or is a list of such. Null
   * adds nothing.
   *
   * @throws DiscernException if it is out of range
   */
  public OptionValues with(Option<?> option, @Nullable Object value) {
    if (value == null) {
      return this;
    }
    option.check(value);
    Map<String, Object> more = new HashMap<>(values);
    more.put(option.name(), value);
    return new OptionValues(more);
  }

  public OptionValues without(Option<?> option) {
    Map<String, Object> fewer = new HashMap<>(values);
    fewer.remove(option.name());
    return new OptionValues(fewer);
  }

  /** These values and the others, which win. */
  public OptionValues and(OptionValues others) {
    Map<String, Object> both = new HashMap<>(values);
    both.putAll(others.values);
    return new OptionValues(both);
  }

  /** The values that were given, by the options' names. */
  public Map<String, Object> byName() {
    return new TreeMap<>(values);
  }

  /** The value, else the default, else nothing. */
  @SuppressWarnings("unchecked")
  public <T> Optional<T> find(Option<T> option) {
    return Optional.ofNullable((T) values.getOrDefault(option.name(), option.defaultValue()));
  }

  /** The value of an option that has a default or is required. */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  /** Whether the option has a value other than its default. */
  public boolean has(Option<?> option) {
    Object value = values.get(option.name());
    return value != null && !value.equals(option.defaultValue());
  }

  /**
   * The names in a comma-separated option, each once. {@code \,} is a comma within a name, and a
   * value that is a known name is not split.
   */
  public List<String> names(Option<List<String>> option, Set<String> known) {
    Set<String> names = new LinkedHashSet<>();
    for (String list : get(option)) {
      if (known.contains(list)) {
        names.add(list);
        continue;
      }
      for (String part : list.split("(?<!\\\\),", -1)) {
        String name = part.replace("\\,", ",");
        if (!name.isBlank()) {
          names.add(known.contains(name) ? name : name.strip());
        }
      }
    }
    return List.copyOf(names);
  }

  /** What provenance records of these options, by their keys. A time is in seconds. */
  public Map<String, @Nullable Object> recorded(List<Option<?>> options) {
    Map<String, @Nullable Object> record = new LinkedHashMap<>();
    for (Option<?> option : options) {
      if (has(option) || option.is(Option.Trait.ALWAYS_RECORDED)) {
        Object value = find(option).orElse(null);
        record.put(
            option.key(),
            value instanceof Duration time
                ? (Object) (time.toSeconds() + time.toNanosPart() / 1e9)
                : value);
      }
    }
    return record;
  }

  public static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }

  /** As {@link #find}, for a whole number. */
  public OptionalInt findInt(Option<Integer> option) {
    Optional<Integer> value = find(option);
    return value.isPresent() ? OptionalInt.of(value.get()) : OptionalInt.empty();
  }
}
