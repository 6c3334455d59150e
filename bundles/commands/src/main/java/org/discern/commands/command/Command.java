package org.discern.commands.command;

import java.util.List;
import java.util.Map;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;

/** A command, such as {@code select}. Stateless, since all sessions share one instance. */
public interface Command {
  String name();

  /** What it takes. Built on each call, so that a start pays for one command's options alone. */
  Syntax syntax();

  /** Does the work and returns the exit code. */
  int run(OptionValues given, CommandContext context) throws InterruptedException;

  /**
   * Refuses options that contradict each other. This needs no table, and {@link #run} does it too.
   */
  default void check(OptionValues given) {}

  /** Whether a program may call it with data, and the server run it as a job. */
  default boolean callable() {
    return false;
  }

  /** The values with a folder in which a job that lasts may keep its progress. */
  default OptionValues checkpointed(OptionValues given, String folder) {
    return given;
  }

  /** Whether it takes over the whole process, and so is not offered in a shell. */
  default boolean needsProcess() {
    return false;
  }

  /** Whether the help leaves it out. */
  default boolean hidden() {
    return false;
  }

  /** Whether it needs a process that outlives it. */
  default boolean needsShell() {
    return false;
  }

  /**
   * What the Tab key offers for a value that is neither a file nor a plug-in, each with a line
   * about it.
   *
   * @param parameters the positional parameters before the cursor
   */
  default Map<String, String> suggestions(
      Option<?> option, List<String> parameters, Services services) {
    return Map.of();
  }
}
