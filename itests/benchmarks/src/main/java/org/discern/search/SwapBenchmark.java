package org.discern.search;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.discern.api.backend.Row;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Finding the best swap among 120 columns, half of them chosen, on 100 half-full rows that are hard
 * to meet.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class SwapBenchmark {
  private static final int ROWS = 100;
  private static final int COLUMNS = 120;

  private final int[][] matrix = new int[COLUMNS][ROWS];
  private final int[] surplus = new int[ROWS];
  private final WeightedCover cover;

  public SwapBenchmark() {
    SplittableRandom random = new SplittableRandom(1);
    BitSet all = new BitSet();
    all.set(0, COLUMNS);
    CoreRows rows = new CoreRows(new Core(new BitSet(), all));
    for (int row = 0; row < ROWS; row++) {
      BitSet covering = BitSet.valueOf(random.longs(2).toArray()).get(0, COLUMNS);
      int demand = covering.cardinality() / 2;
      rows.add(Row.atLeast(covering, demand));
      surplus[row] = covering.get(0, COLUMNS / 2).cardinality() - demand;
      for (int j = 0; j < COLUMNS; j++) {
        matrix[j][row] = covering.get(j) ? 1 : 0;
      }
    }
    cover = new WeightedCover(rows, IntStream.range(0, COLUMNS).toArray(), COLUMNS / 2, random);
  }

  @Benchmark
  public void weighted() {
    cover.swap();
  }

  /** Counts the shortfall after every swap. */
  @Benchmark
  public int plain() {
    int least = Integer.MAX_VALUE;
    for (int out = 0; out < COLUMNS / 2; out++) {
      for (int in = COLUMNS / 2; in < COLUMNS; in++) {
        int shortfall = 0;
        for (int row = 0; row < ROWS; row++) {
          shortfall += Math.max(0, matrix[out][row] - matrix[in][row] - surplus[row]);
        }
        least = Math.min(least, shortfall);
      }
    }
    return least;
  }
}
