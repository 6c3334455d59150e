package org.discern.cli;

import java.util.List;
import java.util.stream.Stream;
import org.discern.api.Message;

/** Where the commands are typed, which decides which there are and how they are spelled. */
enum Front implements Message.Spelling {
  COMMAND_LINE("discern "),
  SHELL("discern:");

  private static final List<String> EVERYWHERE =
      List.of(
          "select",
          "alternatives",
          "sweep",
          "evaluate",
          "apply",
          "inspect",
          "discretize",
          "export",
          "verify",
          "plugins");

  /** These need a process that outlives them. */
  private static final List<String> IN_A_SHELL = List.of("jobs", "result", "cancel", "use");

  private final String prefix;

  Front(String prefix) {
    this.prefix = prefix;
  }

  List<String> commands() {
    return this == SHELL
        ? Stream.concat(EVERYWHERE.stream(), IN_A_SHELL.stream()).toList()
        : EVERYWHERE;
  }

  /** Whether the word is a command or an option that only the shell has. */
  boolean lacks(String word) {
    return this != SHELL && (IN_A_SHELL.contains(word) || word.equals(BackgroundOption.NAME));
  }

  @Override
  public String option(String name, String value) {
    return "--" + (value.isEmpty() ? name : name + " " + value);
  }

  @Override
  public String command(String name) {
    return spell(name);
  }

  String spell(String command) {
    return prefix + command;
  }

  /** A text whose quoted commands and examples, written for the command line, can be typed here. */
  String respell(String text) {
    return this == SHELL
        ? text.replaceAll(
            "(?m)('|^ +)discern (?=(" + String.join("|", EVERYWHERE) + ")\\b)", "$1" + prefix)
        : text;
  }
}
