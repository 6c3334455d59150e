package org.discern.launcher.framework;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** An embedded Felix that writes only to a scratch folder. Several may run in one JVM. */
public final class EmbeddedFramework {
  private final Framework framework;
  private final ScratchFolder scratch;

  private EmbeddedFramework(Framework framework, ScratchFolder scratch) {
    this.framework = framework;
    this.scratch = scratch;
  }

  /**
   * Starts a framework with no bundles.
   *
   * @param sharedPackages what the bundles get from the class path, written as in an Export-Package
   *     header; empty for nothing
   */
  public static EmbeddedFramework open(String sharedPackages) throws LaunchException {
    ScratchFolder scratch = ScratchFolder.create();
    Framework framework =
        new Felix(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                scratch.path().toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                sharedPackages,
                "felix.cache.locking",
                "false",
                "felix.service.urlhandlers",
                "false",
                "felix.resolver.parallelism",
                "1"));
    try {
      framework.start();
    } catch (BundleException e) {
      scratch.close();
      throw new LaunchException("the OSGi framework did not start: " + e.getMessage(), e);
    }
    return new EmbeddedFramework(framework, scratch);
  }

  public BundleContext context() {
    return framework.getBundleContext();
  }

  /** Starts more bundles, whose jars are read in place. */
  public void start(List<Path> jars) throws LaunchException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      try {
        bundles.add(install(jar));
      } catch (BundleException e) {
        throw new LaunchException(
            "cannot install the bundle "
                + jar
                + ": "
                + rootCause(e)
                + "\nReplace the file, or unpack Discern again.",
            e);
      }
    }
    startInstalled(bundles);
  }

  /**
   * Declarative Services registers a bundle's components before its start returns, so all their
   * plug-ins are in place afterwards.
   */
  public void startInstalled(List<Bundle> bundles) throws LaunchException {
    // One pass for all is quicker. A bundle that it leaves out fails below, with the reason.
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
    for (Bundle bundle : bundles) {
      try {
        bundle.start(Bundle.START_TRANSIENT);
      } catch (BundleException e) {
        throw new LaunchException(whyNotStarted(bundle, e), e);
      }
    }
  }

  /** Stops the bundles, which ends their jobs, and deletes the scratch folder. */
  public void stop(Duration patience) throws LaunchException, InterruptedException {
    try {
      framework.stop();
      if (framework.waitForStop(patience.toMillis()).getType() == FrameworkEvent.WAIT_TIMEDOUT) {
        throw new LaunchException(
            "a bundle has not stopped within " + patience.toSeconds() + " s.");
      }
    } catch (BundleException e) {
      throw new LaunchException("the OSGi framework did not stop: " + e.getMessage(), e);
    } finally {
      scratch.close();
    }
  }

  Bundle install(Path jar) throws BundleException {
    return context()
        .installBundle("reference:file:" + jar.toUri().getRawPath().replace("+", "%2B"));
  }

  private static String whyNotStarted(Bundle bundle, BundleException e) {
    String name = "the bundle " + bundle.getSymbolicName() + " " + bundle.getVersion();
    return e.getType() == BundleException.RESOLVE_ERROR
        ? name
            + " needs something that no installed bundle provides. Add the bundle that does, or unpack Discern again.\n"
            + e.getMessage()
        : name + " failed to start: " + rootCause(e);
  }

  static Throwable rootCause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure : rootCause(cause);
  }
}
