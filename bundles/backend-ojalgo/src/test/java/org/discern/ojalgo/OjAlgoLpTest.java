package org.discern.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.Row;
import org.discern.conformance.LpBackendContract;
import org.junit.jupiter.api.Test;

class OjAlgoLpTest extends LpBackendContract {
  @Override
  protected LpBackend backend() {
    return new OjAlgoBackend();
  }

  /** Later releases of the library call infeasible points optimal on such a program. */
  @Test
  void solvesALargeDenseProgram() {
    LinearProgram program = dense(1, 300, 2000);

    LpSolution solution = backend().solve(program, Basis.NONE, Budget.unlimited());

    double[] values = solution.values();
    assertThat(solution.status()).isEqualTo(LpSolution.Status.OPTIMAL);
    assertThat(program.rows()).allMatch(row -> row.activity(values) > row.demand() - 1e-5);
  }

  /** A multicover in which a row has 40% of the columns. */
  static LinearProgram dense(long seed, int rows, int columns) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Row> covers = new ArrayList<>();
    while (covers.size() < rows) {
      BitSet some = new BitSet();
      IntStream.range(0, columns).forEach(j -> some.set(j, random.nextDouble() < 0.4));
      covers.add(Row.atLeast(some, Math.min(some.cardinality(), columns / 20 + 1)));
    }
    return LinearProgram.covering(columns, covers);
  }
}
