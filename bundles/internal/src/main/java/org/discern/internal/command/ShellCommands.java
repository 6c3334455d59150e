package org.discern.internal.command;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The commands as a shell offers them: those of the command line, and those that need a process
 * that outlives them. Thread-safe.
 */
@ProviderType
public interface ShellCommands {
  /** A line about each command, by its name. */
  Map<String, String> summaries();

  /** Each that is put in here is run whenever commands have come or gone. */
  Collection<Runnable> watchers();

  /** As {@link CommandRunner#run}, with the defaults that {@code use} shows and changes. */
  int run(List<String> arguments, Console console, Defaults defaults);

  /**
   * What may stand at the cursor at this moment.
   *
   * @param before the command's name and then the arguments before the cursor's
   * @param begun what is typed of the cursor's argument
   */
  Completion complete(List<String> before, String begun);
}
