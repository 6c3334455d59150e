package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.discern.api.DiscernException;
import org.discern.api.backend.MipSolution;
import org.discern.api.discretize.Discretizer;
import org.discern.api.selection.Job;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.api.table.Table;
import org.discern.internal.config.Setting;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plug-ins that go away, or never return, at a moment that the test chooses. */
class HotSwapTest {
  private static final Table TABLE = Tables.noise(2, 24, 60);
  private static final BruteForce.Score OPTIMUM =
      BruteForce.Score.of(new EngineFixture().select(TABLE, SelectionRequest.builder().build()));
  private static final SelectionRequest NAMED =
      SelectionRequest.builder().method("tree").mip(EngineFixture.PLANTED).build();

  private final EngineFixture fixture = new EngineFixture();
  private final CountDownLatch entered = new CountDownLatch(1);
  private final Semaphore release = new Semaphore(0);

  @AfterEach
  void releaseThePlugins() {
    release.release(100);
  }

  @Test
  void theNextBackendTakesOverAndTheLastWordOfTheOldIsVoid() throws InterruptedException {
    Job job = submitAndRemove(SelectionRequest.builder().method("tree").build());

    Selection result = optimal(job);

    assertThat(result.services())
        .filteredOn(service -> service.kind().equals("mip"))
        .extracting(Service::id)
        .containsExactly("dense", EngineFixture.PLANTED);
    assertThat(result.warnings()).singleElement().asString().contains("planted went away");
  }

  @Test
  void aNamedBackendIsWaitedFor() throws InterruptedException {
    Job job = submitAndRemove(NAMED);
    assertThat(job.await(Duration.ofMillis(200))).isFalse();

    fixture.withMip(EngineFixture.DENSE::solve);

    assertThat(optimal(job).services())
        .filteredOn(service -> service.kind().equals("mip"))
        .extracting(Service::id)
        .containsExactly(EngineFixture.PLANTED);
  }

  @Test
  void aJobThatWaitsCanBeCancelled() throws InterruptedException {
    Job job = submitAndRemove(NAMED);

    job.cancel();

    assertThat(job.result().ending()).isEqualTo(Selection.Ending.CANCELLED);
  }

  @Test
  void aJobWhoseNamedBackendIsSetAsideEndsWithItsBestSet() {
    fixture.withMip(
        (request, budget) -> {
          throw DiscernException.input("no licence.");
        });

    Selection result = fixture.select(TABLE, NAMED);

    new ReferenceProblem(fixture.engine.discretize(TABLE, NAMED), NAMED).check(result);
    assertThat(result.ending()).isEqualTo(Selection.Ending.GAVE_UP);
    assertThat(result.warnings())
        .containsExactly(
            "The mip plug-in planted was set aside: it failed: no licence.",
            "The job ended early, because no mip plug-in that the job may use is left.");
  }

  @Test
  void aBackendThatIsCaughtLyingLosesItsEarlierProofs() {
    AtomicBoolean denied = new AtomicBoolean();
    fixture.withMip(
        (request, budget) -> {
          if (denied.getAndSet(true)) {
            return MipSolution.optimal(new int[request.program().columns()], 0);
          }
          return MipSolution.infeasible();
        });

    Selection result =
        fixture.select(TABLE, SelectionRequest.builder().method("tree").threads(1).build());

    assertThat(BruteForce.Score.of(result)).isEqualTo(OPTIMUM);
    assertThat(result.kLowerBound().searchedBy()).isNotEqualTo(EngineFixture.PLANTED);
    assertThat(result.warnings()).hasSize(1);
  }

  @Test
  void aHeuristicThatNeverReturnsCostsOnlyTimeAndIsKeptFromLaterJobs() throws InterruptedException {
    AtomicInteger calls = new AtomicInteger();
    fixture.withHeuristic(
        search -> {
          calls.incrementAndGet();
          release.acquireUninterruptibly();
        });
    SelectionRequest request =
        SelectionRequest.builder().threads(1).timeLimit(Duration.ofMinutes(2)).build();

    assertThat(optimal(fixture.engine.submit(TABLE, request)).warnings())
        .singleElement()
        .asString()
        .contains("planted was set aside");
    assertThat(optimal(fixture.engine.submit(TABLE, request)).warnings()).isEmpty();

    assertThat(calls).hasValue(1);
    assertThat(fixture.engine.plugins())
        .anyMatch(entry -> String.valueOf(entry.problem()).contains("ignored cancellation"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "paper", "full-mip"})
  void aBackendThatNeverReturnsDoesNotKeepACancelledJob(String method) throws InterruptedException {
    fixture.withMip(
        (request, budget) -> {
          entered.countDown();
          release.acquireUninterruptibly();
          return MipSolution.infeasible();
        });
    // No method gets through this table without the backend.
    Table hard = Tables.noise(1, 40, 150);
    SelectionRequest request =
        SelectionRequest.builder().alpha(8).method(method).threads(1).build();
    Job job = fixture.engine.submit(hard, request);
    entered.await();

    job.cancel();

    new ReferenceProblem(fixture.engine.discretize(hard, request), request).check(job.result());
    assertThat(job.result().warnings())
        .containsExactly(
            "The mip plug-in planted was set aside: it did not stop when it was told to.");
  }

  @Test
  void aHeuristicCannotSpendTheJobsWork() throws InterruptedException {
    fixture.withHeuristic(search -> search.budget().spend(Long.MAX_VALUE / 2));

    assertThat(optimal(fixture.engine.submit(TABLE, SelectionRequest.builder().build())).warnings())
        .singleElement()
        .asString()
        .contains("counted work that it cannot have done");
  }

  @Test
  void aDiscretizerThatBreaksAsItGoesIsFollowedByItsSuccessor() throws InterruptedException {
    record Halving(Runnable before) implements Discretizer {
      @Override
      public String id() {
        return "halving";
      }

      @Override
      public String description() {
        return "Planted by a test";
      }

      @Override
      public double[] cuts(double[] values, int[] classes, int classCount) {
        before.run();
        return new double[] {0.5};
      }
    }
    Discretizer old =
        new Halving(
            () -> {
              entered.countDown();
              release.acquireUninterruptibly();
              throw new NoClassDefFoundError("gone");
            });
    fixture.engine.addDiscretizer(old, Map.of());
    Job job =
        fixture.engine.submit(TABLE, SelectionRequest.builder().discretizer("halving").build());
    entered.await();

    fixture.engine.removeDiscretizer(old);
    releaseThePlugins();
    fixture.engine.addDiscretizer(new Halving(() -> {}), Map.of());

    assertThat(optimal(job).services()).extracting(Service::id).contains("halving");
  }

  @Test
  void theConfiguredDefaultsHoldForTheNextJob() {
    fixture.queue.configure(Map.of("discretizer", "median", "method", "tree", "mip", "absent"));

    Selection result = fixture.select(TABLE, SelectionRequest.builder().build());

    assertThat(result.request().discretizer()).contains("median");
    assertThat(result.request().method()).contains("tree");
    assertThat(result.warnings())
        .containsExactly("The configured mip absent is not there, so dense took its place.");
    assertThat(fixture.engine.settings())
        .containsEntry(Setting.MIP, "dense")
        .containsEntry(Setting.METHOD, "tree");

    fixture.queue.configure(Map.of("discretizer", "absent"));

    assertThatThrownBy(() -> fixture.select(TABLE, SelectionRequest.builder().build()))
        .hasMessageContaining("configured discretizer absent");
  }

  /** Removes a backend in mid-call. As it goes, it says falsely that there is no solution. */
  private Job submitAndRemove(SelectionRequest request) throws InterruptedException {
    fixture.withMip(
        (mip, budget) -> {
          entered.countDown();
          while (!budget.cancelled()) {
            Thread.onSpinWait();
          }
          return MipSolution.infeasible();
        });
    Job job = fixture.engine.submit(TABLE, request);
    entered.await();
    fixture.removeMip();
    return job;
  }

  private static Selection optimal(Job job) throws InterruptedException {
    Selection result = job.result();
    assertThat(result.optimal()).isTrue();
    assertThat(BruteForce.Score.of(result)).isEqualTo(OPTIMUM);
    return result;
  }
}
