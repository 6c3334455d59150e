package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.discern.api.Budget;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** Stops and updates the OR-Tools bundle in the Felix and Declarative Services that Karaf runs. */
@Isolated("It counts the processes that this JVM has started.")
class OrToolsLifecycleIT {
  private static final int COLLECTIONS = 50;

  private final List<ProcessHandle> strangers = new ArrayList<>();
  @TempDir Path storage;
  private Framework framework;

  /** The framework exports this test's copy of the API, so the test can call the backends. */
  @BeforeEach
  void startFramework() throws BundleException, IOException {
    framework =
        new Felix(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                "org.discern.api;org.discern.api.backend;version=1.999",
                "felix.service.urlhandlers",
                "false"));
    framework.start();
    for (String library :
        List.of(
            "org/osgi/org.osgi.util.function",
            "org/osgi/org.osgi.util.promise",
            "org/osgi/org.osgi.service.component",
            "org/apache/felix/org.apache.felix.scr")) {
      try (Stream<Path> files =
          Files.walk(Installation.SHARED.home().resolve("system/" + library))) {
        install(files.filter(Files::isRegularFile).findFirst().orElseThrow()).start();
      }
    }
    ProcessHandle.current().children().forEach(strangers::add);
  }

  @AfterEach
  void stopFramework() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(0);
  }

  @Test
  void leavesNoProcessThreadOrClassLoader()
      throws BundleException, IOException, InterruptedException {
    Bundle bundle = install(Installation.SHARED.bundle("backend-ortools"));
    bundle.start();
    WeakReference<ClassLoader> old = solve();
    List<ProcessHandle> first = workers();

    bundle.update(Files.newInputStream(Installation.SHARED.bundle("backend-ortools")));

    assertThat(first).hasSize(1).noneMatch(ProcessHandle::isAlive);
    assertThat(solve().get()).isNotSameAs(old.get());
    for (int i = 0; i < COLLECTIONS && old.get() != null; i++) {
      System.gc();
      Thread.sleep(100);
    }
    assertThat(old.get()).as("the class loader from before the update").isNull();
    assertThat(workers()).hasSize(1);

    bundle.stop();

    assertThat(workers()).isEmpty();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().startsWith("discern-ortools")) {
        thread.join();
      }
    }
  }

  private Bundle install(Path jar) throws BundleException, IOException {
    return framework
        .getBundleContext()
        .installBundle(jar.getFileName().toString(), Files.newInputStream(jar));
  }

  /** Solves with the best ranked backend, and gives its class loader. */
  private WeakReference<ClassLoader> solve() {
    BundleContext context = framework.getBundleContext();
    MipBackend backend = context.getService(context.getServiceReference(MipBackend.class));
    assumeTrue(backend.problem().isEmpty(), "This build has no natives for this machine.");
    Row twoOfThree = Row.atLeast(BitSet.valueOf(new long[] {0b111}), 2);
    MipRequest request = MipRequest.of(LinearProgram.covering(3, List.of(twoOfThree)));

    assertThat(backend.solve(request, Budget.unlimited()).bound()).isEqualTo(2);
    return new WeakReference<>(backend.getClass().getClassLoader());
  }

  private List<ProcessHandle> workers() {
    return ProcessHandle.current().children().filter(child -> !strangers.contains(child)).toList();
  }
}
