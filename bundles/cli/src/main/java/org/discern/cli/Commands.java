package org.discern.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.selection.FeatureSelector;
import org.discern.api.table.TableImporter;
import org.discern.cli.admin.CancelCommand;
import org.discern.cli.admin.Jobs;
import org.discern.cli.admin.JobsCommand;
import org.discern.cli.admin.PluginsCommand;
import org.discern.cli.admin.ResultCommand;
import org.discern.cli.admin.ServeCommand;
import org.discern.cli.admin.UseCommand;
import org.discern.cli.call.CallRunner;
import org.discern.cli.call.LastingCalls;
import org.discern.cli.call.SessionCommand;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Failures;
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
import org.discern.internal.command.Call;
import org.discern.internal.command.Calls;
import org.discern.internal.command.CommandRunner;
import org.discern.internal.command.Completion;
import org.discern.internal.command.Console;
import org.discern.internal.command.Defaults;
import org.discern.internal.command.ShellCommands;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Option;
import org.discern.internal.panel.PanelEngine;
import org.discern.internal.report.Report;
import org.discern.internal.report.Reports;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs command lines, and turns every failure into a message and an exit code. It is immediate,
 * since jobs that last need it whoever submitted them.
 */
@Component(immediate = true)
public final class Commands implements CommandRunner, ShellCommands, Calls {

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
          new ServeCommand(),
          new SessionCommand(() -> Commands.ALL),
          new PluginsCommand(),
          new JobsCommand(),
          new ResultCommand(),
          new CancelCommand(),
          new UseCommand());

  private final Services services;
  private final LastingCalls calls;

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
            new OsgiContainer(context),
            context.getBundle().getVersion().toString()));
  }

  Commands(Services services) {
    this.services = services;
    calls = new LastingCalls(new CallRunner(ALL, services));
    services.jobs().resumeWith(calls);
  }

  @Deactivate
  void stop() throws InterruptedException {
    services.jobs().suspend();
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
      DiscernException known = Failures.explained(e);
      printer.tell(known.text());
      if (arguments.contains("--" + ResultOutput.STACK_TRACE.name())) {
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        printer.tell(trace.toString().replace("\t", "    "));
      }
      return ExitCode.of(known.kind());
    }
  }

  @Override
  public Map<String, String> summaries() {
    Map<String, String> summaries = new LinkedHashMap<>();
    ALL.stream()
        .filter(command -> !command.needsProcess())
        .forEach(command -> summaries.put(command.name(), command.syntax().summary()));
    return summaries;
  }

  @Override
  public Completion complete(List<String> before, String begun) {
    Command command =
        ALL.stream().filter(each -> each.name().equals(before.get(0))).findAny().orElseThrow();
    return new CommandCompleter(command, services).after(before.subList(1, before.size()), begun);
  }

  @Override
  public Map<String, List<Option<?>>> commands() {
    return calls.commands();
  }

  @Override
  public long submit(Call call, Duration limit, Map<String, Object> note) {
    return calls.submit(call, limit, note);
  }

  @Override
  public Optional<Calls.Request> request(long job) {
    return calls.request(job);
  }

  @Override
  public boolean writeResult(ListedJob job, String format, Writer out)
      throws IOException, InterruptedException {
    return calls.writeResult(job, format, out);
  }

  @Override
  public Report jobs(List<ListedJob> jobs) throws InterruptedException {
    return Jobs.report(services, jobs);
  }

  @Override
  public Report plugins() {
    return services.plugins();
  }

  @Override
  public String version() {
    return services.version();
  }
}
