package org.discern.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.discern.api.backend.LazyRows;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.Row;
import org.discern.api.backend.SuspendedSearch;
import org.junit.jupiter.api.Test;

/** What a MIP backend must do, checked against enumeration. */
public abstract class MipBackendContract extends PluginContract {
  protected abstract MipBackend backend();

  @Override
  final Plugin plugin() {
    return backend();
  }

  @Test
  void findsTheOptimumOrThatThereIsNone() {
    Set<MipSolution.Status> seen = new HashSet<>();
    forSeeds(
        2000,
        seed -> {
          LinearProgram program = Programs.enumerable(seed);
          seen.add(
              solve(MipRequest.of(program).withSeed(seed), Programs.optimum(program)).status());
        });

    assertThat(seen).containsOnly(MipSolution.Status.OPTIMAL, MipSolution.Status.INFEASIBLE);
  }

  /**
   * Wide programs can't be enumerated, but a solution that one search finds belies another's "no".
   */
  @Test
  void agreesWithItselfOnWideCovers() {
    forSeeds(
        10,
        seed -> {
          LinearProgram program = Programs.cover(seed, 100, 25);
          OptionalLong optimum =
              OptionalLong.of(backend().solve(MipRequest.of(program), Budget.unlimited()).bound());
          solve(
              MipRequest.of(program).withSeed(seed + 1L).withCutoff(optimum.getAsLong()), optimum);
          solve(
              MipRequest.of(program).withSeed(seed + 2L).withCutoff(optimum.getAsLong() - 1),
              OptionalLong.empty());
        });
  }

  @Test
  void solvesAProgramWithNoRows() {
    LinearProgram program =
        new LinearProgram(new int[] {2, -3}, new int[] {-1, 0}, new int[] {4, 5}, List.of());

    assertThat(solve(MipRequest.of(program), OptionalLong.of(-17)).values()).containsExactly(-1, 5);
  }

  @Test
  void solvesAProgramWithNoColumns() {
    LinearProgram empty = LinearProgram.covering(0, List.of());

    solve(MipRequest.of(empty), OptionalLong.of(0));
    solve(MipRequest.of(empty).withCutoff(-1), OptionalLong.empty());
    solve(
        MipRequest.of(empty.withRows(List.of(Row.atLeast(new BitSet(), 1)))), OptionalLong.empty());
  }

  @Test
  void aCutoffBindsLikeARow() {
    forSeeds(
        500,
        seed -> {
          LinearProgram program = Programs.enumerable(seed);
          OptionalLong optimum = Programs.optimum(program);
          solve(MipRequest.of(program).withCutoff(optimum.orElse(0)), optimum);
          solve(MipRequest.of(program).withCutoff(optimum.orElse(0) - 1), OptionalLong.empty());
        });
  }

  @Test
  void stopsEarlyOnlyAtACostThatIsGoodEnough() {
    forSeeds(
        500,
        seed -> {
          LinearProgram program = Programs.enumerable(seed);
          OptionalLong optimum = Programs.optimum(program);
          solve(MipRequest.of(program).withGoodEnough(optimum.orElse(0) + seed % 5 - 1), optimum);
        });
  }

  @Test
  void aStartNeedNotBeFeasibleOrWithinTheCutoff() {
    forSeeds(
        500,
        seed -> {
          LinearProgram program = Programs.enumerable(seed);
          OptionalLong optimum = Programs.optimum(program);
          SplittableRandom random = new SplittableRandom(~seed);
          for (int[] start :
              List.of(
                  IntStream.range(0, program.columns()).map(program::upper).toArray(),
                  random.ints(program.columns(), -1, 3).toArray())) {
            solve(MipRequest.of(program).withStart(start), optimum);
            solve(
                MipRequest.of(program).withStart(start).withCutoff(optimum.orElse(0) - 1),
                OptionalLong.empty());
          }
        });
  }

  /** A backend may ignore lazy rows, so this adds the broken ones and asks again, as callers do. */
  @Test
  void lazyRowsLeadToTheOptimumOfTheWholeProgram() {
    forSeeds(
        800,
        seed -> {
          LinearProgram whole = Programs.enumerable(seed);
          LazyRows lazy =
              values ->
                  whole.rows().stream()
                      .filter(row -> row.activity(values) < row.demand())
                      .limit(1 + seed % 2)
                      .toList();
          List<Row> listed = new ArrayList<>(whole.rows().subList(0, whole.rows().size() / 4));
          MipSolution solution;
          do {
            solution =
                backend()
                    .solve(
                        MipRequest.of(whole.withRows(listed)).withLazyRows(lazy),
                        Budget.unlimited());
            assertThat(listed).hasSizeLessThanOrEqualTo(whole.rows().size());
          } while (solution.found() && listed.addAll(lazy.brokenBy(solution.values())));
          assertThat(solution.status())
              .isIn(MipSolution.Status.OPTIMAL, MipSolution.Status.INFEASIBLE);
          assertClaims(MipRequest.of(whole), solution, Programs.optimum(whole));
        });
  }

  @Test
  void claimsNothingFalseWhenTheBudgetEnds() {
    forSeeds(
        300,
        seed -> {
          MipRequest request = MipRequest.of(Programs.enumerable(2L * seed));
          OptionalLong optimum = Programs.optimum(request.program());
          for (Budget budget : Programs.shortBudgets()) {
            assertClaims(request, backend().solve(request, budget), optimum);
          }
        });
  }

  @Test
  void aSuspendedSearchGoesOnToTheOptimum() {
    forSeeds(
        300,
        seed -> {
          MipRequest request = MipRequest.of(Programs.enumerable(4L * seed));
          OptionalLong optimum = Programs.optimum(request.program());
          long work = 100L + 10L * seed;
          MipSolution solution = backend().solve(request, Budget.unlimited().fork(work));
          while (solution.suspended().isPresent() && work < 1L << 40) {
            assertClaims(request, solution, optimum);
            work += work / 4;
            solution =
                solution
                    .suspended()
                    .orElseThrow()
                    .resume(LazyRows.NONE, Budget.unlimited().fork(work));
          }
          assertThat(solution.suspended()).isEmpty();
          assertClaims(request, solution, optimum);
        });
  }

  /** A backend need not divide its searches. */
  @Test
  void thePartsOfADividedSearchAddUpToTheOptimum() {
    forSeeds(
        200,
        seed -> {
          MipRequest request = MipRequest.of(Programs.enumerable(4L * seed)).withSeed(seed);
          OptionalLong optimum = Programs.optimum(request.program());
          long work = 1000L + 100L * seed;
          MipSolution first = backend().solve(request, Budget.unlimited().fork(work));
          if (first.suspended().isPresent()) {
            List<MipSolution> ends = inParts(first.suspended().orElseThrow(), work);
            assertThat(
                    ends.stream()
                        .filter(MipSolution::found)
                        .map(MipSolution::values)
                        .filter(request.program()::feasible)
                        .mapToLong(request.program()::objective)
                        .min())
                .isEqualTo(optimum);
          }
        });
  }

  @Test
  void claimsNothingFalseWhenSeeking() {
    forSeeds(
        300,
        seed -> {
          LinearProgram program = Programs.enumerable(2L * seed);
          OptionalLong optimum = Programs.optimum(program);
          MipRequest request = MipRequest.of(program).withSeed(seed).withSeeking();
          for (long work : new long[] {100L * seed, 10_000_000}) {
            assertClaims(request, backend().solve(request, Budget.unlimited().fork(work)), optimum);
          }
        });
  }

  @Test
  void stopsOnAHardProgramWhenTheWorkRunsOut() {
    MipSolution solution =
        ending(
            () ->
                backend()
                    .solve(
                        MipRequest.of(Programs.cover(1, 300, 300)),
                        Budget.unlimited().fork(5_000_000)));

    assertThat(solution.status()).isIn(MipSolution.Status.STOPPED, MipSolution.Status.FEASIBLE);
  }

  @Test
  void endsWhenCancelledOrOutOfTime() {
    MipRequest request = MipRequest.of(Programs.cover(1, 300, 300));
    for (var ending : endingMidway()) {
      MipSolution solution = ending(() -> backend().solve(request, ending.get()));

      assertThat(solution.status()).isIn(MipSolution.Status.STOPPED, MipSolution.Status.FEASIBLE);
      assertThat(!solution.found() || request.program().feasible(solution.values())).isTrue();
    }
  }

  @Test
  void solvesProgramsAtOnce() {
    MipBackend shared = backend();
    forSeedsAtOnce(
        200,
        seed -> {
          MipRequest request = MipRequest.of(Programs.enumerable(seed));
          MipSolution solution = shared.solve(request, Budget.unlimited());

          assertThat(solution.status())
              .isIn(MipSolution.Status.OPTIMAL, MipSolution.Status.INFEASIBLE);
          assertClaims(request, solution, Programs.optimum(request.program()));
        });
  }

  /** How the parts of a search end, if each is divided again whenever it stops. */
  private static List<MipSolution> inParts(SuspendedSearch whole, long firstWork) {
    List<MipSolution> ends = new ArrayList<>();
    Deque<SuspendedSearch> parts = new ArrayDeque<>(List.of(whole));
    for (long work = firstWork; !parts.isEmpty(); work += work / 8) {
      assertThat(work).as("the work of a part").isLessThan(1L << 40);
      SuspendedSearch part = parts.remove();
      part.divide().ifPresent(parts::add);
      MipSolution solution = part.resume(LazyRows.NONE, Budget.unlimited().fork(work));
      solution.suspended().ifPresentOrElse(parts::add, () -> ends.add(solution));
    }
    return ends;
  }

  /** Solves with no limit, which must settle the request. */
  private MipSolution solve(MipRequest request, OptionalLong optimum) {
    MipSolution solution = backend().solve(request, Budget.unlimited());
    assertClaims(request, solution, optimum);
    assertThat(solution.status()).isNotEqualTo(MipSolution.Status.STOPPED);
    if (solution.status() == MipSolution.Status.FEASIBLE) {
      assertThat(request.program().objective(solution.values()))
          .isLessThanOrEqualTo(request.goodEnough().orElse(Long.MIN_VALUE));
    }
    return solution;
  }

  /** Asserts each claim of a solution, given the least cost within the cutoff. */
  private static void assertClaims(MipRequest request, MipSolution solution, OptionalLong optimum) {
    assertThat(solution.bound()).isLessThanOrEqualTo(optimum.orElse(Long.MAX_VALUE));
    if (solution.found()) {
      assertThat(request.program().feasible(solution.values())).isTrue();
      long cost = request.program().objective(solution.values());
      assertThat(cost).isLessThanOrEqualTo(request.cutoff().orElse(Long.MAX_VALUE));
      if (solution.status() == MipSolution.Status.OPTIMAL) {
        assertThat(optimum).hasValue(cost).hasValue(solution.bound());
      }
    }
  }
}
