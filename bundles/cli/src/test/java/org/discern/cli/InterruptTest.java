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
  private CommandFixture cli;

  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
    cli.writeHardTable();
  }

  @Test
  void ctrlCPrintsAndSavesTheBestSet() {
    cli.terminal = true;
    cli.onError =
        soFar -> {
          if (soFar.contains("Ctrl-C keeps")) {
            cli.interrupt.complete(null);
          }
        };
    var outcome = cli.run("select hard.csv --discretizer none --alpha 8 --output r.json");
    assertThat(outcome.code()).isEqualTo(130);
    assertThat(outcome.err())
        .containsPattern("\r[\\w ]+: best \\d+, bound \\d+: \\d+\\.\\d s")
        .endsWith(" \r");
    assertThat(outcome.out()).contains("interrupted", "not proved");
    assertThat(cli.saved("r.json").status()).isEqualTo("cancelled");
  }

  @Test
  void anInterruptOfTheThreadSavesTheBestSetToo() {
    cli.terminal = true;
    var once = new AtomicBoolean();
    cli.onError =
        soFar -> {
          if (soFar.contains("Ctrl-C keeps") && !once.getAndSet(true)) {
            Thread.currentThread().interrupt();
          }
        };
    var outcome = cli.run("select hard.csv --discretizer none --alpha 8 --output r.json");
    assertThat(outcome.code()).isEqualTo(130);
    assertThat(cli.saved("r.json").status()).isEqualTo("cancelled");
  }

  @Test
  void aPipeGetsNoProgress() {
    var outcome = cli.run("select hard.csv --discretizer none --alpha 8 --time-limit 0.5");
    assertThat(outcome.err()).doesNotContain("\r");
    assertThat(outcome.out() + outcome.err()).contains("limit");
  }

  @Test
  void ctrlCDoesNotWaitForABlockedRead() {
    Semaphore data = new Semaphore(0);
    cli.beforeReading =
        () -> {
          cli.interrupt.complete(null);
          data.acquireUninterruptibly();
        };
    var outcome = cli.run("inspect t.csv");
    data.release();
    assertThat(outcome.code()).isEqualTo(130);
    assertThat(outcome.out()).isEmpty();
  }
}
