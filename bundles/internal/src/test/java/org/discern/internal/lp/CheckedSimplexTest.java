package org.discern.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.discern.api.Budget;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.Row;
import org.junit.jupiter.api.Test;

/** The library is a liar, on the program "least x + y with x + y at least 1". */
class CheckedSimplexTest {
  private static final LinearProgram PROGRAM =
      LinearProgram.covering(2, List.of(Row.atLeast(BitSet.valueOf(new long[] {3}), 1)));

  @Test
  void passesATrueOptimum() {
    assertThat(verdict(optimum(1, 0, 1))).isEqualTo(LpSolution.Status.OPTIMAL);
  }

  @Test
  void withholdsEveryFalseClaim() {
    assertThat(
            List.of(
                optimum(0, 0, 0),
                optimum(1, 1, 1),
                optimum(1, 0, 0),
                optimum(Double.NaN, 0, 1),
                optimum(1, 0, Double.NaN),
                LpSolution.infeasible()))
        .map(CheckedSimplexTest::verdict)
        .containsOnly(LpSolution.Status.STOPPED);
  }

  private static LpSolution optimum(double x, double y, double dual) {
    return LpSolution.optimal(new double[] {x, y}, new double[] {dual}, Basis.NONE);
  }

  private static LpSolution.Status verdict(LpSolution claim) {
    return new CheckedSimplex((program, budget) -> claim)
        .solve(PROGRAM, Budget.unlimited())
        .status();
  }
}
