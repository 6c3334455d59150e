package org.discern.client;

import static org.discern.api.DiscernException.Kind.CANCELLED;
import static org.discern.api.DiscernException.Kind.FAILURE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.panel.Panel;
import org.discern.api.panel.PanelSelector;
import org.discern.api.selection.FeatureSelector;
import org.discern.api.selection.Selection;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableImporter;
import org.discern.internal.jobs.Threads;
import org.discern.internal.report.Results;
import org.discern.launcher.framework.EmbeddedFramework;
import org.discern.launcher.framework.LaunchException;
import org.discern.launcher.framework.ThirdPartyBundles;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Discern's bundles, running inside this JVM. Thread-safe.
 *
 * <pre>{@code
 * try (var discern = Discern.open()) {
 *   Table table = discern.importer().read(Path.of("table.csv"), ReadOptions.NONE);
 *   Panel panel = discern.panels().submit(table, PanelRequest.builder(10).build()).result();
 * }
 * }</pre>
 *
 * <p>Opening is slow beside a small job, so keep one open for many jobs. Several may be open at
 * once, each with its own plug-ins and queue. Tables and results stay usable after closing.
 */
public final class Discern implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final EmbeddedFramework framework;

  private final AtomicBoolean closed = new AtomicBoolean();

  private Discern(EmbeddedFramework framework) {
    this.framework = framework;
  }

  /**
   * Starts Discern's own bundles, and then the given ones.
   *
   * @param bundles the jars of plug-ins and of their libraries, in any order
   * @throws DiscernException of kind INPUT if one of these does not start, and of kind FAILURE if
   *     Discern itself does not
   */
  public static Discern open(Path... bundles) {
    List<Path> jars = List.of(bundles);
    for (Path jar : jars) {
      if (!Files.isRegularFile(jar)) {
        throw DiscernException.input("cannot start the bundle " + jar + ": there is no such file.");
      }
    }
    try {
      // The framework's threads take after this one, so they do not keep the JVM from ending.
      return CompletableFuture.supplyAsync(
              () -> start(jars), work -> Threads.daemon("discern-open", work).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  private static Discern start(List<Path> jars) {
    try {
      PackedBundles own = new PackedBundles();
      EmbeddedFramework framework = EmbeddedFramework.open(own.sharedPackages());
      Discern discern = new Discern(framework);
      try {
        framework.startInstalled(own.install(framework.context()));
        requireNone(ThirdPartyBundles.start(jars, framework));
        return discern;
      } catch (IOException | LaunchException | BundleException | RuntimeException | Error e) {
        try {
          discern.close();
        } catch (DiscernException stuck) {
          e.addSuppressed(stuck);
        }
        throw e;
      }
    } catch (IOException | LaunchException | BundleException e) {
      throw new DiscernException(FAILURE, "Discern did not start: " + e.getMessage(), e);
    }
  }

  private static void requireNone(Map<Path, String> failures) {
    if (!failures.isEmpty()) {
      StringBuilder text = new StringBuilder();
      failures.forEach(
          (jar, reason) -> text.append("cannot start the bundle " + jar + ": " + reason + ".\n"));
      throw DiscernException.input(text + "Mend the jar, or leave it out.");
    }
  }

  /** Reads tables from files. {@link Tables} builds them from arrays. */
  public TableImporter importer() {
    return service(TableImporter.class);
  }

  /** Finds panels of a given size, and classifies new samples with them. */
  public PanelSelector panels() {
    return service(PanelSelector.class);
  }

  /** Finds the smallest feature set for α and β. */
  public FeatureSelector selector() {
    return service(FeatureSelector.class);
  }

  /**
   * The service of highest rank with this interface. Only the interfaces of {@code org.discern.api}
   * are promised to be there in later releases.
   *
   * @throws DiscernException if no bundle offers it
   * @throws IllegalStateException after closing
   */
  public <S> S service(Class<S> type) {
    if (closed.get()) {
      throw new IllegalStateException("this Discern is closed. Open another.");
    }
    BundleContext context = framework.context();
    Object service = best(context, type).map(context::getService).orElse(null);
    if (!type.isInstance(service)) {
      throw new DiscernException(FAILURE, "no bundle offers the service " + type.getName() + ".");
    }
    return type.cast(service);
  }

  /** The usual look-up also compares a service's other classes with those of the class path. */
  private static Optional<ServiceReference<?>> best(BundleContext context, Class<?> type) {
    try {
      return Stream.ofNullable(context.getAllServiceReferences(type.getName(), null))
          .flatMap(Arrays::stream)
          .max(ServiceReference::compareTo);
    } catch (InvalidSyntaxException noFilter) {
      throw new AssertionError(noFilter);
    }
  }

  /**
   * Offers an object of this program as a service, until closing: a heuristic, a discretizer, a
   * backend or a reader that needs no bundle of its own.
   */
  public <S> void register(Class<S> type, S service) {
    framework.context().registerService(type, service, null);
  }

  /**
   * Saves a panel as the command line does.
   *
   * @param panel one that a Discern gave
   * @param reading how its table was read, which {@code verify} and {@code apply} repeat; {@link
   *     ReadOptions#NONE} for a table from arrays
   * @param file its name ends in .json, .csv or .html, which chooses the format
   */
  public void save(Panel panel, ReadOptions reading, Path file) throws IOException {
    ResultFiles.write(service(Results.class).report(panel, reading), file);
  }

  /** As {@link #save(Panel, ReadOptions, Path)}, for a selection. */
  public void save(Selection selection, ReadOptions reading, Path file) throws IOException {
    ResultFiles.write(service(Results.class).report(selection, reading), file);
  }

  /**
   * Ends the jobs that still run, each with its best result so far, stops the bundles and deletes
   * their temporary folder. A second call does nothing.
   */
  @Override
  public void close() {
    if (closed.getAndSet(true)) {
      return;
    }
    // A thread that is closing because it was interrupted must still clean up.
    boolean interrupted = Thread.interrupted();
    try {
      framework.stop(PATIENCE);
    } catch (LaunchException e) {
      throw new DiscernException(FAILURE, "Discern did not stop: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      interrupted = true;
      throw new DiscernException(CANCELLED, "interrupted while waiting for Discern to stop.", e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
