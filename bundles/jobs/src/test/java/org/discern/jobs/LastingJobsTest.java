package org.discern.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.discern.api.selection.Job;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.jobs.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs that are stored with their request. */
class LastingJobsTest {
  @TempDir private Path folder;

  private final Semaphore started = new Semaphore(0);
  private final Semaphore go = new Semaphore(0);

  private record Work(Function<JobContext, String> work) implements Task<String> {
    @Override
    public String kind() {
      return "work";
    }

    @Override
    public String name() {
      return "t.csv";
    }

    @Override
    public String run(JobContext context) {
      return work.apply(context);
    }
  }

  @Test
  void aSuspendedJobWaitsOnDiskAndRunsAgainWithItsBestSet() throws Exception {
    BoundedJobQueue first = new BoundedJobQueue(folder);
    long id =
        keep(
                first,
                context -> {
                  context.improved(() -> List.of("a", "b"));
                  started.release();
                  while (!context.budget().cancelled()) {
                    Thread.onSpinWait();
                  }
                  return "cut short";
                })
            .id();
    started.acquire();
    first.close();
    BoundedJobQueue second = new BoundedJobQueue(folder);
    assertThat(second.job(id).orElseThrow().state()).isEqualTo(Job.State.QUEUED);
    Path inputs = second.request(id).orElseThrow().inputs();
    Path abandoned = Files.createDirectory(second.newFolder().resolve("input"));
    Path arriving = Files.createDirectory(second.newFolder().resolve("input"));
    for (Path old : List.of(inputs, abandoned)) {
      Files.setLastModifiedTime(old.getParent(), FileTime.fromMillis(0));
    }

    second.resumeWith(
        request -> {
          assertThat(inputs).exists();
          return new JobQueue.Resumed<>(
              new Work(context -> request.text() + context.earlierBest()), LastingJobsTest::save);
        });

    assertThat(abandoned).doesNotExist();
    assertThat(arriving).exists();

    ListedJob job = second.job(id).orElseThrow();
    job.await(Duration.ofMinutes(1));
    assertThat(job.savedResult().orElseThrow()).hasContent("again[a, b]");
    assertThat(inputs).doesNotExist();
  }

  @Test
  void aCancelledJobIsKnownAsSuchUntilItIsRemovedAndItsNumberIsNeverUsedAgain() throws Exception {
    BoundedJobQueue first = new BoundedJobQueue(folder);
    JobHandle<String> job =
        keep(
            first,
            context -> {
              go.acquireUninterruptibly();
              return "the best so far";
            });
    Path files = first.request(job.id()).orElseThrow().files();
    job.cancel();
    assertThat(first.remove(job.id())).isFalse();
    go.release();
    job.result();
    assertThat(new BoundedJobQueue(folder).job(job.id()).orElseThrow().cancelled()).isTrue();

    assertThat(first.remove(job.id())).isTrue();

    assertThat(files).doesNotExist();
    BoundedJobQueue second = new BoundedJobQueue(folder);
    assertThat(second.jobs()).isEmpty();
    JobHandle<String> next = keep(second, context -> "whole");
    next.result();
    assertThat(next.id()).isGreaterThan(job.id());
    assertThat(second.job(next.id()).orElseThrow().cancelled()).isFalse();
  }

  @Test
  void aJobThatRanOutOfMemoryBesideAnotherRunsAgainAlone() throws Exception {
    BoundedJobQueue queue = new BoundedJobQueue(folder);
    AtomicBoolean beside = new AtomicBoolean(true);
    Semaphore failed = new Semaphore(0);
    JobHandle<String> greedy =
        keep(
            queue,
            context -> {
              go.acquireUninterruptibly();
              beside.set(false);
              throw new OutOfMemoryError();
            });
    JobHandle<String> victim =
        keep(
            queue,
            context -> {
              started.acquireUninterruptibly();
              started.release();
              if (beside.get()) {
                failed.release();
                throw new OutOfMemoryError();
              }
              return "done";
            });
    started.release();
    failed.acquire();
    go.release(2);

    assertThat(victim.result()).isEqualTo("done");
    assertThatThrownBy(greedy::result).isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void whatATaskSubmitsIsPartOfItsJobAndNeedsNoPlace() throws Exception {
    BoundedJobQueue queue = new BoundedJobQueue(folder);
    queue.configure(Map.of("runningJobs", 1, "queuedJobs", 0));
    Work part =
        new Work(
            context -> {
              context.report(JobProgress.of("Inside"));
              started.release();
              go.acquireUninterruptibly();
              return "part";
            });
    JobHandle<String> whole =
        queue.submit(
            new Work(
                context -> {
                  try {
                    return queue.submit(part).result();
                  } catch (InterruptedException e) {
                    throw new AssertionError(e);
                  }
                }));
    started.acquire();

    assertThat(queue.jobs())
        .singleElement()
        .satisfies(job -> assertThat(job.progress().stage()).isEqualTo("Inside"));
    go.release();
    assertThat(whole.result()).isEqualTo("part");
  }

  @Test
  void aCancelledJobThatHadNotEndedDoesNotRunAgain() throws Exception {
    JobHandle<String> stuck =
        keep(
            new BoundedJobQueue(folder),
            context -> {
              started.release();
              go.acquireUninterruptibly();
              return "late";
            });
    started.acquire();
    stuck.cancel();

    BoundedJobQueue second = new BoundedJobQueue(folder);
    second.resumeWith(
        request -> new JobQueue.Resumed<>(new Work(context -> "again"), LastingJobsTest::save));

    assertThatThrownBy(
            () -> second.job(stuck.id()).orElseThrow().result(String.class, Path::toString))
        .hasMessageContaining("cancelled");
    assertThat(second.request(stuck.id()).orElseThrow().inputs()).doesNotExist();
    go.release();
    stuck.result();
  }

  private static JobHandle<String> keep(BoundedJobQueue queue, Function<JobContext, String> work)
      throws IOException {
    JobQueue.Request request = new JobQueue.Request("again", queue.newFolder());
    Files.createDirectory(request.inputs());
    Semaphore kept = new Semaphore(0);
    JobHandle<String> job =
        queue.submitInBackground(
            new Work(
                context -> {
                  kept.acquireUninterruptibly();
                  return work.apply(context);
                }),
            LastingJobsTest::save);
    queue.keep(job.id(), request);
    kept.release(2);
    return job;
  }

  private static void save(String result, Writer out) throws IOException {
    out.write(result);
  }
}
