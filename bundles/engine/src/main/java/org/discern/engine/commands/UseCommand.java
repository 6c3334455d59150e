package org.discern.engine.commands;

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
import org.discern.api.Message;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Services;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.engine.Engine;
import org.discern.engine.report.SelectionReports;
import org.discern.internal.command.Defaults;
import org.discern.internal.config.Setting;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.jspecify.annotations.Nullable;

/** Shows and changes the configured defaults. */
record UseCommand(Engine engine) implements Command {
  static final OutputKind OUTPUT = new OutputKind("use", "defaults:\\[");

  private static final Option<String> KEY =
      Option.text("key", "KEY", "One of the keys that ", Message.command("use"), " lists.");
  private static final Option<String> VALUE =
      Option.text(
          "value",
          "VALUE",
          "Its new value: an id from ",
          Message.command("plugins"),
          ", a number or a folder.");
  private static final Option<Boolean> RESET =
      Option.flag("reset", "Go back to Discern's own default for KEY.");

  private static final Duration UPDATE_TIMEOUT = Duration.ofSeconds(30);

  /** A reset to the value that was configured shows no change, however long it is waited for. */
  private static final Duration RESET_TIMEOUT = Duration.ofSeconds(2);

  private static final long POLL_MILLIS = 10;

  @Override
  public String name() {
    return "use";
  }

  @Override
  public boolean needsShell() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Show the defaults, or set one for all later jobs.")
        .optionalParameter(KEY)
        .optionalParameter(VALUE)
        .option(RESET)
        .examples(this, "", "lp ojalgo", "timeLimit 300", "lp --reset");
  }

  @Override
  public Map<String, String> suggestions(
      Option<?> option, List<String> parameters, Services services) {
    if (option.equals(KEY)) {
      return Stream.of(Setting.values()).collect(Collectors.toMap(Setting::key, setting -> ""));
    }
    return option.equals(VALUE)
        ? setting(parameters.get(0))
            .map(setting -> services.pluginIds(setting.key()))
            .orElse(Map.of())
        : Map.of();
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    String key = given.find(KEY).orElse(null);
    String value = given.find(VALUE).orElse(null);
    boolean reset = given.get(RESET);
    if (reset && (key == null || value != null)) {
      throw DiscernException.input(
          "--reset takes a key and no value, as in 'discern:use lp --reset'.");
    }
    List<Setting> shown = key == null ? List.of(Setting.values()) : List.of(require(key));
    ResultOutput output = context.output(given, OUTPUT);

    Defaults defaults = context.caller().defaults().orElseThrow();
    try {
      if (value != null) {
        context.services().check(shown.get(0), value.strip());
        set(shown.get(0), value.strip(), engine, defaults);
      } else if (reset && configured(defaults).containsKey(shown.get(0))) {
        reset(shown.get(0), engine, defaults);
      }
      return output.write(
          SelectionReports.defaults(shown, engine.settings(), configured(defaults)));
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
  private static Optional<Setting> setting(String key) {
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

  private static void set(Setting setting, String value, Engine engine, Defaults defaults)
      throws IOException, InterruptedException {

    defaults.write(setting.key(), Optional.of(value));
    if (!awaitCondition(
        () -> same(setting, value, engine.settings().get(setting)), UPDATE_TIMEOUT)) {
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

  private static void reset(Setting setting, Engine engine, Defaults defaults)
      throws IOException, InterruptedException {
    String before = engine.settings().get(setting);
    defaults.write(setting.key(), Optional.empty());
    awaitCondition(() -> !Objects.equals(before, engine.settings().get(setting)), RESET_TIMEOUT);
  }

  /**
   * Configuration Admin delivers a change on a thread of its own, and the next command must see it.
   */
  private static boolean awaitCondition(BooleanSupplier condition, Duration timeout)
      throws InterruptedException {
    Budget wait = Budget.of(timeout, Budget.UNLIMITED);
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
