package org.discern.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Starts the third parties' jars. They come after our own bundles have resolved, so they cannot
 * change how those are wired. One that fails is left out with a warning.
 */
final class DeployFolder {
  private static final int PATIENCE_SECONDS = 10;

  private final EmbeddedFramework container;
  private final List<String> warnings = new ArrayList<>();

  private DeployFolder(EmbeddedFramework container) {
    this.container = container;
  }

  /** Returns a warning for each jar that did not start. */
  static List<String> start(Path folder, EmbeddedFramework container) {
    File[] files = folder.toFile().listFiles();
    if (files == null) {
      return folder.toFile().exists()
          ? List.of("cannot read the folder " + folder + ", so its plug-ins are left out.")
          : List.of();
    }
    Arrays.sort(files);
    DeployFolder deployment = new DeployFolder(container);
    // All are installed before any starts, since one may be another's library.
    Map<Bundle, Path> installed = new LinkedHashMap<>();
    for (File file : files) {
      if (file.getName().endsWith(".jar") && !file.isHidden()) {
        deployment.install(file.toPath(), installed);
      }
    }
    for (Map.Entry<Bundle, Path> entry : installed.entrySet()) {
      deployment.start(entry.getKey(), entry.getValue());
    }
    return deployment.warnings;
  }

  private void install(Path jar, Map<Bundle, Path> installed) {
    try {
      Bundle bundle = container.install(jar);
      if (bundle.getSymbolicName() == null) {
        warn(jar, "it is no OSGi bundle, as its manifest has no Bundle-SymbolicName");
      } else if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
        installed.put(bundle, jar);
      }
    } catch (BundleException | RuntimeException e) {
      warn(jar, "it cannot be installed (" + EmbeddedFramework.rootCause(e) + ")");
    }
  }

  /** On a thread of its own, so that a start that never returns does not hold up the command. */
  private void start(Bundle bundle, Path jar) {
    Callable<Bundle> start =
        () -> {
          bundle.start(Bundle.START_TRANSIENT);
          return bundle;
        };
    FutureTask<Bundle> started = new FutureTask<>(start);
    new Thread(started, "discern-deploy").start();
    try {
      started.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      warn(
          jar,
          e.getCause() instanceof BundleException cause
                  && cause.getType() == BundleException.RESOLVE_ERROR
              ? "it needs something that no bundle provides (" + cause.getMessage() + ")"
              : "it failed to start (" + EmbeddedFramework.rootCause(e) + ")");
    } catch (TimeoutException e) {
      warn(jar, "it has not started within " + PATIENCE_SECONDS + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void warn(Path jar, String reason) {
    warnings.add("going on without " + jar + ": " + reason + ". Mend the jar, or delete it.");
  }
}
