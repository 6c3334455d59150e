package org.discern.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.discern.api.selection.Job;
import org.discern.internal.config.Limits;
import org.discern.internal.config.Setting;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.jobs.Task;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The queue with a kind of job that is none of Discern's. */
class BoundedJobQueueTest {
  /** Reports, and then waits to be cancelled. */
  private record Waiting(String kind, CountDownLatch begun) implements Task<String> {
    Waiting(String kind) {
      this(kind, new CountDownLatch(1));
    }

    @Override
    public String name() {
      return "t.csv";
    }

    @Override
    public String run(JobContext context) {
      context.report(JobProgress.of("Waiting").with("loss", 0.25).with("size", 3));
      begun.countDown();
      while (!context.budget().cancelled()) {
        Thread.onSpinWait();
      }
      return "best";
    }

    @Override
    public String summary(String result) {
      return "the " + result;
    }

    @Override
    public String withWarning(String result, String warning) {
      return result + ". " + warning;
    }
  }

  private final Path folder;
  private final BoundedJobQueue queue;

  BoundedJobQueueTest(@TempDir Path folder) {
    this.folder = folder;
    queue = new BoundedJobQueue(folder);
  }

  @AfterEach
  void endTheJobs() throws InterruptedException {
    queue.close();
  }

  @Test
  void aCancelledJobKeepsItsResultAndItsProgressOverARestart() throws InterruptedException {
    Waiting task = new Waiting("wait");
    JobHandle<String> job = inBackground(task);
    task.begun().await();
    assertThat(job.progress().text()).isEqualTo("Waiting, loss 0.2500, size 3");
    job.cancel();
    assertThat(job.result()).isEqualTo("best");

    ListedJob saved = new BoundedJobQueue(folder).job(job.id()).orElseThrow();
    assertThat(saved)
        .extracting(ListedJob::kind, ListedJob::state, ListedJob::summary, ListedJob::elapsed)
        .containsExactly("wait", Job.State.DONE, "the best", job.elapsed());
    assertThat(saved.progress().text()).isEqualTo(job.progress().text());
    assertThat(saved.result(Path.class, file -> file)).hasContent("best");
  }

  @Test
  void aBundleThatStopsEndsOnlyItsOwnJobs() throws InterruptedException {
    queue.configure(Map.of("runningJobs", 2));
    JobHandle<String> mine = inBackground(new Waiting("mine"));
    JobHandle<String> theirs = inBackground(new Waiting("theirs"));
    JobHandle<String> queued = inBackground(new Waiting("mine"));

    queue.stop(Set.of("mine"));

    assertThat(mine.savedResult().orElseThrow()).content().contains("Discern was stopped");
    assertThatThrownBy(queued::result).hasMessageContaining("before the job began");
    assertThat(theirs.state()).isEqualTo(Job.State.RUNNING);
    assertThat(theirs.cancelled()).isFalse();
  }

  @Test
  void aResultThatCannotBeSavedStaysListedWithAWarning() throws InterruptedException {
    JobHandle<String> job =
        queue.submitInBackground(
            new Waiting("wait"),
            (result, out) -> {
              throw new IOException("disk full");
            });
    job.cancel();
    assertThat(job.result()).startsWith("best").contains("could not be saved", "disk full");
    assertThat(job.savedResult()).isEmpty();
    assertThat(queue.jobs()).containsExactly(job);
  }

  @Test
  void readsTheRecordsOfTheFirstRelease() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("7.job"),
        """
        table=t.csv
        submitted=2026-01-02T03\\:04\\:05Z
        phase=SIZE
        bound=4
        elapsed=PT1.5S
        failure=LIMIT
        reason=the time limit ran out.
        """);
    BoundedJobQueue next = new BoundedJobQueue(folder);
    ListedJob job = next.job(7).orElseThrow();
    assertThat(job.kind()).isEqualTo("select");
    assertThat(job.elapsed()).hasMillis(1500);
    assertThat(job.progress().details()).isEqualTo(Map.of("phase", "SIZE", "bound", "4"));
    assertThatThrownBy(() -> job.result(Path.class, file -> file))
        .hasMessage("the time limit ran out.");
    assertThat(next.submit(new Waiting("wait")).id()).isEqualTo(8);
    next.close();
  }

  @Test
  void limitsComeFromTheRequestElseFromTheLastGoodConfiguration() {
    queue.configure(Map.of("timeLimit", "2.5", "workLimit", 7, "threads", 3));
    queue.configure(Map.of("timeLimit", "soon", "workLimit", 7));
    assertThat(queue.settings().limits(Optional.empty(), OptionalLong.empty(), OptionalInt.of(5)))
        .isEqualTo(new Limits(Duration.ofMillis(2500), OptionalLong.of(7), 5));
    assertThat(queue.settings().number(Setting.THREADS))
        .isEqualTo(Runtime.getRuntime().availableProcessors());
  }

  private JobHandle<String> inBackground(Waiting task) {
    return queue.submitInBackground(task, (result, out) -> out.write(result));
  }
}
