package org.discern.report.source;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.ValueType;
import org.discern.report.wording.Wording;

/** The command that asks for a result again, as a POSIX shell would read it. */
public final class CommandText {
  private static final Pattern PLAIN = Pattern.compile("[\\w./][\\w./,:=+@%-]*|--?\\w[\\w-]*");

  private final List<String> words = new ArrayList<>();
  private final Set<String> written = new HashSet<>();

  /** The command with its table and the options for reading it. */
  public CommandText(String command, Origin origin, ReadOptions reading) {
    words.add("discern " + command);
    String table = origin.name();
    words.add(
        table.equals("standard input") ? "-" : quoted((table.startsWith("-") ? "./" : "") + table));
    written.addAll(List.of(ReadOptions.FIRST_DEFAULTS, ReadOptions.EXPECTED_LAYER));
    new TreeMap<>(reading.values()).forEach(this::addReading);
  }

  /**
   * Adds those of the options that shape the result and are not there yet. A default that asks for
   * nothing, such as 0, is left out.
   */
  public void add(List<Option<?>> options, OptionValues values) {
    for (Option<?> option : options) {
      boolean matters =
          values.has(option)
              || (option.defaultValue() instanceof Number number && number.doubleValue() != 0);
      if (matters && !option.is(Option.Trait.NO_EFFECT_ON_RESULT)) {
        Object value = values.get(option);
        add(
            option,
            (value instanceof List<?> items ? items : List.of(value))
                .stream().map(CommandText::text).toList());
      }
    }
  }

  private void addReading(String name, String value) {
    Option<?> option =
        ReadingOptions.ALL.stream()
            .filter(known -> known.name().equals(name))
            .findAny()
            .orElseGet(() -> Option.text(name, ""));
    add(option, option.isList() ? List.of(value.split("\n", -1)) : List.of(value));
  }

  private void add(Option<?> option, List<String> items) {
    if (!written.add(option.name())) {
      return;
    }
    if (option.type() == ValueType.FLAG) {
      words.add("--" + option.name());
    } else if (option.form() == Option.Form.COMMA_SEPARATED) {
      names(option.name(), items);
    } else {
      items.forEach(item -> option(option.name(), item));
    }
  }

  private static String text(Object value) {
    return value instanceof Duration time
        ? Wording.exact(Wording.inSeconds(time))
        : value.toString();
  }

  private void option(String name, String value) {
    words.add("--" + name + (value.startsWith("-") ? "=" : " ") + quoted(value));
  }

  /** A backslash before a comma would escape it, so a name that ends in one stands alone. */
  private void names(String option, List<String> names) {
    List<String> escaped = names.stream().map(name -> name.replace(",", "\\,")).toList();
    if (names.stream().anyMatch(name -> name.endsWith("\\"))) {
      escaped.forEach(name -> option(option, name));
    } else if (!names.isEmpty()) {
      option(option, String.join(",", escaped));
    }
  }

  private static String quoted(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    if (Wording.printable(word).equals(word)) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    // What cannot be shown is written as its bytes.
    StringBuilder bytes = new StringBuilder("$'");
    for (byte unit : word.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = unit >= ' ' && unit <= '~' && unit != '\'' && unit != '\\';
      bytes.append(
          plain ? Character.toString(unit) : String.format(Locale.ROOT, "\\%03o", unit & 0xff));
    }
    return bytes + "'";
  }

  /** The command, and then each option with its value. A line may break between two. */
  public List<String> parts() {
    return List.copyOf(words);
  }
}
