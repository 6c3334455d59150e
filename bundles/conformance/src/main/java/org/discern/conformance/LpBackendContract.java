package org.discern.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an LP backend must do. Every answer is proved by duals, so no second solver is needed. */
public abstract class LpBackendContract extends PluginContract {
  private static final double TOLERANCE = 1e-5;

  protected abstract LpBackend backend();

  @Override
  final Plugin plugin() {
    return backend();
  }

  @Test
  void solvesProgramsWithAnySignsAndBounds() {
    Set<LpSolution.Status> seen = new HashSet<>();
    forSeeds(2000, seed -> seen.add(solve(Programs.small(seed), Basis.NONE).status()));

    assertThat(seen).containsOnly(LpSolution.Status.OPTIMAL, LpSolution.Status.INFEASIBLE);
  }

  @Test
  void solvesDenseCovers() {
    forSeeds(20, seed -> solve(Programs.cover(seed, 30 + 20 * seed, 150 - 5 * seed), Basis.NONE));
  }

  @Test
  void solvesAProgramWithNoRows() {
    LinearProgram program =
        new LinearProgram(new int[] {2, -3}, new int[] {-1, 0}, new int[] {4, 5}, List.of());

    assertThat(solve(program, Basis.NONE).values())
        .containsExactly(new double[] {-1, 5}, within(TOLERANCE));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void solvesAProgramWithNoColumns(int demand) {
    LinearProgram program = LinearProgram.covering(0, List.of(Row.atLeast(new BitSet(), demand)));

    assertThat(solve(program, Basis.NONE).status())
        .isEqualTo(demand == 0 ? LpSolution.Status.OPTIMAL : LpSolution.Status.INFEASIBLE);
  }

  @Test
  void solvesFromTheBasisOfFewerRows() {
    forSeeds(
        400,
        seed -> {
          LinearProgram program =
              seed % 20 == 0 ? Programs.cover(seed, 100, 60) : Programs.small(seed);
          solve(
              program,
              solve(
                      program.withRows(program.rows().subList(0, program.rows().size() / 2)),
                      Basis.NONE)
                  .basis());
        });
  }

  @Test
  void copesWithABasisThatDoesNotFit() {
    forSeeds(
        1000,
        seed -> {
          SplittableRandom random = new SplittableRandom(~seed);
          int size = random.nextInt(8);
          Basis basis =
              new Basis(
                  random.ints(size, -1, 12).boxed().toList(),
                  random.ints(size + random.nextInt(4) / 3, -1, 12).boxed().toList());
          solve(Programs.enumerable(seed), basis);
        });
  }

  @Test
  void claimsNothingFalseWhenTheBudgetEnds() {
    forSeeds(
        100,
        seed -> {
          LinearProgram program =
              seed % 10 == 0 ? Programs.cover(seed, 80, 40) : Programs.small(seed);
          for (Budget budget : Programs.shortBudgets()) {
            LpSolution solution = backend().solve(program, Basis.NONE, budget);
            if (solution.status() == LpSolution.Status.STOPPED) {
              assertThat(budget.exhausted()).isTrue();
            } else {
              assertProved(program, solution);
            }
          }
        });
  }

  @Test
  void stopsWhenCancelled() {
    Budget budget = Budget.unlimited();
    budget.cancel();

    assertThat(backend().solve(Programs.cover(1, 400, 200), Basis.NONE, budget).status())
        .isEqualTo(LpSolution.Status.STOPPED);
  }

  @Test
  void endsWhenCancelledOrOutOfTime() {
    LinearProgram program = Programs.cover(1, 1000, 600);
    for (var ending : endingMidway()) {
      Budget budget = ending.get();
      LpSolution solution = ending(() -> backend().solve(program, Basis.NONE, budget));
      if (solution.status() == LpSolution.Status.STOPPED) {
        assertThat(budget.exhausted()).isTrue();
      } else {
        provedCost(program, solution);
      }
    }
  }

  @Test
  void solvesProgramsAtOnce() {
    LpBackend shared = backend();
    forSeedsAtOnce(
        100,
        seed -> {
          LinearProgram program =
              seed % 4 == 0 ? Programs.cover(seed, 60, 30) : Programs.small(seed);
          assertProved(program, shared.solve(program, Basis.NONE, Budget.unlimited()));
        });
  }

  private LpSolution solve(LinearProgram program, Basis start) {
    LpSolution solution = backend().solve(program, start, Budget.unlimited());
    assertProved(program, solution);
    return solution;
  }

  private void assertProved(LinearProgram program, LpSolution solution) {
    if (solution.status() == LpSolution.Status.INFEASIBLE) {
      LinearProgram violation = Programs.violation(program);
      assertThat(provedCost(violation, backend().solve(violation, Basis.NONE, Budget.unlimited())))
          .isGreaterThan(TOLERANCE);
    } else {
      provedCost(program, solution);
    }
  }

  private static double provedCost(LinearProgram program, LpSolution solution) {
    double[] values = solution.values();
    assertThat(solution.status()).isEqualTo(LpSolution.Status.OPTIMAL);
    assertThat(values).hasSize(program.columns());
    assertThat(Arrays.stream(solution.duals()))
        .hasSameSizeAs(program.rows())
        .allMatch(dual -> dual >= 0);
    assertThat(program.rows()).allMatch(row -> row.activity(values) >= row.demand() - TOLERANCE);
    double cost = 0;
    for (int j = 0; j < values.length; j++) {
      assertThat(values[j]).isBetween(program.lower(j) - TOLERANCE, program.upper(j) + TOLERANCE);
      cost += program.cost(j) * values[j];
    }
    assertThat(Programs.dualBound(program, solution.duals()))
        .isCloseTo(cost, within(TOLERANCE * (10 + Math.abs(cost))));
    return cost;
  }
}
