package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.discern.api.selection.Job;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are too big to enumerate, on which the search has real work. */
class LongRunTest {
  private static final Table HARD = Tables.noise(1, 40, 150);

  private final EngineFixture fixture = new EngineFixture();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aProofGivesOneSetInAnyOrderAndOnAnyThreads(int seed) {
    Selection result = repeat(Tables.noise(seed, 24, 60), SelectionRequest.builder().seed(seed));

    assertThat(result.ending()).isEqualTo(Selection.Ending.PROOF);
    assertThat(result.services()).anyMatch(service -> service.kind().equals("heuristic"));
  }

  @ParameterizedTest
  @ValueSource(ints = {3_000, 30_000, 150_000})
  void aWorkLimitGivesOneSetInAnyOrderAndOnAnyThreads(int work) {
    Selection result = repeat(HARD, SelectionRequest.builder().alpha(8).workLimit(work));

    assertThat(result.ending()).isEqualTo(Selection.Ending.WORK_LIMIT);
  }

  @Test
  void aSoughtAlphaGivesOneSetInAnyOrderAndOnAnyThreads() {
    Selection result = repeat(HARD, SelectionRequest.builder().maxFeatures(25).workLimit(100_000));

    assertThat(result.ending()).isEqualTo(Selection.Ending.WORK_LIMIT);
  }

  @Test
  void aHardSizeLeavesWorkForBeta() {
    Selection result =
        checked(HARD, SelectionRequest.builder().alpha(8).workLimit(200_000).build());

    assertThat(result.kLowerBound().value()).isLessThan(result.k());
    assertThat(result.history()).anyMatch(progress -> progress.phase() == Phase.BETA);
    assertThat(result.betaUpperBound().value()).isLessThan(result.k() / 2);
  }

  @Test
  void cancellingGivesTheBestSetSoFar() throws InterruptedException {
    CompletableFuture<Job> job = new CompletableFuture<>();
    AtomicInteger best = new AtomicInteger();
    fixture.withHeuristic(
        search -> {
          int size = search.best().orElseThrow().cardinality();
          if (size < 30) {
            best.set(size);
            job.join().cancel();
          }
        });
    SelectionRequest request = SelectionRequest.builder().alpha(8).build();
    job.complete(fixture.engine.submit(HARD, request));

    Selection result = job.join().result();

    new ReferenceProblem(fixture.engine.discretize(HARD, request), request).check(result);
    assertThat(result.ending()).isEqualTo(Selection.Ending.CANCELLED);
    assertThat(result.k()).isLessThanOrEqualTo(best.get());
    assertThat(result.substitutes()).isEmpty();
    assertThat(result.swapOptimal()).isFalse();
  }

  @Test
  void aTimeLimitIsNoProof() {
    Selection result =
        checked(
            HARD, SelectionRequest.builder().alpha(8).timeLimit(Duration.ofMillis(500)).build());

    assertThat(result.ending()).isEqualTo(Selection.Ending.TIME_LIMIT);
  }

  private Selection repeat(Table table, SelectionRequest.Builder request) {
    Selection first = checked(table, request.threads(1).build());
    for (int threads : new int[] {1, 2, 4}) {
      Selection again = checked(Tables.shuffled(table, threads), request.threads(threads).build());
      assertThat(ReferenceProblem.chosen(again)).isEqualTo(ReferenceProblem.chosen(first));
      assertThat(again.substitutes()).isNotEmpty().isEqualTo(first.substitutes());
      assertThat(again.work()).isEqualTo(first.work());
      assertThat(again.kLowerBound().value()).isEqualTo(first.kLowerBound().value());
      assertThat(again.betaUpperBound().value()).isEqualTo(first.betaUpperBound().value());
      assertThat(again.services()).isEqualTo(first.services());
    }
    return first;
  }

  private Selection checked(Table table, SelectionRequest request) {
    Selection result = fixture.select(table, request);
    new ReferenceProblem(fixture.engine.discretize(table, request), request).check(result);
    assertThat(result.warnings()).isEmpty();
    return result;
  }
}
