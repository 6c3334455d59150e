package org.discern.commands.call;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.commands.caller.Caller;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Failures;
import org.discern.commands.command.InputFiles;
import org.discern.commands.command.Services;
import org.discern.internal.command.Call;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.jspecify.annotations.Nullable;

/** Checks calls against the commands' own declarations, and runs them. Thread-safe. */
public record CallRunner(Services services) {
  /** The parameters and options of each command that can be called. */
  public Map<String, List<Option<?>>> commands() {
    Map<String, List<Option<?>>> commands = new LinkedHashMap<>();
    services.commands().stream()
        .filter(Command::callable)
        .forEach(command -> commands.put(command.name(), command.syntax().callable()));
    return commands;
  }

  private Command command(Call call) {
    services.requirePresent(call.command());
    return services.commands().stream()
        .filter(command -> command.callable() && command.name().equals(call.command()))
        .findAny()
        .orElseThrow(
            () ->
                DiscernException.input(
                    "'%s' is not a command. Choose one of %s."
                        .formatted(call.command(), String.join(", ", commands().keySet()))));
  }

  /**
   * The call's values in their types.
   *
   * @throws DiscernException if one is unknown, of another type or out of range
   */
  OptionValues values(Call call) {
    Command command = command(call);
    List<Option<?>> options = command.syntax().callable();
    OptionValues values = OptionValues.NONE;
    for (Map.Entry<String, Object> given : call.values().entrySet()) {
      Option<?> option =
          options.stream()
              .filter(
                  each -> each.key().equals(given.getKey()) || each.name().equals(given.getKey()))
              .findAny()
              .orElseThrow(
                  () ->
                      DiscernException.input(
                          "%s has no option '%s'. It has %s."
                              .formatted(
                                  call.command(),
                                  given.getKey(),
                                  options.stream()
                                      .map(Option::key)
                                      .collect(Collectors.joining(", ")))));
      List<?> items = given.getValue() instanceof List<?> list ? list : List.of(given.getValue());
      if (!option.isList() && given.getValue() instanceof List<?>) {
        throw DiscernException.input(option.mention(), " takes one value, not a list.");
      }
      List<@Nullable Object> parsed = new ArrayList<>();
      items.forEach(item -> parsed.add(parse(option, item)));
      values = values.with(option, option.isList() ? parsed : parsed.get(0));
    }
    for (Option<?> parameter : command.syntax().parameters()) {
      if (!values.has(parameter)) {
        throw DiscernException.input(call.command() + " needs its " + parameter.name() + ".");
      }
    }
    command.check(values);
    return values;
  }

  private static @Nullable Object parse(Option<?> option, @Nullable Object item) {
    if (!(item instanceof String || item instanceof Number || item instanceof Boolean)) {
      throw DiscernException.input(option.mention(), " takes a text, a number or a boolean.");
    }
    try {
      return option.parse(item.toString());
    } catch (IllegalArgumentException e) {
      throw new DiscernException(
          DiscernException.Kind.INPUT,
          Message.of(option.mention(), ": " + e.getMessage() + "."),
          e);
    }
  }

  /** What one would type for the same work. */
  String commandLine(Call call) {
    OptionValues values = values(call);
    List<Option<?>> parameters = command(call).syntax().parameters();
    List<String> words = new ArrayList<>(List.of("discern", call.command()));
    for (Option<?> option : command(call).syntax().callable()) {
      Object value = values.has(option) ? plain(values.get(option)) : List.of();
      for (Object item : value instanceof List<?> list ? list : List.of(value)) {
        words.addAll(parameters.contains(option) ? List.of() : List.of("--" + option.name()));
        words.addAll(item instanceof Boolean ? List.of() : List.of(item.toString()));
      }
    }
    return words.stream()
        .map(
            word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  /** A value as a call has it. */
  static Object plain(Object value) {
    return value instanceof Duration time
        ? BigDecimal.valueOf(time.toNanos(), 9).stripTrailingZeros().toPlainString()
        : value;
  }

  /**
   * Runs a call on this thread. An evaluation resumes from the checkpoint, if one is given.
   *
   * @throws DiscernException for a failure of any kind
   */
  void run(Call call, Optional<Path> checkpoint, Caller caller) {
    Map<String, Path> files = new HashMap<>(call.files());
    OptionValues values = values(call);
    if (checkpoint.isPresent()) {
      String name = "the job's/checkpoint";
      files.put(name, checkpoint.get());
      values = command(call).checkpointed(values, name);
    }
    CommandContext context = new CommandContext(services, caller, new InputFiles(files));
    try {
      command(call).run(values, context);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DiscernException(DiscernException.Kind.CANCELLED, "interrupted.", e);
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      DiscernException known = Failures.explained(e);
      throw new DiscernException(known.kind(), context.files().asNamed(known.text()), e);
    }
  }
}
