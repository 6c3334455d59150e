package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptTest {
  @TempDir Path folder;
  private Desk desk;

  @BeforeEach
  void open() throws IOException {
    desk = new Desk(folder);
    desk.writeHardTable();
  }

  @Test
  void ctrlCPrintsAndSavesTheBestSet() {
    desk.terminal = true;
    desk.onError =
        soFar -> {
          if (soFar.contains("Ctrl-C keeps")) {
            desk.interrupt.complete(null);
          }
        };
    var outcome = desk.run("select hard.csv --discretizer none --alpha 8 --output r.json");
    assertThat(outcome.code()).isEqualTo(130);
    assertThat(outcome.err())
        .containsPattern("\r[\\w ]+: best \\d+, bound \\d+, \\d+\\.\\d s")
        .endsWith(" \r");
    assertThat(outcome.out()).contains("interrupted", "not proved");
    assertThat(desk.saved("r.json").status()).isEqualTo("cancelled");
  }

  @Test
  void anInterruptOfTheThreadSavesTheBestSetToo() {
    desk.terminal = true;
    var once = new AtomicBoolean();
    desk.onError =
        soFar -> {
          if (soFar.contains("Ctrl-C keeps") && !once.getAndSet(true)) {
            Thread.currentThread().interrupt();
          }
        };
    var outcome = desk.run("select hard.csv --discretizer none --alpha 8 --output r.json");
    assertThat(outcome.code()).isEqualTo(130);
    assertThat(desk.saved("r.json").status()).isEqualTo("cancelled");
  }

  @Test
  void aPipeGetsNoProgress() {
    var outcome = desk.run("select hard.csv --discretizer none --alpha 8 --time-limit 0.5");
    assertThat(outcome.err()).doesNotContain("\r");
    assertThat(outcome.out() + outcome.err()).contains("limit");
  }

  @Test
  void ctrlCDoesNotWaitForABlockedRead() {
    Semaphore data = new Semaphore(0);
    desk.beforeReading =
        () -> {
          desk.interrupt.complete(null);
          data.acquireUninterruptibly();
        };
    var outcome = desk.run("inspect t.csv");
    data.release();
    assertThat(outcome.code()).isEqualTo(130);
    assertThat(outcome.out()).isEmpty();
  }
}
