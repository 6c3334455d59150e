package org.discern.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discern.api.DiscernException;
import org.discern.api.selection.FeatureSelector;
import org.discern.api.table.TableImporter;
import org.discern.internal.audit.Auditor;
import org.discern.internal.command.CommandRunner;
import org.discern.internal.command.Completion;
import org.discern.internal.command.Console;
import org.discern.internal.command.Defaults;
import org.discern.internal.command.ShellCommands;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.report.Reports;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Runs command lines, and turns every failure into a message and an exit code. */
@Component
public final class Commands implements CommandRunner, ShellCommands {
  private static final long MEGABYTE = 1 << 20;

  private final Services services;

  @Activate
  public Commands(
      @Reference TableImporter importer,
      @Reference FeatureSelector selector,
      @Reference SelectionEngine engine,
      @Reference Reports reports,
      @Reference Auditor auditor,
      @Reference Evaluator evaluator,
      BundleContext context) {
    this(
        new Services(
            importer,
            selector,
            engine,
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
    return run(arguments, new Session(services, console, null));
  }

  @Override
  public int run(List<String> arguments, Console console, Defaults defaults) {
    return run(arguments, new Session(services, console, defaults));
  }

  private static int run(List<String> arguments, Session session) {
    arguments.forEach(session::beware);
    try {
      return Grammar.parse(arguments, session.front()).run(session);
    } catch (ParameterException e) {
      session.tell(Grammar.explain(e, session.front()));
      return ExitCode.USAGE;
    } catch (InterruptedException e) {
      session.tell("interrupted.");
      Thread.currentThread().interrupt();
      return ExitCode.INTERRUPTED;
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      int code = report(e, session);
      if (arguments.contains(OutputOptions.STACK_TRACE)) {
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        session.tell(trace.toString().replace("\t", "    "));
      }
      return code;
    }
  }

  @Override
  public Map<String, String> summaries() {
    Map<String, String> summaries = new LinkedHashMap<>();
    for (String name : Front.SHELL.commands()) {
      summaries.put(name, inShell(name).usageMessage().description()[0]);
    }
    return summaries;
  }

  @Override
  public Completion complete(List<String> before, String begun) {
    return new Completions(inShell(before.get(0)), services)
        .after(before.subList(1, before.size()), begun);
  }

  private static CommandSpec inShell(String name) {
    return Grammar.model(name, Front.SHELL).getCommandSpec();
  }

  private static int report(Throwable failure, Session session) {
    if (failure instanceof DiscernException known) {
      session.tell(known.text().spell(session.front()));
      return ExitCode.of(known.kind());
    }
    if (outOfMemory(failure)) {
      long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
      session.tell(
          "out of memory: this job needs more than the "
              + heap
              + " MB that Java may use.\n"
              + "Allow it more, as with JAVA_OPTS=-Xmx"
              + (heap / 512 + 1)
              + "g, or use fewer features"
              + " (--differences adds one for each two).");
    } else {
      session.tell(
          "internal error: "
              + failure
              + "\nThis is a fault in Discern or a plug-in. To see where, add "
              + OutputOptions.STACK_TRACE
              + ".");
    }
    return ExitCode.FAILURE;
  }

  private static boolean outOfMemory(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof OutOfMemoryError || outOfMemory(failure.getCause()));
  }
}
