package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.ortools.ScipBackend;
import org.discern.ortools.WorkerPool;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables too large to enumerate, on which every cut and reduction is at work, against SCIP. */
class AgreementTest {
  private static final WorkerPool WORKERS = new WorkerPool();

  @AfterAll
  static void endTheWorkers() {
    WORKERS.close();
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("discern.agreement.tables", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void autoProvesWhatScipProvesOnTheWholePrograms(int seed) {
    ScipBackend scip = new ScipBackend(WORKERS);
    assumeTrue(scip.problem().isEmpty(), "This build has no natives for this machine.");
    EngineFixture fixture = new EngineFixture();
    fixture.engine.addMip(scip, Map.of());
    Table table = Tables.noise(seed, 12 + seed % 7, 40 + 5 * (seed % 5));
    SelectionRequest.Builder request =
        SelectionRequest.builder().seed(seed).timeLimit(Duration.ofMinutes(5));
    if (seed % 2 == 1) {
      request.alpha(1 + seed % 3);
    }

    Selection theirs =
        fixture.select(table, request.build().toBuilder().method("full-mip").mip("scip").build());

    assertThat(theirs.optimal()).isTrue();
    for (String method : List.of("auto", "tree", "beam")) {
      Selection ours = fixture.select(table, request.method(method).build());
      assertThat(ours.optimal()).isTrue();
      assertThat(BruteForce.Score.of(ours)).as(method).isEqualTo(BruteForce.Score.of(theirs));
    }
  }
}
