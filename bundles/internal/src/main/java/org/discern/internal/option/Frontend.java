package org.discern.internal.option;

import org.discern.api.Message;

/** Where commands are typed, which decides how they and their options are spelled. */
public enum Frontend implements Message.Spelling {
  COMMAND_LINE("discern "),
  SHELL("discern:");

  private final String prefix;

  Frontend(String prefix) {
    this.prefix = prefix;
  }

  @Override
  public String option(String name, String value) {
    return "--" + (value.isEmpty() ? name : name + " " + value);
  }

  @Override
  public String command(String name) {
    return prefix + name;
  }
}
