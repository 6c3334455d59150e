package org.discern.cli.parser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.discern.commands.command.Command;
import org.discern.commands.command.Services;
import org.discern.internal.command.Completion;
import org.discern.internal.option.Frontend;
import org.discern.internal.option.Option;
import org.discern.internal.option.ValueType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What may come next on a command's line in the shell, from its syntax and the services of the
 * moment.
 */
public final class CommandCompleter {
  private final Command command;
  private final CommandSpec model;
  private final Services services;

  public CommandCompleter(Command command, Services services) {
    this.command = command;
    this.services = services;
    model = PicocliModel.of(command, Frontend.SHELL).getCommandSpec();
  }

  public Completion after(List<String> arguments, String begun) {
    List<String> positionals = new ArrayList<>();
    Set<OptionSpec> given = new HashSet<>();
    OptionSpec open = null;
    for (String argument : arguments) {
      OptionSpec option = optionIn(argument);
      if (option != null) {
        given.add(option);
      } else if (open == null) {
        positionals.add(argument);
      }
      open = option != null && option.arity().max() > 0 && !argument.contains("=") ? option : null;
    }
    OptionSpec attached = begun.contains("=") ? optionIn(begun) : null;
    OptionSpec wanting = attached != null ? attached : open;
    if (wanting != null) {
      String lead = attached != null ? begun.substring(0, begun.indexOf('=') + 1) : "";
      return begun.startsWith(lead + "@")
          ? new Completion(lead + "@", Map.of(), true)
          : values(wanting, lead, positionals);
    }
    return model.positionalParameters().stream()
        .filter(
            parameter -> !begun.startsWith("-") && parameter.index().contains(positionals.size()))
        .findFirst()
        .map(parameter -> values(parameter, "", positionals))
        .orElseGet(() -> options(given));
  }

  private @Nullable OptionSpec optionIn(String argument) {
    return model.optionsMap().get(argument.split("=", 2)[0]);
  }

  private Completion options(Set<OptionSpec> given) {
    Map<String, String> words = new TreeMap<>();
    for (OptionSpec option : model.options()) {
      if (option.isMultiValue() || !given.contains(option)) {
        words.put(option.longestName(), option.description()[0].split("\\.( |$)", 2)[0]);
      }
    }
    return new Completion("", words, false);
  }

  private Completion values(ArgSpec argument, String lead, List<String> positionals) {
    Option<?> option = PicocliModel.declaration(argument);
    if (option == null) {
      return new Completion(lead, Map.of(), false);
    }
    Map<String, String> words =
        option.type() == ValueType.PLUGIN
            ? services.pluginIds(option.name())
            : command.suggestions(option, positionals, services);
    return new Completion(lead, new TreeMap<>(words), option.type() == ValueType.FILE);
  }
}
