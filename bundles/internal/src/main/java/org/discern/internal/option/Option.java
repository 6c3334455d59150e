package org.discern.internal.option;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one option, or of one positional parameter. Immutable.
 *
 * <pre>{@code
 * Option.integer("folds", "N", "Split the samples into N parts.").atLeast(2).withDefault(5)
 * }</pre>
 *
 * @param <T> the type of its value
 * @param name as on the command line, without the hyphens in front
 * @param label the word that stands for the value in the help; empty for a switch
 * @param defaultValue the value if none is given; null if that depends on the table or the
 *     configuration
 * @param least the least value of a number
 * @param most the greatest value of a number
 */
public record Option<T>(
    String name,
    ValueType type,
    Form form,
    String label,
    Message help,
    @Nullable T defaultValue,
    OptionalLong least,
    OptionalLong most,
    Set<Trait> traits) {

  /** How many values an option takes. Unless it takes one, its value is a list. */
  public enum Form {
    SINGLE,
    /** It may be repeated, and each value counts as it stands. */
    REPEATED,
    /** It may be repeated, and a value may also hold several with commas between them. */
    COMMA_SEPARATED
  }

  /** What becomes of an option after the command. Without any, it is recorded if it is given. */
  public enum Trait {
    /**
     * Provenance has its key even if it is not given, and a result is malformed without its
     * default. Not for a new option of a result that is read again, since older results lack the
     * key.
     */
    ALWAYS_RECORDED,
    /** The command that repeats a result leaves it out. */
    NO_EFFECT_ON_RESULT,
    /** It says what the table means, not how it is written, so {@code apply} takes it over. */
    INHERITED_BY_APPLY,

    /** The word {@code auto} is the same as leaving it out. */
    AUTOMATIC
  }

  /** A switch. Here and below, the help is {@link Message#of} the last arguments. */
  public static Option<Boolean> flag(String name, Object... help) {
    return Option.<Boolean>of(name, ValueType.FLAG, "", help).reshaped(Form.SINGLE, false);
  }

  public static Option<String> text(String name, String label, Object... help) {
    return of(name, ValueType.TEXT, label, help);
  }

  public static Option<String> file(String name, String label, Object... help) {
    return of(name, ValueType.FILE, label, help);
  }

  /** The id of a plug-in. The option is named after the kind of plug-in that it chooses. */
  public static Option<String> plugin(String kind, Object... help) {
    return of(kind, ValueType.PLUGIN, "ID", help);
  }

  public static Option<Integer> integer(String name, String label, Object... help) {
    return of(name, ValueType.INTEGER, label, help);
  }

  public static Option<Long> longInteger(String name, String label, Object... help) {
    return of(name, ValueType.LONG, label, help);
  }

  public static Option<Double> decimal(String name, String label, Object... help) {
    return of(name, ValueType.DECIMAL, label, help);
  }

  /** A time above zero. */
  public static Option<Duration> seconds(String name, Object... help) {
    return of(name, ValueType.SECONDS, "SECONDS", help);
  }

  private static <T> Option<T> of(String name, ValueType type, String label, Object[] help) {
    OptionalLong none = OptionalLong.empty();
    return new Option<>(
        name, type, Form.SINGLE, label, Message.of(help), null, none, none, Set.of());
  }

  public Option<List<T>> repeated() {
    return reshaped(Form.REPEATED, List.of());
  }

  public Option<List<T>> commaSeparated() {
    return reshaped(Form.COMMA_SEPARATED, List.of());
  }

  private <U> Option<U> reshaped(Form newForm, U newDefault) {
    return new Option<>(name, type, newForm, label, help, newDefault, least, most, traits);
  }

  /** Sets the default, and names it at the end of the help. */
  public Option<T> withDefault(T value) {
    Message longer = Message.of(help, " Default: ", value, ".");
    return new Option<>(name, type, form, label, longer, value, least, most, traits);
  }

  public Option<T> atLeast(long bound) {
    return new Option<>(
        name, type, form, label, help, defaultValue, OptionalLong.of(bound), most, traits);
  }

  public Option<T> atMost(long bound) {
    return new Option<>(
        name, type, form, label, help, defaultValue, least, OptionalLong.of(bound), traits);
  }

  public Option<T> with(Trait first, Trait... more) {
    Set<Trait> all = EnumSet.of(first, more);
    all.addAll(traits);
    return new Option<>(name, type, form, label, help, defaultValue, least, most, Set.copyOf(all));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public boolean isList() {
    return form != Form.SINGLE;
  }

  /**
   * A value as a user typed it, or null if that asks for none. Throws as {@link ValueType#parse}
   * does.
   */
  public @Nullable Object parse(String text) {
    return is(Trait.AUTOMATIC) && text.equals("auto") ? null : type.parse(text);
  }

  /** The key in provenance: {@code capDemand} for {@code cap-demand}. */
  public String key() {
    StringBuilder key = new StringBuilder(name);
    for (int hyphen = key.indexOf("-"); hyphen >= 0; hyphen = key.indexOf("-")) {
      key.deleteCharAt(hyphen).setCharAt(hyphen, Character.toUpperCase(key.charAt(hyphen)));
    }
    return key.toString();
  }

  /** The option as part of a message. */
  public Message mention() {
    return Message.option(name);
  }

  /**
   * Checks a value, or each item of a list.
   *
   * @throws DiscernException if it is out of range
   */
  public void check(Object value) {
    if (value instanceof List<?> items) {
      for (Object item : items) {
        check(item);
      }
    } else if (value instanceof Duration time && (time.isNegative() || time.isZero())) {
      throw DiscernException.input(mention(), " must be more than 0 seconds.");
    } else if (value instanceof Number number) {
      if (least.isPresent() && number.doubleValue() < least.getAsLong()) {
        throw DiscernException.input(
            mention(), " must be at least ", least.getAsLong(), ", not ", value, ".");
      }
      if (most.isPresent() && number.doubleValue() > most.getAsLong()) {
        throw DiscernException.input(
            mention(), " must be at most ", most.getAsLong(), ", not ", value, ".");
      }
    }
  }
}
