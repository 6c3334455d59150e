package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bounds on jobs, and what is left of them after a shutdown. */
class JobQueueTest {
  private static final Table TABLE = Tables.noise(1, 40, 150);
  private static final SelectionRequest ENDLESS =
      SelectionRequest.builder().alpha(8).threads(1).timeLimit(Duration.ofMinutes(10)).build();

  private final EngineFixture fixture = new EngineFixture();
  private final CountDownLatch searching = new CountDownLatch(1);
  @TempDir Path folder;

  @BeforeEach
  void allowOneJobAndOneThatWaits() {
    fixture.withHeuristic(search -> searching.countDown()).queue.configure(configuration());
  }

  @AfterEach
  void endTheJobs() throws InterruptedException {
    fixture.engine.close();
  }

  @Test
  void aFullQueueRefusesUntilAPlaceIsFree() throws InterruptedException {
    Job first = submit();
    Job second = submit();
    assertThat(List.of(first.state(), second.state()))
        .containsExactly(Job.State.RUNNING, Job.State.QUEUED);

    assertThatThrownBy(this::submit)
        .isInstanceOfSatisfying(
            DiscernException.class, e -> assertThat(e.kind()).isEqualTo(DiscernException.Kind.BUSY))
        .hasMessageContainingAll("the queue is full", "queuedJobs");

    second.cancel();
    assertThatThrownBy(second::result).hasMessageContaining("cancelled before it began");
    Job third = submit();
    searching.await();
    first.cancel();
    assertThat(first.result().ending()).isEqualTo(Selection.Ending.CANCELLED);
    assertThat(fixture.engine.jobs())
        .extracting(Job::state)
        .containsExactly(Job.State.DONE, Job.State.FAILED, Job.State.RUNNING);
    assertThat(third.id()).isEqualTo(3);
  }

  @Test
  void aShutdownLeavesTheBestSetForTheNextEngine() throws InterruptedException {
    Job running = submit();
    Job waiting = submit();
    searching.await();

    fixture.engine.close();

    EngineFixture restarted = new EngineFixture();
    restarted.queue.configure(configuration());
    Engine next = restarted.engine;
    Selection saved = next.job(running.id()).orElseThrow().result();
    new ReferenceProblem(next.discretize(TABLE, ENDLESS), ENDLESS).check(saved);
    assertThat(ReferenceProblem.chosen(saved)).isEqualTo(ReferenceProblem.chosen(running.result()));
    assertThat(next.job(running.id()).orElseThrow().progress()).isEqualTo(running.progress());
    assertThat(saved.warnings()).singleElement().asString().contains("Discern was stopped");
    assertThatThrownBy(next.job(waiting.id()).orElseThrow()::result)
        .hasMessageContaining("Submit it again");
    assertThatThrownBy(this::submit).hasMessageContaining("Discern is stopping");
  }

  @Test
  void aJobThatCouldNotBeSavedIsRefusedBeforeAnyWork() throws IOException {
    Path file = Files.createFile(folder.resolve("a file"));
    fixture.queue.configure(Map.of("jobFolder", file.toString()));

    assertThatThrownBy(this::submit).hasMessageContainingAll("cannot save jobs", "jobFolder");
    assertThat(fixture.engine.jobs()).isEmpty();
  }

  private Map<String, Object> configuration() {
    return Map.of("runningJobs", 1, "queuedJobs", 1, "jobFolder", folder.toString());
  }

  private Job submit() {
    return fixture.engine.submitInBackground(TABLE, ENDLESS, ReadOptions.NONE, Duration.ZERO);
  }
}
