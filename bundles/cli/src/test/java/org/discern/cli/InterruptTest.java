package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptTest {
  @TempDir Path folder;
  private Desk desk;

  @BeforeEach
  void open() throws IOException {
    desk = new Desk(folder);
    // Noise at a small alpha: a set is found at once, and a proof is out of reach.
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder table = new StringBuilder("class");
    IntStream.range(0, 400).forEach(feature -> table.append(",f").append(feature));
    for (int sample = 0; sample < 120; sample++) {
      table.append(sample % 2 == 0 ? "\nA" : "\nB");
      random.ints(400, 0, 2).forEach(level -> table.append(',').append(level));
    }
    Files.writeString(folder.resolve("hard.csv"), table + "\n");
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
