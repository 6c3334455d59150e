package org.discern.launcher.framework;

import java.nio.file.Path;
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
 * change how those are wired. One that fails is left out.
 */
public final class ThirdPartyBundles {
  private static final int PATIENCE_SECONDS = 10;

  private final EmbeddedFramework container;
  private final Map<Path, String> failures = new LinkedHashMap<>();

  private ThirdPartyBundles(EmbeddedFramework container) {
    this.container = container;
  }

  /** Returns each jar that did not start, with the reason. */
  public static Map<Path, String> start(List<Path> jars, EmbeddedFramework container) {
    ThirdPartyBundles deployment = new ThirdPartyBundles(container);
    // All are installed before any starts, since one may be another's library.
    Map<Bundle, Path> installed = new LinkedHashMap<>();
    for (Path jar : jars) {
      deployment.install(jar, installed);
    }
    for (Map.Entry<Bundle, Path> entry : installed.entrySet()) {
      deployment.start(entry.getKey(), entry.getValue());
    }
    return deployment.failures;
  }

  private void install(Path jar, Map<Bundle, Path> installed) {
    try {
      Bundle bundle = container.install(jar);
      if (bundle.getSymbolicName() == null) {
        failures.put(jar, "it is no OSGi bundle, as its manifest has no Bundle-SymbolicName");
      } else if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
        installed.put(bundle, jar);
      }
    } catch (BundleException | RuntimeException e) {
      failures.put(jar, "it cannot be installed (" + EmbeddedFramework.rootCause(e) + ")");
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
      failures.put(
          jar,
          e.getCause() instanceof BundleException cause
                  && cause.getType() == BundleException.RESOLVE_ERROR
              ? "it needs something that no bundle provides (" + cause.getMessage() + ")"
              : "it failed to start (" + EmbeddedFramework.rootCause(e) + ")");
    } catch (TimeoutException e) {
      failures.put(jar, "it has not started within " + PATIENCE_SECONDS + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
