package org.discern.shell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Registry;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.discern.internal.command.Defaults;
import org.discern.internal.command.ShellCommands;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Keeps the commands in the shell, as {@code discern:NAME}. Those of a stopped bundle stay, to say
 * that it is stopped.
 */
@Component(immediate = true)
public final class Scope {
  static final String NAME = "discern";

  private final Registry registry;
  private final ShellCommands commands;
  private final Defaults defaults;
  private final Map<String, Command> registered = new HashMap<>();
  private final Runnable update = this::update;

  @Activate
  public Scope(
      @Reference SessionFactory sessions,
      @Reference ShellCommands commands,
      @Reference ConfigurationAdmin configurations) {
    registry = sessions.getRegistry();
    this.commands = commands;
    defaults = new ConfiguredDefaults(configurations);
    commands.watchers().add(update);
    update();
  }

  private synchronized void update() {
    Map<String, String> summaries = commands.summaries();
    for (Command old : List.copyOf(registered.values())) {
      if (!old.getDescription().equals(summaries.get(old.getName()))) {
        registry.unregister(registered.remove(old.getName()));
      }
    }
    summaries.forEach(
        (name, summary) -> {
          Command command = new ScopedCommand(name, summary, commands, defaults);
          if (registered.putIfAbsent(name, command) == null) {
            registry.register(command);
          }
        });
  }

  @Deactivate
  synchronized void withdraw() {
    commands.watchers().remove(update);
    registered.values().forEach(registry::unregister);
  }
}
