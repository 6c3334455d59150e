package org.discern.dense.pruning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.Row;
import org.discern.dense.matrix.ActiveColumns;
import org.discern.dense.matrix.DenseRow;
import org.discern.dense.matrix.RowPool;
import org.discern.dense.matrix.Vectors;
import org.discern.dense.simplex.DualSimplex;
import org.discern.dense.simplex.Tableau;
import org.junit.jupiter.api.Test;

/** The enumerator and the cuts, each against trying every choice. */
class PruningTest {
  @Test
  void theEnumeratorAgreesWithTryingEveryChoice() {
    Set<CoverEnumerator.Verdict> seen = new HashSet<>();
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int columns = 70;
      long[][] rows =
          Stream.generate(() -> new long[] {random.nextLong(), random.nextLong(64)})
              .limit(20 + 2L * seed)
              .toArray(long[][]::new);
      int[] lacks = random.ints(rows.length, 0, 12).map(draw -> draw == 0 ? 2 : 1).toArray();
      double[] price = random.doubles(columns).sorted().toArray();
      double gap = random.nextDouble(1, 3);
      Predicate<int[]> meets =
          picks -> Arrays.stream(picks).mapToDouble(j -> price[j]).sum() <= gap;
      Predicate<int[]> covers =
          picks -> {
            for (int row = 0; row < rows.length; row++) {
              long count = 0;
              for (int j : picks) {
                count += (rows[row][j / 64] >>> j) & 1;
              }
              if (count < lacks[row]) {
                return false;
              }
            }
            return true;
          };
      boolean exists = anyChoice(new int[0], columns, 3, covers.and(meets));

      // It pauses all the time, and learns further rows whenever it has met those that it knows.
      int known = 5;
      CoverEnumerator search = new CoverEnumerator(Arrays.copyOf(rows, known), lacks, price, 3);
      CoverEnumerator.Verdict verdict;
      do {
        verdict = search.search(gap, 2000);
        seen.add(verdict);
        if (verdict == CoverEnumerator.Verdict.FOUND && known < rows.length) {
          known = Math.min(rows.length, known + 7);
          CoverEnumerator earlier = search;
          search = new CoverEnumerator(Arrays.copyOf(rows, known), lacks, price, 3);
          search.resumeFrom(earlier);
          verdict = CoverEnumerator.Verdict.PAUSED;
        }
      } while (verdict == CoverEnumerator.Verdict.PAUSED);

      if (exists) {
        assertThat(verdict).as("seed %d", seed).isEqualTo(CoverEnumerator.Verdict.FOUND);
        assertThat(search.picked().toArray()).hasSizeLessThanOrEqualTo(3).matches(covers);
      } else {
        assertThat(verdict).as("seed %d", seed).isEqualTo(CoverEnumerator.Verdict.NONE);
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(CoverEnumerator.Verdict.values());
  }

  @Test
  void parityCutsRemoveTheLpPointAndNoSolution() {
    int cuts = 0;
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int columns = 12;
      long[] samples = random.longs(5, 0, 1 << columns).toArray();
      List<Row> rows = new ArrayList<>();
      for (int a = 0; a < samples.length; a++) {
        for (int b = 0; b < a; b++) {
          BitSet differing = BitSet.valueOf(new long[] {samples[a] ^ samples[b]});
          rows.add(Row.atLeast(differing, Math.min(3, differing.cardinality())));
        }
      }
      LinearProgram program = LinearProgram.covering(columns, rows);
      RowPool pool = new RowPool(program);
      Tableau tableau = new Tableau(program, new ActiveColumns(program, pool, seed));
      new DualSimplex(pool, columns).solveAllRows(tableau, columns);
      double cost = Math.ceil(tableau.objective() - 1e-4);

      for (DenseRow cut : new ParityCuts(pool, null).violated(tableau, cost)) {
        cuts++;
        assertThat(Vectors.dot(cut.coefficients(), tableau.point(), columns))
            .isLessThan(cut.demand());
        for (int set = 0; set < 1 << columns; set++) {
          int bits = set;
          int[] point = IntStream.range(0, columns).map(j -> (bits >> j) & 1).toArray();
          if (Integer.bitCount(set) == cost && program.feasible(point)) {
            assertThat(
                    Vectors.dot(
                        cut.coefficients(),
                        Arrays.stream(point).asDoubleStream().toArray(),
                        columns))
                .isGreaterThanOrEqualTo(cut.demand());
          }
        }
      }
    }
    assertThat(cuts).isGreaterThan(10);
  }

  private static boolean anyChoice(int[] picks, int below, int left, Predicate<int[]> good) {
    return good.test(picks)
        || (left > 0
            && IntStream.range(0, below)
                .anyMatch(
                    j -> {
                      int[] more = Arrays.copyOf(picks, picks.length + 1);
                      more[picks.length] = j;
                      return anyChoice(more, j, left - 1, good);
                    }));
  }
}
