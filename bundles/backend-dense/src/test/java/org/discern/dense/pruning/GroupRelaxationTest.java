package org.discern.dense.pruning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.Row;
import org.discern.dense.branching.BranchPair;
import org.discern.dense.branching.PseudoCostBranching;
import org.discern.dense.matrix.ActiveColumns;
import org.discern.dense.matrix.RowPool;
import org.discern.dense.simplex.DualSimplex;
import org.discern.dense.simplex.SafeBound;
import org.discern.dense.simplex.Tableau;
import org.junit.jupiter.api.Test;

/** The group relaxation against plain enumerations. */
class GroupRelaxationTest {
  @Test
  void movesReachExactlyTheSumsThatFit() {
    int reached = 0;
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int count = random.nextInt(1, 12);
      // Some residues come round in a step or a few, and some steps cost nothing.
      long[] residues =
          LongStream.range(0, count)
              .map(i -> random.nextInt(4) == 0 ? random.nextLong(4) << 62 : random.nextLong())
              .toArray();
      double[] costs = random.doubles(count, -0.1, 0.6).map(cost -> Math.max(0, cost)).toArray();
      int[] repeats = random.ints(count, -3, 4).map(times -> Math.max(1, times)).toArray();
      ResidueSums moves = new ResidueSums(count);
      moves.clear(1, 100);
      long wanted = random.nextLong(-100, 100);
      for (int i = 0; i < count; i++) {
        moves.add(residues[i], costs[i], repeats[i]);
        wanted += random.nextInt(repeats[i] + 1) * residues[i];
      }
      boolean exists = reaches(residues, costs, repeats, 0, wanted, 1);

      moves.plan();

      // A step that may be repeated counts as endless, which can only make more sums.
      int[] endless =
          IntStream.range(0, count)
              .map(i -> repeats[i] > 1 ? 1 + (int) Math.min(40, 1 / costs[i]) : 1)
              .toArray();
      if (moves.reach(wanted)) {
        assertThat(exists || reaches(residues, costs, endless, 0, wanted, 1))
            .as("seed %d", seed)
            .isTrue();
        reached++;
      } else {
        assertThat(exists).as("seed %d", seed).isFalse();
      }
    }
    assertThat(reached).isBetween(100, 350);
  }

  /** Dives towards a planted solution, and also tries each node that the dive passes by. */
  @Test
  void aNodeWithASolutionIsNeverRefuted() {
    int refuted = 0;
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int columns = 64;
      long planted = random.nextLong();
      int cutoff = Long.bitCount(planted);
      List<Row> rows =
          random
              .longs(64)
              .mapToObj(
                  row ->
                      Row.atLeast(
                          BitSet.valueOf(new long[] {row}),
                          Long.bitCount(row & planted) - random.nextInt(3)))
              .toList();
      LinearProgram program = LinearProgram.covering(columns, rows);
      RowPool pool = new RowPool(program);
      Tableau tableau = new Tableau(program, new ActiveColumns(program, pool, seed));
      DualSimplex simplex = new DualSimplex(pool, columns);
      GroupRelaxation groupRelaxation = new GroupRelaxation(columns, seed);
      Predicate<Tableau> refutes =
          node ->
              simplex.solveAllRows(node, cutoff) == DualSimplex.Status.OPTIMAL
                  && simplex.safeBound().of(node) < cutoff + SafeBound.TOLERANCE
                  && groupRelaxation.refutes(node, simplex.safeBound(), cutoff);
      PseudoCostBranching branching = new PseudoCostBranching(columns);

      assertThat(refutes.test(tableau)).isFalse();
      for (BranchPair branches = branching.choose(tableau);
          branches != null;
          branches = branching.choose(tableau)) {
        boolean up = ((planted >>> tableau.basic().column(branches.up().position())) & 1) == 1;
        Tableau other = new Tableau(tableau);
        (up ? branches.down() : branches.up()).restrict(other);
        (up ? branches.up() : branches.down()).restrict(tableau);
        refuted += refutes.test(other) ? 1 : 0;
        assertThat(refutes.test(tableau)).as("seed %d", seed).isFalse();
      }
    }
    assertThat(refuted).as("nodes that are refuted though their LP bound fits").isGreaterThan(20);
  }

  private static boolean reaches(
      long[] residues, double[] costs, int[] repeats, int from, long wanted, double gap) {
    if (from == residues.length) {
      return wanted >= -100 && wanted <= 100;
    }
    return IntStream.rangeClosed(0, repeats[from])
        .anyMatch(
            times ->
                times * costs[from] <= gap
                    && reaches(
                        residues,
                        costs,
                        repeats,
                        from + 1,
                        wanted - times * residues[from],
                        gap - times * costs[from]));
  }
}
