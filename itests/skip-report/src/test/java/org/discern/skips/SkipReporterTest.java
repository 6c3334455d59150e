package org.discern.skips;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class SkipReporterTest {
  /** Run by the test below. Maven passes over a class within a class. */
  static class Skipping {
    @RepeatedTest(2)
    void aborts() {
      abort("no data");
    }

    @Test
    @Disabled("no browser")
    void isDisabled() {}
  }

  @Test
  void isFoundByJUnitAndPrintsEachReasonOnce() {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass(Skipping.class))
                  .build());
    } finally {
      System.setOut(console);
    }

    assertThat(printed.toString(UTF_8).lines())
        .containsExactlyInAnyOrder(
            "[SKIPPED] " + Skipping.class.getName() + ": no data",
            "[SKIPPED] " + Skipping.class.getName() + ": no browser");
  }
}
