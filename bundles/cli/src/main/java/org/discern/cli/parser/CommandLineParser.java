package org.discern.cli.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.cli.console.ConsoleCaller;
import org.discern.commands.caller.ExitCode;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Syntax;
import org.discern.internal.option.Frontend;
import org.discern.internal.option.Option;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs the command that a command line asks for, or prints the help, or says what is wrong. */
public record CommandLineParser(List<Command> commands, ConsoleCaller printer) {
  private Frontend frontend() {
    return printer.frontend();
  }

  /**
   * Returns the exit code.
   *
   * @throws DiscernException if the arguments are wrong, or the command fails
   */
  public int run(List<String> arguments, CommandContext context) throws InterruptedException {

    if (arguments.isEmpty()) {
      printer.printError(PicocliModel.usage(overview(), printer.page().width()));
      return ExitCode.USAGE;
    }
    String name = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    if (name.equals("help")) {
      return run(rest.isEmpty() ? List.of("--help") : List.of(rest.get(0), "--help"), context);
    }
    Command command = find(name);
    if (command == null) {
      context.services().requirePresent(name);
    }
    CommandLine line = command == null ? overview() : PicocliModel.of(command, frontend());
    ParseResult parsed;
    try {
      parsed = line.parseArgs((command == null ? List.of(name) : rest).toArray(new String[0]));
    } catch (ParameterException e) {
      throw command == null && e instanceof UnmatchedArgumentException
          ? noSuchCommand(name)
          : explain(e);
    }
    if (parsed.isUsageHelpRequested()) {
      return printer.print(PicocliModel.usage(line, printer.page().width()));
    }
    if (parsed.isVersionHelpRequested()) {
      return printer.print("discern " + context.services().version() + "\n");
    }
    if (command == null) {
      throw noSuchCommand(name);
    }
    return command.run(PicocliModel.values(parsed), context);
  }

  private List<Command> offered() {
    return commands.stream()
        .filter(
            command ->
                frontend() == Frontend.SHELL ? !command.needsProcess() : !command.needsShell())
        .toList();
  }

  private List<Command> listed() {
    return offered().stream().filter(command -> !command.hidden()).toList();
  }

  private @Nullable Command find(String name) {
    for (Command command : offered()) {
      if (command.name().equals(name)) {
        return command;
      }
    }
    return null;
  }

  private CommandLine overview() {
    return PicocliModel.overview(listed(), frontend());
  }

  private DiscernException noSuchCommand(String word) {
    if (commands.stream()
        .anyMatch(command -> command.needsShell() && command.name().equals(word))) {
      return onlyInShell(word, Frontend.SHELL.command(word));
    }
    return shellOption(word)
        .orElseGet(
            () ->
                DiscernException.input(
                    "'" + word + "' is not a command.\nBegin with one of ",
                    listed().stream().map(Command::name).collect(Collectors.joining(", ")),
                    ", or see 'discern --help'."));
  }

  /** The refusal of a word, if it is an option that only the shell has. */
  private Optional<DiscernException> shellOption(String word) {
    for (Command command : commands) {
      Syntax syntax = command.syntax();
      List<Option<?>> lacking = new ArrayList<>(syntax.optionsIn(Frontend.SHELL));
      lacking.removeAll(syntax.optionsIn(frontend()));
      if (lacking.stream().anyMatch(option -> word.equals("--" + option.name()))) {
        return Optional.of(
            onlyInShell(word, Frontend.SHELL.command(command.name()) + " TABLE " + word));
      }
    }
    return Optional.empty();
  }

  private static DiscernException onlyInShell(String word, String example) {
    return DiscernException.input(
        "'" + word + "' works only in Karaf's shell, where jobs and defaults outlive a command.\n",
        "Start bin/karaf, and type " + example + ".");
  }

  private DiscernException explain(ParameterException mistake) {
    String message = String.valueOf(mistake.getMessage());
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      Optional<DiscernException> refusal = shellOption(word);
      if (refusal.isPresent()) {
        return refusal.get();
      }
      List<String> near = unmatched.isUnknownOption() ? unmatched.getSuggestions() : List.of();
      message =
          (unmatched.isUnknownOption() ? "unknown option '" : "one argument too many: '")
              + word
              + "'"
              + (near.isEmpty() ? "" : " (similar: " + String.join(", ", near) + ")");
    }
    return DiscernException.input(
        Character.toLowerCase(message.charAt(0)) + message.substring(1),
        ".\nSee '" + mistake.getCommandLine().getCommandName() + " --help'.");
  }
}
