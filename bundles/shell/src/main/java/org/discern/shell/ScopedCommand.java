package org.discern.shell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Parser;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.discern.internal.command.Defaults;
import org.discern.internal.command.ShellCommands;
import org.jspecify.annotations.Nullable;

/**
 * One command of the scope. An exit code other than 0 is thrown, which is how Karaf's commands
 * fail.
 */
final class ScopedCommand implements Command {
  private final String name;
  private final String summary;
  private final ShellCommands commands;
  private final Defaults defaults;

  ScopedCommand(String name, String summary, ShellCommands commands, Defaults defaults) {
    this.name = name;
    this.summary = summary;
    this.commands = commands;
    this.defaults = defaults;
  }

  @Override
  public @Nullable Object execute(Session session, List<Object> arguments) throws CommandException {
    List<String> words = new ArrayList<>(List.of(name));
    addWords(arguments, words);
    Invocation invocation = Invocation.current(session);
    int code;
    try (InterruptHandler handler = InterruptHandler.catchFor(invocation)) {
      code = commands.run(words, invocation.console(handler.pressed()), defaults);
    }
    if (code != 0) {
      throw failure("ended with exit code " + code + ".");
    }
    return null;
  }

  /** A variable may hold a list, which stands for its items, or nothing at all. */
  private void addWords(Collection<?> arguments, List<String> words) throws CommandException {
    for (Object argument : arguments) {
      if (argument == null) {
        throw failure(
            "has no value for argument " + words.size() + ". Is it a variable that is not set?");
      } else if (argument instanceof Collection<?> list) {
        addWords(list, words);
      } else {
        words.add(argument.toString());
      }
    }
  }

  private CommandException failure(String predicate) {
    String sentence = Scope.NAME + ":" + name + " " + predicate;
    return new CommandException(sentence, sentence);
  }

  @Override
  public String getScope() {
    return Scope.NAME;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getDescription() {
    return summary;
  }

  @Override
  public Completer getCompleter(boolean scoped) {
    return new TabCompleter(name, summary, scoped, commands);
  }

  @Override
  public @Nullable Parser getParser() {
    return null;
  }
}
