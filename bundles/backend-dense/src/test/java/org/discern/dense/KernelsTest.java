package org.discern.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import org.junit.jupiter.api.Test;

/** Each fast kernel beside a plain twin. */
class KernelsTest {
  @Test
  void aTransposeSwapsLinesAndBits() {
    SplittableRandom random = new SplittableRandom(1);
    long[][] lines =
        Stream.generate(() -> random.longs(3).toArray()).limit(131).toArray(long[][]::new);

    long[][] transposed = BitMatrix.transposed(lines, 150);

    for (int bit = 0; bit < 150; bit++) {
      for (int line = 0; line < lines.length; line++) {
        assertThat(BitSet.valueOf(transposed[bit]).get(line))
            .isEqualTo(BitSet.valueOf(lines[line]).get(bit));
      }
    }
  }

  @Test
  void pivotsLeaveTheTableauThatItsRowsDefine() {
    for (int seed = 0; seed < 30; seed++) {
      LinearProgram program = multicover(new SplittableRandom(seed), 40, 90, 12);
      RowPool pool = new RowPool(program);
      Tableau tableau = new Tableau(program, new Columns(program, pool, seed));
      assertThat(new DualSimplex(pool, 90).solveAllRows(tableau, 90))
          .isEqualTo(DualSimplex.Ending.OPTIMAL);

      // Moving one tight slack by 1 must move that row alone among the tight ones.
      for (int t = 0; t < tableau.tight; t++) {
        double[] move = new double[90];
        for (int i = 0; i < tableau.rows; i++) {
          if (tableau.basic[i] != Tableau.SLACK) {
            move[tableau.basic[i]] = tableau.response[t][i];
          }
        }
        for (int other = 0; other < tableau.tight; other++) {
          assertThat(program.rows().get(tableau.tightRow[other].index).activity(move))
              .isCloseTo(other == t ? 1 : 0, within(1e-8));
        }
      }
      Tableau fresh = new Tableau(tableau.columns);
      fresh.copyFrom(tableau);
      Refactoring.refresh(fresh, new Pivot(90));
      assertThat(fresh.objective).isCloseTo(tableau.objective, within(1e-6));
      assertThat(fresh.point()).containsExactly(tableau.point(), within(1e-8));
      assertThat(fresh.reducedCost).containsExactly(tableau.reducedCost, within(1e-6));
    }
  }

  @Test
  void fewPicksAgreesWithTryingEveryChoice() {
    Set<FewPicks.Verdict> seen = new HashSet<>();
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int columns = 70;
      long[][] rows =
          Stream.generate(() -> new long[] {random.nextLong(), random.nextLong(64)})
              .limit(20 + 2L * seed)
              .toArray(long[][]::new);
      int[] lacks = random.ints(rows.length, 0, 12).map(draw -> draw == 0 ? 2 : 1).toArray();
      double[] price = random.doubles(columns).sorted().toArray();
      double room = random.nextDouble(1, 3);
      Predicate<int[]> meets =
          picks -> Arrays.stream(picks).mapToDouble(j -> price[j]).sum() <= room;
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
      FewPicks search = new FewPicks(Arrays.copyOf(rows, known), lacks, price, 3);
      FewPicks.Verdict verdict;
      do {
        verdict = search.search(room, 2000);
        seen.add(verdict);
        if (verdict == FewPicks.Verdict.FOUND && known < rows.length) {
          known = Math.min(rows.length, known + 7);
          FewPicks earlier = search;
          search = new FewPicks(Arrays.copyOf(rows, known), lacks, price, 3);
          search.follow(earlier);
          verdict = FewPicks.Verdict.PAUSED;
        }
      } while (verdict == FewPicks.Verdict.PAUSED);

      if (exists) {
        assertThat(verdict).as("seed %d", seed).isEqualTo(FewPicks.Verdict.FOUND);
        assertThat(search.picked().toArray()).hasSizeLessThanOrEqualTo(3).matches(covers);
      } else {
        assertThat(verdict).as("seed %d", seed).isEqualTo(FewPicks.Verdict.NONE);
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(FewPicks.Verdict.values());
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
      Tableau tableau = new Tableau(program, new Columns(program, pool, seed));
      new DualSimplex(pool, columns).solveAllRows(tableau, columns);
      double cost = Math.ceil(tableau.objective - 1e-4);

      for (DenseRow cut : new ParityCuts(pool).violated(tableau, cost)) {
        cuts++;
        assertThat(Vectors.dot(cut.coefficients, tableau.point(), columns)).isLessThan(cut.demand);
        for (int set = 0; set < 1 << columns; set++) {
          int bits = set;
          int[] point = IntStream.range(0, columns).map(j -> (bits >> j) & 1).toArray();
          if (Integer.bitCount(set) == cost && program.feasible(point)) {
            assertThat(
                    Vectors.dot(
                        cut.coefficients, Arrays.stream(point).asDoubleStream().toArray(), columns))
                .isGreaterThanOrEqualTo(cut.demand);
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
