package org.discern.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * The life of real workers. The only processes that it signals are children of this JVM's pools.
 */
@Timeout(120)
class WorkerPoolTest {
  /** The odd cycle of three: any two columns cover it. */
  private static final MipRequest TRIANGLE =
      MipRequest.of(LinearProgram.covering(3, List.of(row(0b011), row(0b110), row(0b101))));

  private final ExecutorService callers = Executors.newCachedThreadPool();
  @TempDir Path temporary;
  private List<ProcessHandle> strangers;
  private WorkerPool pool;
  private ScipBackend scip;

  @BeforeEach
  void open() {
    strangers = ProcessHandle.current().children().toList();
    pool = new WorkerPool(WorkerJars.ofThisMachine(), temporary);
    assumeTrue(pool.problem().isEmpty(), "This build has no natives for this machine.");
    scip = new ScipBackend(pool);
  }

  @AfterEach
  void leavesNothing() {
    pool.close();
    callers.shutdownNow();
    assertThat(workers()).isEmpty();
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void startsAWorkerAtFirstUseAndKeepsIt() {
    assertThat(scip.problem()).isEmpty();
    assertThat(workers()).isEmpty();

    solveTriangle();
    List<ProcessHandle> first = workers();
    solveTriangle();

    assertThat(workers()).hasSize(1).isEqualTo(first);
  }

  @Test
  void replacesAWorkerThatDiedWhileIdle() {
    ProcessHandle worker = readyWorker();

    worker.destroyForcibly();

    solveTriangle();
    assertThat(workers()).hasSize(1).doesNotContain(worker);
  }

  @Test
  void triesAgainWhenAWorkerIsKilledInMidSolveButOnlyOnce() throws InterruptedException {
    ProcessHandle first = readyWorker();
    Future<MipSolution> call = callers.submit(() -> scip.solve(hard(), Budget.unlimited()));
    awaitWork(first);

    first.destroyForcibly();
    while (workers().stream().allMatch(first::equals)) {
      Thread.sleep(10);
    }
    workers().forEach(ProcessHandle::destroyForcibly);

    assertThatThrownBy(call::get)
        .hasCauseInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("two OR-Tools workers in a row failed");
    solveTriangle();
  }

  @Test
  void endsAWorkerThatOverrunsAndKeepsTheStart() throws IOException, InterruptedException {
    ProcessHandle worker = readyWorker();
    signal("STOP", worker);
    int[] start = {1, 1, 1};

    MipSolution solution =
        scip.solve(TRIANGLE.withStart(start), Budget.of(Duration.ofMillis(500), Budget.UNLIMITED));

    assertThat(solution.status()).isEqualTo(MipSolution.Status.FEASIBLE);
    assertThat(solution.values()).isEqualTo(start);
    assertThat(worker.isAlive()).isFalse();
    solveTriangle();
  }

  @Test
  void leavesCtrlCToTheParent() throws IOException, InterruptedException {
    ProcessHandle worker = readyWorker();

    signal("INT", worker);

    solveTriangle();
    assertThat(workers()).containsExactly(worker);
  }

  @Test
  void closingEndsACallThatIsUnderWayAndEveryThread()
      throws InterruptedException, ExecutionException {
    Set<Thread> earlier = Thread.getAllStackTraces().keySet();
    ProcessHandle worker = readyWorker();
    Future<MipSolution> call = callers.submit(() -> scip.solve(hard(), Budget.unlimited()));
    awaitWork(worker);
    List<Thread> threads =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().startsWith("discern-") && !earlier.contains(thread))
            .toList();

    pool.close();

    assertThat(call.get().status()).isEqualTo(MipSolution.Status.STOPPED);
    assertThat(scip.solve(TRIANGLE, Budget.unlimited()).status())
        .isEqualTo(MipSolution.Status.STOPPED);
    assertThat(threads).hasSize(1);
    threads.get(0).join();
  }

  @Test
  void aWorkLimitStopsEachSolverAtTheSamePlaceInEveryRun() {
    for (MipBackend backend : List.of(scip, new CpSatBackend(pool))) {
      Budget first = Budget.unlimited().portion(50_000_000);
      Budget second = Budget.unlimited().portion(50_000_000);

      MipSolution solution = backend.solve(hard(), first);

      assertThat(solution.status()).isIn(MipSolution.Status.FEASIBLE, MipSolution.Status.STOPPED);
      assertThat(first.exhausted()).isTrue();
      assertThat(backend.solve(hard(), second).values()).isEqualTo(solution.values());
      assertThat(second.spent()).isEqualTo(first.spent());
    }
  }

  @Test
  void saysThatThereAreNoNativesForAPlatform() {
    try (WorkerPool foreign = new WorkerPool(new WorkerJars("Linux", "riscv64"), temporary)) {
      assertThat(new GlopBackend(foreign).problem().orElseThrow())
          .contains("no OR-Tools natives for linux-riscv64", "-Pall-platforms");
    }
  }

  private void solveTriangle() {
    MipSolution solution = scip.solve(TRIANGLE, Budget.unlimited());
    assertThat(solution.status()).isEqualTo(MipSolution.Status.OPTIMAL);
    assertThat(solution.bound()).isEqualTo(2);
  }

  private ProcessHandle readyWorker() {
    solveTriangle();
    return workers().get(0);
  }

  private List<ProcessHandle> workers() {
    return ProcessHandle.current().children().filter(child -> !strangers.contains(child)).toList();
  }

  private static void awaitWork(ProcessHandle worker) throws InterruptedException {
    Duration busy = processorTime(worker).plusMillis(100);
    while (processorTime(worker).compareTo(busy) < 0) {
      Thread.sleep(10);
    }
  }

  private static Duration processorTime(ProcessHandle worker) {
    return worker.info().totalCpuDuration().orElseThrow();
  }

  private static void signal(String name, ProcessHandle worker)
      throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + worker.pid()).start().waitFor())
        .isZero();
  }

  private static Row row(long columns) {
    return Row.atLeast(BitSet.valueOf(new long[] {columns}), 1);
  }

  /** A random cover with a weak LP bound, whose proof takes far longer than any test. */
  private static MipRequest hard() {
    SplittableRandom random = new SplittableRandom(1);
    List<Row> rows =
        Stream.generate(() -> Row.atLeast(BitSet.valueOf(random.longs(3).toArray()), 12))
            .limit(150)
            .toList();
    return MipRequest.of(LinearProgram.covering(3 * Long.SIZE, rows));
  }
}
