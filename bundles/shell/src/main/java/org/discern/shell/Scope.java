package org.discern.shell;

import java.util.ArrayList;
import java.util.List;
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

/** Keeps the commands in the shell, as {@code discern:NAME}, for as long as they can work. */
@Component(immediate = true)
public final class Scope {
  static final String NAME = "discern";

  private final Registry registry;
  private final List<Command> registered = new ArrayList<>();

  @Activate
  public Scope(
      @Reference SessionFactory sessions,
      @Reference ShellCommands commands,
      @Reference ConfigurationAdmin configurations) {
    registry = sessions.getRegistry();
    Defaults defaults = new ConfiguredDefaults(configurations);
    commands
        .summaries()
        .forEach(
            (name, summary) ->
                registered.add(new ScopedCommand(name, summary, commands, defaults)));
    registered.forEach(registry::register);
  }

  @Deactivate
  void withdraw() {
    registered.forEach(registry::unregister);
  }
}
