package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import org.discern.api.selection.Job;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.Task;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell's commands on jobs that this engine did not run. */
class JobKindsTest {
  /** Reports, and waits to be cancelled. */
  private record Counting(CountDownLatch begun) implements Task<Integer> {
    @Override
    public String kind() {
      return "count";
    }

    @Override
    public String name() {
      return "t.csv";
    }

    @Override
    public Integer run(JobContext context) {
      context.report(JobProgress.of("Counting").with("missing", 7));
      begun.countDown();
      while (!context.budget().cancelled()) {
        Thread.onSpinWait();
      }
      return 7;
    }

    @Override
    public String summary(Integer missing) {
      return "at least " + missing + " missing";
    }
  }

  private final Path folder;
  private final CommandFixture cli;

  JobKindsTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    cli = new CommandFixture(folder);
    cli.inShell = true;
  }

  @AfterEach
  void endTheJobs() throws InterruptedException {
    cli.queue.close();
  }

  @Test
  void aJobOfAnyKindIsListedAndCancelledInItsOwnWords() throws InterruptedException {
    Counting task = new Counting(new CountDownLatch(1));
    cli.queue.submitInBackground(task, (missing, out) -> out.write(missing.toString()));
    task.begun().await();

    assertThat(cli.run("jobs").out()).containsPattern("1 +running .* Counting, missing 7");
    assertThat(cli.run("cancel 1").out()).containsPattern("1 +done .* at least 7 missing");
    assertThat(cli.run("jobs --json").out())
        .containsPattern("\"standing\" ?: \"at least 7 missing\"");
    assertThat(cli.engine.jobs()).as("the API lists selections alone").isEmpty();
  }

  @Test
  void aSelectionThatTheFirstReleaseRecordedOpensWithItsProgress()
      throws IOException, InterruptedException {
    assertThat(cli.run("select t.csv --output r.json").code()).isZero();
    Path jobs = Files.createDirectories(folder.resolve("jobs"));
    Files.copy(folder.resolve("r.json"), jobs.resolve("9.json"));
    Files.writeString(
        jobs.resolve("9.job"),
        """
        table=t.csv
        submitted=2026-01-02T03\\:04\\:05Z
        phase=BETA
        best=3
        bound=4
        elapsed=PT2S
        """);

    Job job = cli.engine.job(9).orElseThrow();
    assertThat(job.progress())
        .isEqualTo(
            new Progress(Phase.BETA, OptionalInt.of(3), OptionalInt.of(4), Duration.ofSeconds(2)));
    assertThat(job.result().k()).isEqualTo(3);
    assertThat(cli.run("result 9 --json").out())
        .isEqualTo(Files.readString(folder.resolve("r.json")));
  }
}
