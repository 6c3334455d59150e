package org.discern.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.discern.api.selection.Job;
import org.discern.internal.command.Completion;
import org.discern.internal.config.Setting;
import org.discern.internal.engine.PluginEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What may come next on a command's line, from its picocli model and the services of the moment.
 */
record Completions(CommandSpec command, Services services) {
  private static final Set<String> FILES = Set.of("FILE", "TABLE", "RESULT");

  Completion after(List<String> arguments, String begun) {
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
    if (attached != null) {
      return values(attached, begun.substring(0, begun.indexOf('=') + 1), positionals);
    }
    if (open != null) {
      return values(open, "", positionals);
    }
    return command.positionalParameters().stream()
        .filter(
            parameter -> !begun.startsWith("-") && parameter.index().contains(positionals.size()))
        .findFirst()
        .map(parameter -> values(parameter, "", positionals))
        .orElseGet(() -> options(given));
  }

  private @Nullable OptionSpec optionIn(String argument) {
    return command.optionsMap().get(argument.split("=", 2)[0]);
  }

  private Completion options(Set<OptionSpec> given) {
    Map<String, String> words = new TreeMap<>();
    for (OptionSpec option : command.options()) {
      if (option.isMultiValue() || !given.contains(option)) {
        words.put(option.longestName(), option.description()[0].split("\\.( |$)", 2)[0]);
      }
    }
    return new Completion("", words, false);
  }

  private Completion values(ArgSpec argument, String lead, List<String> positionals) {
    Map<String, String> words = new TreeMap<>();
    switch (argument.paramLabel()) {
      case "ID" -> addIds(((OptionSpec) argument).longestName().substring("--".length()), words);
      case UseCommand.KEY ->
          Stream.of(Setting.values()).forEach(setting -> words.put(setting.key(), ""));
      case UseCommand.VALUE ->
          UseCommand.setting(positionals.get(0)).ifPresent(setting -> addIds(setting.key(), words));
      case Jobs.LABEL -> addJobs(words);
      default -> {}
    }
    return new Completion(lead, words, FILES.contains(argument.paramLabel()));
  }

  /** An option and a key are named after the kind of plug-in that they choose. */
  private void addIds(String kind, Map<String, String> words) {
    for (PluginEntry plugin : services.engine().plugins()) {
      boolean fits =
          plugin.kind().equals(kind)
              || (kind.equals("method") && plugin.kind().equals("heuristic"));
      if (fits && plugin.problem() == null) {
        words.put(plugin.id(), services.reports().printable(plugin.description()));
      }
    }
  }

  private void addJobs(Map<String, String> words) {
    boolean cancelling = command.userObject() instanceof CancelCommand;
    for (Job job : services.selector().jobs()) {
      if (!cancelling || !Jobs.hasEnded(job.state())) {
        words.put(Long.toString(job.id()), services.reports().printable(job.name()));
      }
    }
  }
}
