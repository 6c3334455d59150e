package org.discern.report.json;

import java.util.List;
import java.util.Map;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Origin;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ValueType;
import org.discern.internal.report.RunContext;
import org.discern.internal.saved.Key;

/** How a result was made. */
public record Provenance(
    Input input,
    Map<String, String> readOptions,
    JsonValue options,
    long seed,
    Map<String, String> versions) {
  /** The saved form of an {@link Origin}. */
  public record Input(
      String name,
      String sha256,
      @Key.OmitEmpty String labelsSha256,
      String reader,
      Map<String, String> assumptions,
      List<String> warnings) {
    public static Input of(Origin origin) {
      return new Input(
          origin.name(),
          origin.sha256(),
          origin.labelsSha256(),
          origin.reader(),
          origin.assumptions(),
          origin.warnings());
    }

    public Origin origin() {
      return new Origin(name, sha256, labelsSha256, reader, assumptions, warnings);
    }
  }

  public static Provenance of(
      Origin origin, RunContext context, Map<String, ?> options, long seed) {
    return new Provenance(
        Input.of(origin),
        context.readOptions().values(),
        JsonValue.of(options),
        seed,
        context.versions());
  }

  /** The inverse of {@link OptionValues#recorded}. */
  public OptionValues values(List<Option<?>> recorded) {
    OptionValues values = OptionValues.NONE;
    for (Option<?> option : recorded) {
      JsonValue saved = options.get(option.key());
      boolean required = option.is(Option.Trait.ALWAYS_RECORDED) && option.defaultValue() != null;
      if (required || saved.optional().isPresent()) {
        try {
          values =
              values.with(
                  option,
                  option.isList()
                      ? saved.list(item -> value(item, option.type()))
                      : value(saved, option.type()));
        } catch (DiscernException e) {
          throw new MalformedResultException(Message.of("in ", options.path(), ", ", e.text()));
        }
      }
    }
    return values;
  }

  private static Object value(JsonValue saved, ValueType type) {
    return switch (type) {
      case FLAG -> saved.flag();
      case TEXT, FILE, PLUGIN -> saved.text();
      case INTEGER -> saved.integer();
      case LONG -> saved.wholeNumber();
      case DECIMAL -> saved.number();
      case SECONDS -> saved.seconds();
    };
  }
}
