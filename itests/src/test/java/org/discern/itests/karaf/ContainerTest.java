package org.discern.itests.karaf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import javax.inject.Inject;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.ProbeBuilder;
import org.ops4j.pax.exam.TestProbeBuilder;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * The base of tests that run inside Karaf. The tests of one class share a container, so each leaves
 * it as it found it. Its folder, with the log, stays under {@code target/exam}.
 */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public abstract class ContainerTest {
  static final Path ROOT = Path.of(System.getProperty("discern.root"));
  static final String VERSION = System.getProperty("discern.version");
  static final Path EXAMPLE = ROOT.resolve("examples/synthetic-tumours.csv");

  /** How long anything is waited for. Only a failing test waits that long. */
  static final Duration PATIENCE = Duration.ofSeconds(90);

  private static final String RUNNER = "org.discern.internal.command.CommandRunner";

  @Inject protected BundleContext context;

  /** Runs outside the container. */
  @Configuration
  public final Option[] configuration() {
    return container();
  }

  /** Lets the tests see the contracts between our bundles, which an importer must ask for. */
  @ProbeBuilder
  public final TestProbeBuilder probe(TestProbeBuilder probe) {
    return probe.setHeader("DynamicImport-Package", "org.discern.internal.*;status=internal,*");
  }

  /** The container to test in: by default the tarball, with every feature and Jackson's trees. */
  protected Option[] container() {
    return new Option[] {Containers.distribution(getClass()), Containers.json()};
  }

  /** The tarball or the KAR, by its suffix. */
  static Path built(String suffix) {
    return ROOT.resolve("distribution/target/discern-" + VERSION + suffix);
  }

  /** The folder of the running Karaf, which holds {@code deploy}, {@code etc} and {@code data}. */
  static Path home() {
    return Path.of(System.getProperty("karaf.base"));
  }

  /** A path as one word of a shell line. */
  static String quoted(Path path) {
    return "'" + path + "'";
  }

  /** Runs a shell line that must not fail, and gives its standard output. */
  final String shell(String line) {
    ShellSession.Reply reply = tryShell(line);
    if (reply.failure() != null) {
      throw new AssertionError(line + " failed:\n" + reply.out() + reply.err(), reply.failure());
    }
    return reply.out();
  }

  /** Runs a shell line that may fail. A command that was only just installed is waited for. */
  final ShellSession.Reply tryShell(String line) {
    SessionFactory sessions = service(SessionFactory.class);
    String[] name = line.split(" ", 2)[0].split(":", 2);
    if (name.length == 2) {
      await(
          "the command of " + line,
          () -> sessions.getRegistry().getCommand(name[0], name[1]) != null);
    }
    return new ShellSession(sessions).run(line);
  }

  /**
   * Runs a Discern command without the shell, in {@code data/tmp}. It must exit with 0. Reflection
   * keeps the tests unwired from our bundles, so that they outlive the uninstalling of those.
   */
  final String discern(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    await("the commands", () -> runners() != null);
    ServiceReference<?> reference = runners()[0];
    try {
      Class<?> type = reference.getBundle().loadClass("org.discern.internal.command.Console");
      Object console =
          type.getConstructors()[0].newInstance(
              InputStream.nullInputStream(),
              out,
              err,
              home().resolve("data/tmp"),
              false,
              false,
              0,
              0,
              new CompletableFuture<Void>());
      Object exitCode =
          reference
              .getBundle()
              .loadClass(RUNNER)
              .getMethod("run", List.class, type)
              .invoke(context.getService(reference), List.of(arguments), console);
      assertThat(exitCode).as("%s%n%s", out.toString(UTF_8), err.toString(UTF_8)).isEqualTo(0);
      return out.toString(UTF_8);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    } finally {
      context.ungetService(reference);
    }
  }

  /** Every other look-up checks the service's class, which wires the caller to its bundle. */
  private ServiceReference<?>[] runners() {
    try {
      return context.getAllServiceReferences(RUNNER, null);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  /** Selects from the example table with more options, and has the result verified. */
  final void runTheMainJob(String... options) {
    List<String> select =
        new ArrayList<>(List.of("select", EXAMPLE.toString(), "--output", "main.json"));
    select.addAll(List.of(options));
    assertThat(discern(select.toArray(String[]::new)))
        .containsPattern("alpha = 14 +proved")
        .containsPattern("k += 29 +proved")
        .containsPattern("beta += 13 +proved");
    discern("verify", "main.json", EXAMPLE.toString());
    assertThat(home().resolve("data/tmp/main.json").toFile().delete()).isTrue();
  }

  /** The best ranked service of a type, once there is one. */
  final <T> T service(Class<T> type) {
    await("a service " + type.getName(), () -> context.getServiceReference(type) != null);
    return context.getService(context.getServiceReference(type));
  }

  /** An installed bundle, by a symbolic name such as {@code org.discern.backend.dense}. */
  final Bundle bundle(String symbolicName) {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow(() -> new AssertionError(symbolicName + " is not installed"));
  }

  static void await(String what, BooleanSupplier hasHappened) {
    long start = System.nanoTime();
    while (!hasHappened.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new AssertionError("waited in vain for " + what);
      }
      try {
        Thread.sleep(50);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new AssertionError("interrupted while waiting for " + what, e);
      }
    }
  }
}
