package org.discern.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discern.api.DiscernException;
import org.discern.api.selection.FeatureSelector;
import org.discern.api.table.TableImporter;
import org.discern.cli.admin.CancelCommand;
import org.discern.cli.admin.JobsCommand;
import org.discern.cli.admin.PluginsCommand;
import org.discern.cli.admin.ResultCommand;
import org.discern.cli.admin.UseCommand;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.console.ExitCode;
import org.discern.cli.console.Printer;
import org.discern.cli.output.ResultOutput;
import org.discern.cli.parser.CommandCompleter;
import org.discern.cli.parser.CommandLineParser;
import org.discern.cli.selection.AlternativesCommand;
import org.discern.cli.selection.EvaluateCommand;
import org.discern.cli.selection.ExportCommand;
import org.discern.cli.selection.PanelCommand;
import org.discern.cli.selection.SelectCommand;
import org.discern.cli.selection.SweepCommand;
import org.discern.cli.table.ApplyCommand;
import org.discern.cli.table.DiscretizeCommand;
import org.discern.cli.table.InspectCommand;
import org.discern.cli.table.VerifyCommand;
import org.discern.internal.audit.Auditor;
import org.discern.internal.command.CommandRunner;
import org.discern.internal.command.Completion;
import org.discern.internal.command.Console;
import org.discern.internal.command.Defaults;
import org.discern.internal.command.ShellCommands;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.panel.PanelEngine;
import org.discern.internal.report.Reports;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs command lines, and turns every failure into a message and an exit code. */
@Component
public final class Commands implements CommandRunner, ShellCommands {
  private static final long MEGABYTE = 1 << 20;

  /** In the order of the help. */
  private static final List<Command> ALL =
      List.of(
          new SelectCommand(),
          new PanelCommand(),
          new AlternativesCommand(),
          new SweepCommand(),
          new EvaluateCommand(),
          new ApplyCommand(),
          new InspectCommand(),
          new DiscretizeCommand(),
          new ExportCommand(),
          new VerifyCommand(),
          new PluginsCommand(),
          new JobsCommand(),
          new ResultCommand(),
          new CancelCommand(),
          new UseCommand());

  private final Services services;

  @Activate
  public Commands(
      @Reference TableImporter importer,
      @Reference FeatureSelector selector,
      @Reference SelectionEngine engine,
      @Reference PanelEngine panels,
      @Reference JobQueue jobs,
      @Reference Reports reports,
      @Reference Auditor auditor,
      @Reference Evaluator evaluator,
      BundleContext context) {
    this(
        new Services(
            importer,
            selector,
            engine,
            panels,
            jobs,
            reports,
            auditor,
            evaluator,
            context.getBundle().getVersion().toString()));
  }

  Commands(Services services) {
    this.services = services;
  }

  @Override
  public int run(List<String> arguments, Console console) {
    return run(arguments, new CommandContext(services, console, null));
  }

  @Override
  public int run(List<String> arguments, Console console, Defaults defaults) {
    return run(arguments, new CommandContext(services, console, defaults));
  }

  private static int run(List<String> arguments, CommandContext context) {
    Printer printer = context.printer();
    arguments.forEach(printer::registerName);
    try {
      return new CommandLineParser(ALL, printer.frontend()).run(arguments, context);
    } catch (InterruptedException e) {
      printer.tell("interrupted.");
      Thread.currentThread().interrupt();
      return ExitCode.INTERRUPTED;
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      int code = report(e, printer);
      if (arguments.contains("--" + ResultOutput.STACK_TRACE.name())) {
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        printer.tell(trace.toString().replace("\t", "    "));
      }
      return code;
    }
  }

  @Override
  public Map<String, String> summaries() {
    Map<String, String> summaries = new LinkedHashMap<>();
    ALL.forEach(command -> summaries.put(command.name(), command.syntax().summary()));
    return summaries;
  }

  @Override
  public Completion complete(List<String> before, String begun) {
    Command command =
        ALL.stream().filter(each -> each.name().equals(before.get(0))).findAny().orElseThrow();
    return new CommandCompleter(command, services).after(before.subList(1, before.size()), begun);
  }

  private static int report(Throwable failure, Printer printer) {
    if (failure instanceof DiscernException known) {
      printer.tell(known.text());
      return ExitCode.of(known.kind());
    }
    if (outOfMemory(failure)) {
      long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
      printer.tell(
          "out of memory: this job needs more than the "
              + heap
              + " MB that Java may use.\n"
              + "Allow it more, as with JAVA_OPTS=-Xmx"
              + (heap / 512 + 1)
              + "g, or use fewer features"
              + " (--differences adds one for each two).");
    } else {
      printer.tell(
          "internal error: "
              + failure
              + "\nThis is a fault in Discern or a plug-in. To see where, add ",
          ResultOutput.STACK_TRACE.mention(),
          ".");
    }
    return ExitCode.FAILURE;
  }

  private static boolean outOfMemory(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof OutOfMemoryError || outOfMemory(failure.getCause()));
  }
}
