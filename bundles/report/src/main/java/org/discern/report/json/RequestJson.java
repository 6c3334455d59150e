package org.discern.report.json;

import java.util.List;
import java.util.Map;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.selection.SelectionRequest;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.option.ValueType;
import org.jspecify.annotations.Nullable;

/** The options of a request in a result's provenance, written and read. */
public final class RequestJson {
  private RequestJson() {}

  public static Map<String, @Nullable Object> options(SelectionRequest request) {
    return RequestOptions.values(request).recorded(RequestOptions.RECORDED);
  }

  public static SelectionRequest request(JsonValue options, long seed) {
    return RequestOptions.request(
        values(options, RequestOptions.RECORDED).with(RequestOptions.SEED, seed));
  }

  /** The inverse of {@link OptionValues#recorded}. */
  public static OptionValues values(JsonValue object, List<Option<?>> options) {
    OptionValues values = OptionValues.NONE;
    for (Option<?> option : options) {
      JsonValue saved = object.get(option.key());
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
          throw new MalformedResultException(Message.of("in ", object.path(), ", ", e.text()));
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
