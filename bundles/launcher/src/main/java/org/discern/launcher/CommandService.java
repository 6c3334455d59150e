package org.discern.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.discern.launcher.framework.LaunchException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Requirement;

/**
 * The bundles' {@code CommandRunner}, called by reflection. A copy of its package on the class path
 * would be a second, incompatible set of classes.
 */
final class CommandService {
  private static final String RUNNER = "org.discern.internal.command.CommandRunner";
  private static final String CONSOLE = "org.discern.internal.command.Console";

  private final Object runner;
  private final Bundle provider;

  private CommandService(Object runner, Bundle provider) {
    this.runner = runner;
    this.provider = provider;
  }

  static CommandService find(BundleContext context) throws LaunchException {
    ServiceReference<?> reference = context.getServiceReference(RUNNER);
    Object runner = reference == null ? null : context.getService(reference);
    if (reference == null || runner == null) {
      throw new LaunchException(
          "the commands did not start." + unmetServices(context) + " Unpack Discern again.");
    }
    return new CommandService(runner, reference.getBundle());
  }

  /** A sentence for each service that a bundle declares it needs and that is not registered. */
  private static String unmetServices(BundleContext context) {
    StringBuilder text = new StringBuilder();
    for (Bundle bundle : context.getBundles()) {
      for (Requirement need : bundle.adapt(BundleRevision.class).getRequirements("osgi.service")) {
        String filter = need.getDirectives().get("filter");
        if (!"optional".equals(need.getDirectives().get("resolution"))
            && isAbsent(context, filter)) {
          text.append(" " + bundle.getSymbolicName() + " lacks the service " + filter + ".");
        }
      }
    }
    return text.toString();
  }

  private static boolean isAbsent(BundleContext context, @Nullable String filter) {
    try {
      return context.getAllServiceReferences(null, filter) == null;
    } catch (InvalidSyntaxException e) {
      return true;
    }
  }

  /** Runs a command line on the process's own streams, and returns its exit code. */
  int run(List<String> arguments, Terminal terminal, CompletionStage<Void> interrupt)
      throws LaunchException {
    try {
      Object console = console(terminal, interrupt);
      return (Integer)
          provider
              .loadClass(RUNNER)
              .getMethod("run", List.class, console.getClass())
              .invoke(runner, arguments, console);
    } catch (InvocationTargetException e) {
      throw new LaunchException("the command failed: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new LaunchException(
          "the launcher and the bundles are of different releases. Unpack Discern again.", e);
    }
  }

  private Object console(Terminal terminal, CompletionStage<Void> interrupt)
      throws ReflectiveOperationException {
    return provider
        .loadClass(CONSOLE)
        .getConstructor(
            InputStream.class,
            OutputStream.class,
            OutputStream.class,
            Path.class,
            boolean.class,
            boolean.class,
            int.class,
            int.class,
            CompletionStage.class)
        .newInstance(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Path.of("").toAbsolutePath(),
            terminal.out(),
            terminal.err(),
            terminal.width(),
            terminal.height(),
            interrupt);
  }
}
