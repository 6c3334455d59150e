package org.discern.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.cli.console.ConsoleCaller;
import org.discern.cli.parser.CommandCompleter;
import org.discern.cli.parser.CommandLineParser;
import org.discern.commands.caller.ExitCode;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Failures;
import org.discern.commands.command.InputFiles;
import org.discern.commands.command.Services;
import org.discern.commands.output.ResultOutput;
import org.discern.internal.command.CommandRunner;
import org.discern.internal.command.Completion;
import org.discern.internal.command.Console;
import org.discern.internal.command.Defaults;
import org.discern.internal.command.ShellCommands;
import org.discern.internal.command.WebServer;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs command lines, and turns every failure into a message and an exit code. */
@Component
public final class CommandLines implements CommandRunner, ShellCommands {
  private final Services services;
  private final Command serve;

  @Activate
  public CommandLines(@Reference Services services, BundleContext context) {
    this(services, new WebServerStarter(context));
  }

  CommandLines(Services services, Supplier<WebServer> webServer) {
    this.services = services;
    serve = new ServeCommand(webServer);
  }

  @Override
  public int run(List<String> arguments, Console console) {
    return run(arguments, console, Optional.empty());
  }

  @Override
  public int run(List<String> arguments, Console console, Defaults defaults) {
    return run(arguments, console, Optional.of(defaults));
  }

  private int run(List<String> arguments, Console console, Optional<Defaults> defaults) {
    ConsoleCaller caller = new ConsoleCaller(console, defaults);
    arguments.forEach(caller::registerName);
    try {
      List<Command> commands = new ArrayList<>(services.commands());
      commands.add(serve);
      return new CommandLineParser(commands, caller)
          .run(
              arguments, new CommandContext(services, caller, new InputFiles(console.directory())));
    } catch (InterruptedException e) {
      caller.tell(Message.of("interrupted."));
      Thread.currentThread().interrupt();
      return ExitCode.INTERRUPTED;
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      DiscernException known = Failures.explained(e);
      caller.tell(known.text());
      if (arguments.contains("--" + ResultOutput.STACK_TRACE.name())) {
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        caller.tell(Message.of(trace.toString().replace("\t", "    ")));
      }
      return ExitCode.of(known.kind());
    }
  }

  @Override
  public Map<String, String> summaries() {
    Map<String, String> summaries = new LinkedHashMap<>();
    services.commands().stream()
        .filter(command -> !command.needsProcess())
        .forEach(command -> summaries.put(command.name(), command.syntax().summary()));
    services
        .absentCommands()
        .forEach(
            (name, bundle) ->
                summaries.put(name, "Needs the bundle " + bundle + ", which is not running."));
    return summaries;
  }

  @Override
  public Collection<Runnable> watchers() {
    return services.watchers();
  }

  @Override
  public Completion complete(List<String> before, String begun) {
    return services.commands().stream()
        .filter(each -> each.name().equals(before.get(0)))
        .findAny()
        .map(
            command ->
                new CommandCompleter(command, services)
                    .after(before.subList(1, before.size()), begun))
        .orElse(new Completion("", Map.of(), false));
  }
}
