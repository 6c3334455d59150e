package org.discern.cli.call;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Failures;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.console.Caller;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.command.Call;
import org.discern.internal.option.EvaluationOptions;
import org.discern.internal.option.Frontend;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.Report;
import org.discern.internal.report.Saved;
import org.discern.internal.report.SavedPanel;
import org.discern.internal.report.SavedResult;
import org.jspecify.annotations.Nullable;

/** Checks calls against the commands' own declarations, and runs them. Thread-safe. */
public record CallRunner(List<Command> all, Services services) {
  private static final Set<String> OFFERED =
      Set.of("inspect", "panel", "select", "alternatives", "sweep", "evaluate", "apply");

  /** The parameters and options of each command that can be called. */
  Map<String, List<Option<?>>> commands() {
    Map<String, List<Option<?>>> commands = new LinkedHashMap<>();
    all.stream()
        .filter(command -> OFFERED.contains(command.name()))
        .forEach(command -> commands.put(command.name(), options(command)));
    return commands;
  }

  private static List<Option<?>> options(Command command) {
    Syntax syntax = command.syntax();
    List<Option<?>> options = new ArrayList<>(syntax.parameters());
    options.addAll(syntax.optionsIn(Frontend.COMMAND_LINE));
    // A caller gets the report itself, and a job has a checkpoint of its own.
    options.removeAll(
        List.of(
            ResultOutput.JSON,
            ResultOutput.FILES,
            ResultOutput.FORCE,
            ResultOutput.STACK_TRACE,
            EvaluationOptions.CHECKPOINT,
            EvaluationOptions.PART));
    return options;
  }

  private Command command(Call call) {
    return all.stream()
        .filter(
            command -> OFFERED.contains(command.name()) && command.name().equals(call.command()))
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
    List<Option<?>> options = options(command);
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
      List<Object> parsed = items.stream().map(item -> parse(option, item)).toList();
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

  private static Object parse(Option<?> option, @Nullable Object item) {
    if (!(item instanceof String || item instanceof Number || item instanceof Boolean)) {
      throw DiscernException.input(option.mention(), " takes a text, a number or a boolean.");
    }
    try {
      return option.type().parse(item.toString());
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
    for (Option<?> option : options(command(call))) {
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
  void run(Call call, Optional<Path> checkpoint, Caller caller, CompletionStage<Void> interrupt) {
    Map<String, Path> files = new HashMap<>(call.files());
    OptionValues values = values(call);
    if (checkpoint.isPresent() && call.command().equals("evaluate")) {
      String name = "the job's/checkpoint";
      files.put(name, checkpoint.get());
      values = values.with(EvaluationOptions.CHECKPOINT, name);
    }
    CommandContext context = new CommandContext(services, files, caller, interrupt);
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

  /** The report of a saved panel or selection. */
  Report.Illustrated report(Path saved) {
    Saved result = services.reports().readAny(saved);
    return result instanceof SavedPanel panel
        ? services.reports().panel(panel.run())
        : services.reports().selection(((SavedResult) result).run());
  }
}
