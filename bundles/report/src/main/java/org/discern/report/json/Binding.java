package org.discern.report.json;

import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.discern.internal.saved.Key;
import org.jspecify.annotations.Nullable;

/**
 * Records to and from a JSON tree. Each component is a key, in the order of declaration, unless
 * {@link Key} says otherwise. An empty optional is null, a constant is its word, and a duration is
 * its seconds. A {@link JsonValue} stands for a part that its record interprets itself.
 *
 * <p>Reading is strict, and names the place of a fault. That is why jackson-jr does not bind these
 * records: it reads an absent number as 0 and 2.5 as the integer 2, and has no optionals.
 */
final class Binding {
  private static final ClassValue<List<Member>> MEMBERS =
      new ClassValue<>() {
        @Override
        protected List<Member> computeValue(Class<?> type) {
          return members(type);
        }
      };

  private Binding() {}

  /** A component, and its index among the arguments of the constructor. */
  private record Member(RecordComponent component, int index, String key) {
    boolean is(Class<? extends Annotation> mark) {
      return component.isAnnotationPresent(mark);
    }
  }

  /** In the order of writing. */
  private static List<Member> members(Class<?> type) {
    List<Member> members = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      Key key = component.getAnnotation(Key.class);
      members.add(
          new Member(component, members.size(), key == null ? component.getName() : key.value()));
    }
    for (Member member : List.copyOf(members)) {
      Key.After after = member.component().getAnnotation(Key.After.class);
      if (after != null) {
        members.removeIf(other -> other.index() == member.index());
        int place = members.stream().map(Member::key).toList().indexOf(after.value());
        if (place < 0) {
          throw new IllegalStateException(type + " has no key " + after.value());
        }
        members.add(place + 1, member);
      }
    }
    return members;
  }

  static @Nullable Object tree(@Nullable Object value) {
    if (value instanceof JsonObject) {
      return value;
    } else if (value instanceof JsonValue part) {
      return tree(part.value());
    } else if (value instanceof Record record) {
      return object(record);
    } else if (value instanceof Map<?, ?> map) {
      JsonObject object = new JsonObject();
      map.forEach((key, item) -> object.with((String) key, item));
      return object;
    } else if (value instanceof List<?> list) {
      return list.stream().map(Binding::tree).toList();
    } else if (value instanceof Optional<?> optional) {
      return tree(optional.orElse(null));
    } else if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    } else if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    } else if (value instanceof Duration time) {
      return time.toMillis() / 1e3;
    }
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
        : value;
  }

  static JsonObject object(Record record) {
    JsonObject object = new JsonObject();
    for (Member member : MEMBERS.get(record.getClass())) {
      Object value;
      try {
        value = member.component().getAccessor().invoke(record);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot write " + record.getClass(), e);
      }
      if (member.is(Key.Inline.class)) {
        object.withAll((Record) value);
      } else if (!member.is(Key.OmitEmpty.class)
          || !value.equals(empty(member.component().getType()))) {
        object.with(
            member.key(), member.is(Key.Sorted.class) ? new TreeMap<>((Map<?, ?>) value) : value);
      }
    }
    return object;
  }

  private static Object empty(Class<?> type) {
    if (type == List.class) {
      return List.of();
    } else if (type == Map.class) {
      return Map.of();
    }
    return type == String.class ? "" : read(JsonValue.of(null), type);
  }

  static Object read(JsonValue json, Type type) {
    Class<?> raw =
        (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    if (raw == JsonValue.class) {
      return json;
    } else if (raw.isRecord()) {
      return record(json, raw);
    } else if (raw == List.class) {
      return json.list(item -> read(item, element(type)));
    } else if (raw == Map.class) {
      return json.map(item -> read(item, element(type)));
    } else if (raw == Optional.class) {
      return json.optional().map(item -> read(item, element(type)));
    } else if (raw == OptionalInt.class) {
      return json.value() == null ? OptionalInt.empty() : OptionalInt.of(json.integer());
    } else if (raw == OptionalDouble.class) {
      return json.value() == null ? OptionalDouble.empty() : OptionalDouble.of(json.number());
    }
    return scalar(json, raw);
  }

  private static Type element(Type container) {
    Type[] arguments = ((ParameterizedType) container).getActualTypeArguments();
    return arguments[arguments.length - 1];
  }

  private static Object scalar(JsonValue json, Class<?> type) {
    if (type == String.class) {
      return json.text();
    } else if (type == double.class || type == Double.class || type == Number.class) {
      return json.number();
    } else if (type == int.class || type == Integer.class) {
      return json.integer();
    } else if (type == long.class || type == Long.class) {
      return json.wholeNumber();
    } else if (type == boolean.class || type == Boolean.class) {
      return json.flag();
    } else if (type == Duration.class) {
      return json.seconds();
    } else if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> Objects.equals(tree(constant), json.value()))
          .findAny()
          .orElseThrow(() -> json.expected("a word that this release knows"));
    }
    throw new IllegalStateException(type + " has no form in JSON");
  }

  private static Object record(JsonValue json, Class<?> type) {
    List<Member> members = MEMBERS.get(type);
    Class<?>[] types = new Class<?>[members.size()];
    Object[] values = new Object[members.size()];
    for (Member member : members) {
      JsonValue part = member.is(Key.Inline.class) ? json : json.get(member.key());
      types[member.index()] = member.component().getType();
      values[member.index()] =
          part.value() == null && member.is(Key.OmitEmpty.class)
              ? empty(member.component().getType())
              : read(part, member.component().getGenericType());
    }
    try {
      return type.getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + type, e);
    }
  }
}
