package org.discern.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.internal.command.Defaults;
import org.discern.internal.config.Setting;
import org.discern.internal.engine.SelectionEngine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows and changes the configured defaults. */
@Command(
    name = "use",
    description = "Show the defaults, or set one for all later jobs.",
    footer = {
      "",
      "Examples:",
      "  discern:use",
      "  discern:use lp ojalgo",
      "  discern:use timeLimit 300",
      "  discern:use lp --reset"
    })
final class UseCommand implements Subcommand {
  static final String KEY = "KEY";
  static final String VALUE = "VALUE";

  private static final Duration DELIVERY = Duration.ofSeconds(30);

  /** A reset to the value that was configured shows no change, however long it is waited for. */
  private static final Duration DELIVERY_OF_A_RESET = Duration.ofSeconds(2);

  private static final long POLL_MILLIS = 10;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = KEY,
      description = "One of the keys that discern:use lists.")
  @Nullable String key;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = VALUE,
      description = "Its new value: an id from discern:plugins, a number or a folder.")
  @Nullable String value;

  @Option(names = "--reset", order = 10, description = "Go back to Discern's own default for KEY.")
  boolean reset;

  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws InterruptedException {
    if (reset && (key == null || value != null)) {
      throw DiscernException.input(
          "--reset takes a key and no value, as in 'discern:use lp --reset'.");
    }
    List<Setting> shown = key == null ? List.of(Setting.values()) : List.of(require(key));
    Delivery delivery = output.prepare(session, Format.JSON_ONLY, List.of());
    SelectionEngine engine = session.services().engine();
    Defaults defaults = session.defaults();
    try {
      if (value != null) {
        set(shown.get(0), value.strip(), engine, defaults);
      } else if (reset && configured(defaults).containsKey(shown.get(0))) {
        reset(shown.get(0), engine, defaults);
      }
      return delivery.send(
          session.services().reports().defaults(shown, engine.settings(), configured(defaults)));
    } catch (IOException e) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          "cannot use the configuration "
              + Setting.PID
              + ": "
              + e
              + ".\nCheck that Karaf can write to its etc and data folders.",
          e);
    }
  }

  /** The setting of a key, which may also be spelled like its option: time-limit for timeLimit. */
  static Optional<Setting> setting(String key) {
    return Stream.of(Setting.values())
        .filter(setting -> setting.key().equalsIgnoreCase(key.replace("-", "")))
        .findAny();
  }

  private static Setting require(String key) {
    String keys = Stream.of(Setting.values()).map(Setting::key).collect(Collectors.joining(", "));
    return setting(key)
        .orElseThrow(
            () ->
                DiscernException.input(
                    "there is no key '"
                        + key
                        + "'.\nWrite 'discern:use KEY VALUE' with one of "
                        + keys
                        + "."));
  }

  private static void set(Setting setting, String value, SelectionEngine engine, Defaults defaults)
      throws IOException, InterruptedException {
    engine.check(setting, value);
    defaults.write(setting.key(), Optional.of(value));
    if (!comesTrue(() -> same(setting, value, engine.settings().get(setting)), DELIVERY)) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          setting.key()
              + " is configured as "
              + value
              + ", but that has not come into force.\nSee 'discern:use' and Karaf's log.");
    }
  }

  private static boolean same(Setting setting, String value, @Nullable String inForce) {
    return (setting == Setting.JOB_FOLDER ? Path.of(value).toString() : value).equals(inForce)
        || (value.matches("\\d+") && value.replaceFirst("^0+(?=.)", "").equals(inForce));
  }

  private static void reset(Setting setting, SelectionEngine engine, Defaults defaults)
      throws IOException, InterruptedException {
    String before = engine.settings().get(setting);
    defaults.write(setting.key(), Optional.empty());
    comesTrue(() -> !Objects.equals(before, engine.settings().get(setting)), DELIVERY_OF_A_RESET);
  }

  /**
   * Configuration Admin delivers a change on a thread of its own, and the next command must see it.
   */
  private static boolean comesTrue(BooleanSupplier condition, Duration patience)
      throws InterruptedException {
    Budget wait = Budget.of(patience, Budget.UNLIMITED);
    while (!condition.getAsBoolean() && !wait.expired()) {
      Thread.sleep(POLL_MILLIS);
    }
    return condition.getAsBoolean();
  }

  private static Map<Setting, String> configured(Defaults defaults) throws IOException {
    Map<Setting, String> configured = new EnumMap<>(Setting.class);
    defaults
        .read()
        .forEach(
            (key, value) ->
                setting(key)
                    .filter(known -> known.key().equalsIgnoreCase(key) && !value.isBlank())
                    .ifPresent(known -> configured.put(known, value.strip())));
    return configured;
  }
}
