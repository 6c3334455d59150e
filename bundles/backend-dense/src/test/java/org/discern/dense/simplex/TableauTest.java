package org.discern.dense.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.Row;
import org.discern.dense.matrix.ActiveColumns;
import org.discern.dense.matrix.RowPool;
import org.junit.jupiter.api.Test;

class TableauTest {
  @Test
  void pivotsLeaveTheTableauThatItsRowsDefine() {
    for (int seed = 0; seed < 30; seed++) {
      LinearProgram program = multicover(new SplittableRandom(seed), 40, 90, 12);
      RowPool pool = new RowPool(program);
      Tableau tableau = new Tableau(program, new ActiveColumns(program, pool, seed));
      assertThat(new DualSimplex(pool, 90).solveAllRows(tableau, 90))
          .isEqualTo(DualSimplex.Status.OPTIMAL);

      // Moving one tight slack by 1 must move that row alone among the tight ones.
      for (int t = 0; t < tableau.tight().count(); t++) {
        double[] move = new double[90];
        for (int i = 0; i < tableau.basic().count(); i++) {
          if (tableau.basic().isColumn(i)) {
            move[tableau.basic().column(i)] = tableau.tight().inverse(t, i);
          }
        }
        for (int other = 0; other < tableau.tight().count(); other++) {
          assertThat(program.rows().get(tableau.tight().row(other).index()).activity(move))
              .isCloseTo(other == t ? 1 : 0, within(1e-8));
        }
      }
      Tableau fresh = new Tableau(tableau);
      Refactorization.refresh(fresh, new Pivot(90));
      assertThat(fresh.objective()).isCloseTo(tableau.objective(), within(1e-6));
      assertThat(fresh.point()).containsExactly(tableau.point(), within(1e-8));
      assertThat(fresh.structural().reducedCosts())
          .containsExactly(tableau.structural().reducedCosts(), within(1e-6));
    }
  }

  private static LinearProgram multicover(
      SplittableRandom random, int rows, int columns, int demand) {
    return LinearProgram.covering(
        columns,
        Stream.generate(
                () ->
                    Row.atLeast(BitSet.valueOf(random.longs(2).toArray()).get(0, columns), demand))
            .limit(rows)
            .toList());
  }
}
