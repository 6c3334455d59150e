package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.discern.api.Budget;
import org.discern.api.backend.LazyRows;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.SuspendedSearch;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;

/**
 * Searches that are divided for threads. Only long ones are, so the real backend is made to charge
 * a multiple of its work here.
 */
class DividedSearchTest {
  private static final int SLOWNESS = 3000;
  private static final int TABLES = 8;

  private final AtomicInteger divisions = new AtomicInteger();

  @Test
  void thePartsProveWhatTheWholeProvesOnAnyThreads() {
    EngineFixture fixture = dividing(UnaryOperator.identity());
    for (int seed = 0; seed < TABLES; seed++) {
      Selection one = fixture.select(table(seed), request().threads(1).build());
      Selection three = fixture.select(table(seed), request().threads(3).build());

      assertThat(one.warnings()).isEmpty();
      assertThat(one.optimal()).isTrue();
      assertThat(BruteForce.Score.of(one)).isEqualTo(BruteForce.Score.of(undivided(seed)));
      assertThat(ReferenceProblem.chosen(three)).isEqualTo(ReferenceProblem.chosen(one));
      assertThat(three.work()).isEqualTo(one.work());
    }

    assertThat(divisions).hasValueGreaterThan(TABLES);
  }

  @Test
  void aPartThatGivesUpKeepsTheOthersFromAProof() {
    EngineFixture fixture =
        dividing(part -> (rows, budget) -> MipSolution.stopped(MipSolution.NO_BOUND));
    for (int seed = 0; seed < TABLES; seed++) {
      Selection result = fixture.select(table(seed), request().build());

      assertThat(result.optimal()).isTrue();
      assertThat(BruteForce.Score.of(result)).isEqualTo(BruteForce.Score.of(undivided(seed)));
    }

    assertThat(divisions).hasValueGreaterThan(TABLES);
  }

  @Test
  void aBackendThatFailsToDivideIsSetAside() {
    EngineFixture fixture =
        dividing(
            part -> {
              throw new IllegalStateException("half a tree");
            });
    for (int seed = 0; seed < TABLES; seed++) {
      int before = divisions.get();

      Selection result = fixture.select(table(seed), request().build());

      assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("half a tree")))
          .isEqualTo(divisions.get() > before);
      assertThat(result.optimal()).isTrue();
      assertThat(BruteForce.Score.of(result)).isEqualTo(BruteForce.Score.of(undivided(seed)));
    }

    assertThat(divisions).hasPositiveValue();
  }

  private static Table table(int seed) {
    return Tables.noise(seed, 24, 60);
  }

  private static SelectionRequest.Builder request() {
    return SelectionRequest.builder().method("tree").timeLimit(Duration.ofMinutes(5));
  }

  private static Selection undivided(int seed) {
    Selection result = new EngineFixture().select(table(seed), request().build());
    assertThat(result.optimal()).isTrue();
    return result;
  }

  /** A fixture whose backend is slow, and does this to each part that it hands over. */
  private EngineFixture dividing(UnaryOperator<SuspendedSearch> fate) {
    return new EngineFixture()
        .withMip(
            (request, budget) ->
                slowly(own -> EngineFixture.DENSE.solve(request, own), budget, fate));
  }

  private MipSolution slowly(
      Function<Budget, MipSolution> step, Budget budget, UnaryOperator<SuspendedSearch> fate) {
    Budget own = budget.fork(1 + budget.workLeft() / SLOWNESS);
    MipSolution solution = step.apply(own);
    budget.spend(own.spent() * SLOWNESS);
    return solution
        .suspended()
        .map(rest -> solution.withSuspended(slow(rest, fate)))
        .orElse(solution);
  }

  private SuspendedSearch slow(SuspendedSearch search, UnaryOperator<SuspendedSearch> fate) {
    return new SuspendedSearch() {
      @Override
      public MipSolution resume(LazyRows lazyRows, Budget budget) {
        return slowly(own -> search.resume(lazyRows, own), budget, fate);
      }

      @Override
      public Optional<SuspendedSearch> divide() {
        Optional<SuspendedSearch> other = search.divide();
        other.ifPresent(part -> divisions.incrementAndGet());
        return other.map(part -> fate.apply(slow(part, fate)));
      }
    };
  }
}
